import { useEffect, useMemo, useState } from "preact/hooks";
import { createEngine } from "../../engine/client.ts";
import type { CodeVerdict, Question, Verdict } from "../../learning/exercises/question.ts";

export interface Checked {
  readonly answer: string;
  readonly verdict: Verdict | CodeVerdict;
  /** It was graded again on the reader's return, and is not news to announce. */
  readonly isRestored: boolean;
}

interface State {
  readonly checked?: Checked;
  readonly isRunning?: boolean;
  /** Why there is no verdict. */
  readonly remark?: string;
  /** Counts checks, so that the same reply is announced again. */
  readonly round: number;
}

interface Checking extends State {
  readonly check: (answer: string, isRestored?: boolean) => Promise<Checked | undefined>;
  readonly setRemark: (remark: string | undefined) => void;
  readonly stop: () => void;
}

const NOT_LOADED = "The part of the site that checks answers did not load. Check your connection and reload the page.";

export function loadGrading(): Promise<typeof import("../../learning/exercises/grade.ts") | undefined> {
  return import("../../learning/exercises/grade.ts").catch(() => undefined);
}

/** Grades answers to one question: code in a worker that can be stopped, and the rest in the page. */
export function useChecking(question: Question): Checking {
  const engine = useMemo(() => createEngine(), []);
  const [state, setState] = useState<State>({ round: 0 });
  const replace = (next: Omit<State, "round">): void => setState(({ round }) => ({ ...next, round: round + 1 }));
  useEffect(() => () => void engine.stop(), []);

  async function verdictOrRemark(answer: string): Promise<Checked["verdict"] | string> {
    if (question.kind !== "code") return (await loadGrading())?.grade(question, answer) ?? NOT_LOADED;
    replace({ isRunning: true, remark: "Running your code…" });
    const ending = await engine.submit({ kind: "grade-code", question, code: answer });
    if (ending.kind === "grade-code") return ending.verdict;
    return ending.kind === "failed" ? ending.message : "Stopped. Your code is as you left it.";
  }

  return {
    ...state,
    async check(answer, isRestored = false) {
      const verdict = await verdictOrRemark(answer);
      const checked = typeof verdict === "string" ? undefined : { answer, verdict, isRestored };
      replace(typeof verdict === "string" ? { remark: verdict } : { checked });
      return checked;
    },
    setRemark: (remark) => replace({ remark }),
    stop: () => void engine.stop(),
  };
}
