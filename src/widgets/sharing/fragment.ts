import { useLayoutEffect, useRef } from "preact/hooks";

/** Calls `follow` with the address's fragment at the start, and whenever the reader goes to another. */
export function useFragment(follow: (fragment: string) => void): void {
  const latest = useRef(follow);
  latest.current = follow;
  useLayoutEffect(() => {
    const onChange = (): void => latest.current(location.hash);
    onChange();
    addEventListener("hashchange", onChange);
    return () => removeEventListener("hashchange", onChange);
  }, []);
}

/** Adds nothing to the history. An empty fragment removes the one that is there. */
export function replaceFragment(fragment: string): void {
  if (fragment !== location.hash) history.replaceState(null, "", location.pathname + location.search + fragment);
}
