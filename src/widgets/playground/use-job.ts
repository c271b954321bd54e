import { useEffect, useMemo, useRef, useState } from "preact/hooks";
import { createEngine, type Ending } from "../../engine/client.ts";
import type { Answer, Job } from "../../engine/messages.ts";

export interface Progress {
  readonly status: "idle" | "working" | "stopped" | "failed" | "done";
  readonly failure: string | undefined;
  readonly stop: () => void;
  readonly retry: () => void;
}

export interface Work<Kind> extends Progress {
  /** The last answer that came. It is the present job's only when the status is "done". */
  readonly answer: (Answer & { readonly kind: Kind }) | undefined;
}

/**
 * Does a job in a worker of its own, so that it never holds up stepping. A new `job` object replaces the last.
 * `prepared` answers the first job, which then needs no worker.
 */
export function useJob<Kind extends Job["kind"] & Answer["kind"]>(
  job: (Job & { readonly kind: Kind }) | undefined,
  prepared?: Work<Kind>["answer"],
): Work<Kind> {
  const engine = useMemo(() => createEngine(), []);
  const [retries, setRetries] = useState(0);
  const attempt = useMemo(() => job && { job }, [job, retries]);
  const [ended, setEnded] = useState<{ attempt: typeof attempt; ending: Ending } | undefined>(
    prepared && { attempt, ending: prepared },
  );
  const answer = useRef(prepared);

  useEffect(() => {
    if (!attempt || attempt === ended?.attempt) return undefined;
    let isAwaited = true;
    void engine.submit(attempt.job).then((ending) => {
      if (!isAwaited) return;
      isAwaited = false;
      if (ending.kind === attempt.job.kind) answer.current = ending as Work<Kind>["answer"];
      setEnded({ attempt, ending });
    });
    return () => {
      if (isAwaited) engine.stop();
      isAwaited = false;
    };
  }, [attempt]);
  useEffect(() => () => void engine.stop(), []);

  const ending = attempt && ended?.attempt === attempt ? ended.ending : undefined;
  return {
    status: attempt ? statusAfter(ending) : "idle",
    failure: ending?.kind === "failed" ? ending.message : undefined,
    answer: answer.current,
    stop: () => void engine.stop(),
    retry: () => setRetries(retries + 1),
  };
}

function statusAfter(ending: Ending | undefined): Progress["status"] {
  if (!ending) return "working";
  return ending.kind === "dropped" ? "stopped" : ending.kind === "failed" ? "failed" : "done";
}
