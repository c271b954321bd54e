import { useEffect, useMemo, useState } from "preact/hooks";
import { createEngine } from "../../engine/client.ts";
import type { CodeVerdict, Question, Verdict } from "../../learning/exercises/question.ts";

export interface Checked {
  readonly answer: string;
  readonly verdict: Verdict | CodeVerdict;
}

interface State {
  readonly checked?: Checked;
  readonly isRunning?: boolean;
  /** Why there is no verdict. Each is a new object, so that the same words are announced again. */
  readonly remark?: { readonly text: string };
}

interface Checking extends State {
  readonly check: (answer: string) => Promise<Checked | undefined>;
  readonly setRemark: (remark: string | undefined) => void;
  readonly stop: () => void;
}

export const NOT_LOADED =
  "The part of the site that checks answers did not load. Check your connection and reload the page.";

export function loadGrading(): Promise<typeof import("../../learning/exercises/grade.ts") | undefined> {
  return import("../../learning/exercises/grade.ts").catch(() => undefined);
}

/** Grades answers to one question: code in a worker that can be stopped, and the rest in the page. */
export function useChecking(question: Question): Checking {
  const engine = useMemo(() => createEngine(), []);
  const [state, setState] = useState<State>({});
  useEffect(() => () => void engine.stop(), []);

  async function verdictOrRemark(answer: string): Promise<Checked["verdict"] | string> {
    if (question.kind !== "code") return (await loadGrading())?.grade(question, answer) ?? NOT_LOADED;
    setState({ isRunning: true, remark: { text: "Running your code…" } });
    const ending = await engine.submit({ kind: "grade-code", question, code: answer });
    if (ending.kind === "grade-code") return ending.verdict;
    return ending.kind === "failed" ? ending.message : "Stopped. Your code is as you left it.";
  }

  return {
    ...state,
    async check(answer) {
      const verdict = await verdictOrRemark(answer);
      const next: State =
        typeof verdict === "string" ? { remark: { text: verdict } } : { checked: { answer, verdict } };
      setState(next);
      return next.checked;
    },
    setRemark: (text) => setState(text ? { remark: { text } } : {}),
    stop: () => void engine.stop(),
  };
}
