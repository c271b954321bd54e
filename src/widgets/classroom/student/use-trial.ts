import { useEffect, useRef, useState } from "preact/hooks";
import { createExaminer, type Spawn } from "../../../engine/examiner.ts";
import type { CodeQuestion, CodeVerdict } from "../../../learning/exercises/question.ts";

interface Tried {
  readonly code?: string;
  readonly isRunning?: boolean;
  readonly verdict?: CodeVerdict;
  readonly problem?: string;
}

interface Trial extends Tried {
  readonly run: (question: CodeQuestion, code: string) => void;
  readonly stop: () => void;
}

/** Runs code on the examples alone. The further cases are for grading. */
export function useTrial(spawn?: Spawn): Trial {
  const [tried, setTried] = useState<Tried>({});
  const running = useRef<AbortController>();
  useEffect(() => () => running.current?.abort(), []);

  async function run(question: CodeQuestion, code: string): Promise<void> {
    running.current?.abort();
    const done = (running.current = new AbortController());
    const examples = { ...question, cases: question.cases.filter(({ isVisible }) => isVisible), wrong: [] };
    setTried({ code, isRunning: true });
    const ending = await createExaminer(done.signal, spawn)
      .gradeCode(examples, code)
      .then(
        (verdict) => ({ verdict }),
        (error: Error) => ({ problem: error.message }),
      );
    if (running.current === done) setTried({ code, ...ending });
    done.abort();
  }
  return { ...tried, run, stop: () => running.current?.abort() };
}
