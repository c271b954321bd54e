import type { Examiner } from "../learning/exercises/examiner.ts";
import { createEngine, type Ending } from "./client.ts";
import type { Job } from "./messages.ts";

/** Starts the worker where it is not at the site's own address for it. */
export type Spawn = () => Worker;

function errorOf(ending: Ending): Error {
  return new Error(ending.kind === "failed" ? ending.message : "Stopped.");
}

/** Its worker starts with the first job, and ends when `signal` aborts. */
export function createExaminer(signal: AbortSignal, spawn?: Spawn): Examiner {
  const engine = createEngine(spawn);
  signal.addEventListener("abort", engine.stop);
  const submit = async (job: Job): Promise<Ending> => (signal.aborted ? { kind: "dropped" } : engine.submit(job));
  return {
    makeQuestion: async (exercise, seed) => {
      const ending = await submit({ kind: "question", exercise, seed });
      if (ending.kind !== "question") throw errorOf(ending);
      return ending.question;
    },
    gradeCode: async (question, code) => {
      const ending = await submit({ kind: "grade-code", question, code });
      if (ending.kind !== "grade-code") throw errorOf(ending);
      return ending.verdict;
    },
  };
}

/** For one piece of work, after which the worker is let go. */
export async function withExaminer<Result>(
  work: (examiner: Examiner) => Promise<Result>,
  spawn?: Spawn,
): Promise<Result> {
  const done = new AbortController();
  try {
    return await work(createExaminer(done.signal, spawn));
  } finally {
    done.abort();
  }
}
