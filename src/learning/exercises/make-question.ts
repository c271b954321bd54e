import { seededDice } from "../seeded.ts";
import type { Exercise } from "./exercise.ts";
import { ExerciseError } from "./exercise-error.ts";
import { isSameAnswer } from "./grade.ts";
import type { Asking } from "./kinds/asking.ts";
import { askBits } from "./kinds/bits.ts";
import { askCode } from "./kinds/code.ts";
import { askNumberLine } from "./kinds/number-line.ts";
import { askChoice, askCompiles } from "./kinds/options.ts";
import { askPickLine } from "./kinds/pick-line.ts";
import type { Question } from "./question.ts";
import { outputOf, runInCore, type Runner } from "./running.ts";
import { drawVariant } from "./variant.ts";

/** Tests try 50 seeds. For a rare draw that they missed, a reader gets the next one rather than an error. */
const ATTEMPTS = 10;

async function ask(variant: Exercise, asking: Asking): Promise<Question> {
  switch (variant.kind) {
    case "predict": {
      const { code, exact = false, slips = [] } = variant;
      const key = await outputOf(code, asking.common.target, asking.run);
      return { ...asking.common, kind: variant.kind, code, isExact: exact, slips, key };
    }
    case "compiles":
      return askCompiles(variant, asking);
    case "choice":
      return askChoice(variant, asking);
    case "bits":
      return askBits(variant, asking);
    case "number-line":
      return askNumberLine(variant, asking);
    case "pick-line":
      return askPickLine(variant, asking);
    case "code":
      return askCode(variant, asking);
  }
}

function withoutLuckySlips(question: Question): Question {
  if (!("slips" in question)) return question;
  return { ...question, slips: question.slips.filter(({ answer }) => !isSameAnswer(question, question.key, answer)) };
}

/** The same exercise and seed always give the same question. */
export async function makeQuestion(
  exercise: Exercise,
  seed: number,
  { run = runInCore, attempts = ATTEMPTS }: { run?: Runner; attempts?: number } = {},
): Promise<Question> {
  const { id, target = "amd64" } = exercise;
  const isGenerated = exercise.vary !== undefined;
  const dice = seededDice(`${id} ${seed}`);
  for (let attempt = 1; ; attempt++) {
    try {
      const variant = await drawVariant(exercise, dice, target, run);
      const { prompt, hints, solution } = variant;
      const common = { id, seed, isGenerated, prompt, hints, solution, target, isAboutTarget: "target" in exercise };
      return withoutLuckySlips(await ask(variant, { common, dice, run }));
    } catch (error) {
      if (!(error instanceof ExerciseError || error instanceof RangeError)) throw error;
      if (!isGenerated || attempt >= attempts) throw new ExerciseError(`${id}, seed ${seed}: ${error.message}`);
    }
  }
}
