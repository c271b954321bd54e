import { createEngine } from "../../engine/client.ts";
import { fetchExercises } from "../../learning/exercises/catalogue.ts";
import type { Exercise } from "../../learning/exercises/exercise.ts";
import type { Question } from "../../learning/exercises/question.ts";
import { differentVariant } from "../../learning/practice/different-variant.ts";
import { sitePath } from "../../site-path.ts";

const engine = createEngine();
/** The page's exercises share one worker, in which a new job would replace the one under way. */
let queue: Promise<unknown> = Promise.resolve();

async function makeInWorker(exercise: Exercise, seed: number): Promise<Question> {
  const turn = queue.then(() => engine.submit({ kind: "question", exercise, seed }));
  queue = turn;
  const ending = await turn;
  if (ending.kind === "question") return ending.question;
  throw new Error(ending.kind === "failed" ? ending.message : "The question was not made.");
}

/** The variant with that seed or, if it is among the fingerprints `seen`, a later one. Rejects with a sentence to show. */
export async function makeVariant(
  slug: string,
  id: string,
  seed: number,
  seen: readonly string[] = [],
): Promise<Question> {
  const exercises = await fetchExercises(sitePath("/"), slug);
  const exercise = exercises.find((candidate) => candidate.id === id);
  if (!exercise) throw new Error("The site has changed since this page was opened. Reload the page.");
  return differentVariant((next) => makeInWorker(exercise, next), seed, seen);
}
