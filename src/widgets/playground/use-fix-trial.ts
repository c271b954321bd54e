import { useLayoutEffect, useState } from "preact/hooks";
import type { Fix } from "../../core/index.ts";
import type { Session } from "../stepper/use-session.ts";

export interface Trial {
  /** Present while the editor holds a fix that the reader has not kept, undone or edited. */
  readonly fix: Fix | undefined;
  readonly start: (fix: Fix) => void;
  readonly keep: () => void;
  readonly undo: () => void;
}

export function useFixTrial({ program, index, open }: Session): Trial {
  const [trial, setTrial] = useState<{
    fix: Fix;
    input: string | undefined;
    sourceBefore: string;
    indexBefore: number;
  }>();
  const current = trial?.fix.source === program.source && trial.input === program.input ? trial : undefined;
  useLayoutEffect(() => {
    if (!current) setTrial(undefined);
  }, [current]);
  return {
    fix: current?.fix,
    start(fix) {
      // Fixes tried one on top of another are undone together.
      setTrial({ sourceBefore: program.source, indexBefore: index, ...current, fix, input: program.input });
      open({ ...program, source: fix.source });
    },
    keep: () => setTrial(undefined),
    undo() {
      if (current) open({ ...program, source: current.sourceBefore }, current.indexBefore);
    },
  };
}
