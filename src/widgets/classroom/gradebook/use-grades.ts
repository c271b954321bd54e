import { useEffect, useMemo, useState } from "preact/hooks";
import { createExaminer } from "../../../engine/examiner.ts";
import { gradeTasks } from "../../../learning/classroom/grading.ts";
import type { Grade, Grades, Task } from "../../../learning/classroom/marks.ts";

interface Grading {
  readonly grades: Grades;
  /** Grades again those that failed. */
  readonly retry: () => void;
}

const REDRAW_MILLISECONDS = 400;

/** Two at the least, so that one endless loop does not hold up everyone. Each may take 256 MB, hence four at the most. */
function workerCount(): number {
  return Math.max(2, Math.min(4, (navigator.hardwareConcurrency || 0) - 1));
}

export function useGrades(tasks: readonly Task[]): Grading {
  const known = useMemo(() => new Map<string, Grade>(), []);
  const [grades, setGrades] = useState<Grades>(new Map());
  const [attempt, setAttempt] = useState(0);
  const publish = (): void => setGrades((shown) => (shown.size === known.size ? shown : new Map(known)));

  useEffect(() => {
    const done = new AbortController();
    const examiners = Array.from({ length: workerCount() }, () => createExaminer(done.signal));
    const timer = setInterval(publish, REDRAW_MILLISECONDS);
    done.signal.addEventListener("abort", () => clearInterval(timer));
    const open = tasks.filter(({ key }) => !known.has(key));
    void gradeTasks(open, examiners, ({ key }, grade) => known.set(key, grade), done.signal).then(() => {
      publish();
      done.abort();
    });
    return () => done.abort();
  }, [tasks, attempt]);

  function retry(): void {
    for (const [key, { kind }] of known) if (kind === "failed") known.delete(key);
    setGrades(new Map(known));
    setAttempt(attempt + 1);
  }
  return { grades, retry };
}
