import { hashText } from "../../packing/hash.ts";
import type { Examiner } from "../exercises/examiner.ts";
import type { Exercise } from "../exercises/exercise.ts";
import type { Question } from "../exercises/question.ts";
import { fingerprintOf } from "../progress/attempt.ts";
import { type Dice, seededDice, shuffled } from "../seeded.ts";

// A key may be printed weeks after its sheets, so what a seed gives must never change.

/** The questions of one sheet. */
export type Version = readonly Question[];

type MakeQuestion = Examiner["makeQuestion"];

/** After this many repeats in a row, an exercise is taken to have no more variants. */
const MOST_REPEATS = 20;

/** Every variant once, and then all of them again and again in other orders, but never one twice running. */
async function* variantsOf(exercise: Exercise, seed: string, make: MakeQuestion): AsyncGenerator<Question, never> {
  const found = new Map<string, Question>();
  for (let draw = 0, repeats = 0; exercise.vary && repeats < MOST_REPEATS; draw++) {
    const question = await make(exercise, hashText(`${seed} ${draw}`));
    const fingerprint = fingerprintOf(question);
    repeats = found.has(fingerprint) ? repeats + 1 : 0;
    if (repeats > 0) continue;
    found.set(fingerprint, question);
    yield question;
  }

  const dice = seededDice(`${exercise.id} ${seed} rounds`);
  let round = exercise.vary ? [...found.values()] : [await make(exercise, 0)];
  for (;;) {
    const last = round.at(-1);
    round = shuffled(round, dice);
    if (round[0] === last) round.reverse();
    yield* round;
  }
}

function withOptionsShuffled(question: Question, dice: Dice): Question {
  if (!("options" in question)) return question;
  // "It compiles" stays ahead of the reasons why it might not.
  const fixed = question.kind === "compiles" ? 1 : 0;
  const { options } = question;
  return { ...question, options: [...options.slice(0, fixed), ...shuffled(options.slice(fixed), dice)] };
}

/**
 * Version 1, 2, 3 and so on, without end. A question depends only on its exercise, the seed and the version's number, so
 * adding versions or exercises leaves the rest as they were.
 */
export async function* versionsOf(
  exercises: readonly Exercise[],
  seed: string,
  make: MakeQuestion,
): AsyncGenerator<Version, never> {
  const sources = exercises.map((exercise) => variantsOf(exercise, seed, make));
  for (let number = 1; ; number++) {
    const questions: Question[] = [];
    for (const source of sources) {
      const { value: question } = await source.next();
      questions.push(withOptionsShuffled(question, seededDice(`${question.id} ${seed} options ${number}`)));
    }
    yield questions;
  }
}
