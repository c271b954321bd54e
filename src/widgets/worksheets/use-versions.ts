import { useEffect, useMemo, useState } from "preact/hooks";
import { createExaminer } from "../../engine/examiner.ts";
import { type Catalogue, fetchExercises } from "../../learning/exercises/catalogue.ts";
import type { Exercise } from "../../learning/exercises/exercise.ts";
import type { Question } from "../../learning/exercises/question.ts";
import { FIRST_SEED } from "../../learning/worksheets/print-run.ts";
import { type Version, versionsOf } from "../../learning/worksheets/versions.ts";
import { sitePath } from "../../site-path.ts";
import { nextTask } from "../next-task.ts";

interface Wanted {
  /** In the course's order. */
  readonly ids: readonly string[];
  readonly seed: string;
  readonly count: number;
}

interface Made {
  /** Grows until there are as many as were wanted. */
  readonly versions: readonly Version[];
  readonly problem?: string;
  readonly retry: () => void;
}

function keyOf(ids: readonly string[], seed: string): string {
  return JSON.stringify([ids, seed]);
}

async function loadExercises(catalogue: Catalogue, ids: readonly string[]): Promise<Exercise[]> {
  const isWanted = ({ id }: { readonly id: string }): boolean => ids.includes(id);
  const lessons = catalogue.flatMap((chapter) => chapter.lessons).filter(({ exercises }) => exercises.some(isWanted));
  const exercises = await Promise.all(lessons.map(({ slug }) => fetchExercises(sitePath("/"), slug)));
  return exercises.flat().filter(isWanted);
}

/** Makes versions in a worker, one after another. `first` is version 1 of the first seed, if the page came with it. */
export function useVersions(catalogue: Catalogue, { ids, seed, count }: Wanted, first: Version): Made {
  const [made, setMade] = useState<{ key: string; versions: readonly Version[] }>(() => ({
    key: keyOf(
      first.map(({ id }) => id),
      FIRST_SEED,
    ),
    versions: [first],
  }));
  const [problem, setProblem] = useState<string>();
  const [attempt, setAttempt] = useState(0);
  const { life, examiner, known } = useMemo(() => {
    const life = new AbortController();
    return { life, examiner: createExaminer(life.signal), known: new Map<string, Question>() };
  }, []);
  useEffect(() => () => life.abort(), []);

  const key = keyOf(ids, seed);
  const ready = made.key === key && ids.length > 0 ? made.versions : [];

  useEffect(() => {
    setProblem(undefined);
    if (ids.length === 0 || ready.length >= count) return undefined;
    const run = new AbortController();

    async function make(exercise: Exercise, questionSeed: number): Promise<Question> {
      run.signal.throwIfAborted();
      const name = `${exercise.id} ${questionSeed}`;
      const question = known.get(name) ?? (await examiner.makeQuestion(exercise, questionSeed));
      known.set(name, question);
      return question;
    }
    async function makeTheRest(): Promise<void> {
      const source = versionsOf(await loadExercises(catalogue, ids), seed, make);
      const versions = [...ready];
      for (let at = 0; at < count; at++) {
        const { value: version } = await source.next();
        if (at < ready.length) continue;
        // Questions that are known come without a pause, in which the page could paint and answer.
        await nextTask();
        run.signal.throwIfAborted();
        versions.push(version);
        setMade({ key, versions: [...versions] });
      }
    }
    makeTheRest().catch((error: Error) => run.signal.aborted || setProblem(error.message));
    return () => run.abort();
  }, [key, count, attempt]);

  return { versions: ready.slice(0, count), problem, retry: () => setAttempt(attempt + 1) };
}
