import { useEffect, useState } from "preact/hooks";
import { createExaminer, type Spawn } from "../../../engine/examiner.ts";
import type { Assignment } from "../../../learning/classroom/assignment.ts";
import { seedFor } from "../../../learning/classroom/student.ts";
import type { Exercise } from "../../../learning/exercises/exercise.ts";
import type { Question } from "../../../learning/exercises/question.ts";

interface Asked {
  /** Grows until there is one for each exercise. */
  readonly questions: readonly (Question | undefined)[];
  readonly problem?: string;
  readonly retry: () => void;
}

/** A student's own variants. An exercise that is missing gives a missing question. */
export function useQuestions(
  assignment: Assignment,
  student: string,
  exercises: readonly (Exercise | undefined)[],
  spawn?: Spawn,
): Asked {
  const [questions, setQuestions] = useState<Asked["questions"]>([]);
  const [problem, setProblem] = useState<string>();
  const [attempt, setAttempt] = useState(0);
  useEffect(() => {
    const done = new AbortController();
    const examiner = createExaminer(done.signal, spawn);
    async function makeTheRest(): Promise<void> {
      for (const exercise of exercises.slice(questions.length)) {
        const question = exercise && (await examiner.makeQuestion(exercise, seedFor(assignment, student, exercise.id)));
        setQuestions((earlier) => [...earlier, question]);
      }
    }
    setProblem(undefined);
    makeTheRest()
      .catch((error: Error) => setProblem(error.message))
      .finally(() => done.abort());
    return () => done.abort();
  }, [attempt]);
  return { questions, problem, retry: () => setAttempt(attempt + 1) };
}
