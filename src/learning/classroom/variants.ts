import type { Examiner } from "../exercises/examiner.ts";
import type { Exercise } from "../exercises/exercise.ts";
import type { Question } from "../exercises/question.ts";

/** An exercise may have few variants to give, and each must be looked for. */
const SEEDS_PER_VARIANT = 4;

function contentOf(question: Question): string {
  const options = "options" in question ? question.options.map(({ text }) => text).sort() : [];
  return JSON.stringify({ ...question, seed: 0, options });
}

/** Up to `count` variants that differ in more than the order of their options. */
export async function distinctVariants(examiner: Examiner, exercise: Exercise, count: number): Promise<Question[]> {
  const variants = new Map<string, Question>();
  const lastSeed = exercise.vary ? count * SEEDS_PER_VARIANT : 1;
  for (let seed = 1; seed <= lastSeed && variants.size < count; seed++) {
    const question = await examiner.makeQuestion(exercise, seed);
    variants.set(contentOf(question), question);
  }
  return [...variants.values()];
}
