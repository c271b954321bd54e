import { useEffect, useRef, useState } from "preact/hooks";
import { type ExplorerState, readLink, writeLink } from "../../core/index.ts";
import { replaceFragment, useFragment } from "../sharing/fragment.ts";

/** Safari throws if the address is replaced more than 100 times in 30 seconds. */
const SAVE_MILLISECONDS = 350;

interface LinkedState {
  readonly state: ExplorerState;
  readonly update: (change: Partial<ExplorerState>) => void;
  /** Why the link in the address was not opened. It stands until the reader changes something. */
  readonly linkProblem: string | undefined;
}

/** State that follows the address's fragment and is written back to it. `onOpened` is told when a link sets it. */
export function useLinkedState(opening: ExplorerState, onOpened: () => void): LinkedState {
  const [state, setState] = useState(opening);
  const [linkProblem, setLinkProblem] = useState<string>();
  const isUnsaved = useRef(false);

  useFragment((fragment) => {
    const link = readLink(fragment);
    if (link.kind === "none") return;
    setLinkProblem(link.kind === "unreadable" ? link.message : undefined);
    isUnsaved.current = false;
    if (link.kind !== "state") return;
    onOpened();
    setState(link.state);
  });

  useEffect(() => {
    const timer = setTimeout(() => {
      if (isUnsaved.current) replaceFragment(writeLink(state));
    }, SAVE_MILLISECONDS);
    return () => clearTimeout(timer);
  }, [state]);

  function update(change: Partial<ExplorerState>): void {
    isUnsaved.current = true;
    setLinkProblem(undefined);
    setState((current) => ({ ...current, ...change }));
  }
  return { state, update, linkProblem };
}
