import { useEffect, useState } from "preact/hooks";

interface Loading<Module> {
  readonly module?: Module;
  readonly hasFailed?: boolean;
}

/** A module that is fetched when it is first needed, and kept from then on. */
export function useOnDemand<Module>(isNeeded: boolean, load: () => Promise<Module>): Loading<Module> {
  const [loading, setLoading] = useState<Loading<Module>>({});
  useEffect(() => {
    if (!isNeeded) return;
    load().then(
      (module) => setLoading({ module }),
      () => setLoading({ hasFailed: true }),
    );
  }, [isNeeded]);
  return loading;
}
