import { failureOf } from "../../../core/index.ts";
import { shuffled } from "../../seeded.ts";
import type { ChoiceExercise, CompilesExercise } from "../exercise.ts";
import { ExerciseError } from "../exercise-error.ts";
import type { Option, OptionsQuestion } from "../question.ts";
import { conditionsHold, outputOf, transcriptOf } from "../running.ts";
import type { Asking } from "./asking.ts";

const COMPILES = "compiles";

/** An option's answer is its place in the exercise's own list, from 1. */
function numbered(options: readonly { text: string; say: string }[], isOutput: (text: string) => boolean): Option[] {
  if (new Set(options.map(({ text }) => text)).size < options.length)
    throw new ExerciseError("two options are the same");
  return options.map(({ text, say }, at) => ({ answer: String(at + 1), text, isOutput: isOutput(text), say }));
}

function onlyRight(areRight: readonly boolean[], what: string): string {
  const count = areRight.filter(Boolean).length;
  if (count !== 1) throw new ExerciseError(`exactly one option must be right, but ${count} are: ${what}`);
  return String(areRight.indexOf(true) + 1);
}

export async function askCompiles(
  { code, compiles, reasons }: CompilesExercise,
  { common, dice, run }: Asking,
): Promise<OptionsQuestion> {
  const ran = await run(code, common.target);
  const { outcome, notes } = ran;
  const forgiven = notes.find(({ message }) => /and not used/.test(message));
  if (forgiven) throw new ExerciseError(`only a fragment gets away with "${forgiven.message}"; use it`);
  if (outcome.kind === "unsupported" || outcome.kind === "limit") throw new ExerciseError(failureOf(ran));

  const message = outcome.kind === "compile-error" ? outcome.errors[0].message : undefined;
  const key =
    message === undefined
      ? COMPILES
      : onlyRight(
          reasons.map(({ error }) => message.includes(error)),
          message,
        );
  const options = [
    { answer: COMPILES, text: "It compiles.", isOutput: false, say: compiles },
    ...shuffled(
      numbered(reasons, () => false),
      dice,
    ),
  ];
  return { ...common, kind: "compiles", code, options, key, result: transcriptOf(ran) };
}

export async function askChoice(
  { code, options, given = "" }: ChoiceExercise,
  { common, dice, run }: Asking,
): Promise<OptionsQuestion> {
  const isComputed = options.some(({ holds }) => holds !== undefined);
  const isMarked = options.some(({ right }) => right !== undefined);
  if (isComputed && isMarked) throw new ExerciseError("options take either holds or right, not both");
  const byOutput = !isComputed && !isMarked;

  // With another way to the answer, the code is only there to be read, and need not be complete.
  const result = code !== undefined && byOutput ? await outputOf(code, common.target, run) : undefined;
  const areRight = isComputed
    ? await conditionsHold(
        given,
        options.map(({ holds = "false" }) => holds),
        common.target,
        run,
      )
    : options.map(({ text, right }) => right ?? text === result);
  const key = onlyRight(areRight, result === undefined ? areRight.join(", ") : `the code prints ${result}`);
  // "It does not compile" and the like stand among outputs as prose.
  const isOutput = (text: string): boolean => byOutput && (text === result || !/^[A-Z][a-z]* [a-z]|`/.test(text));
  return { ...common, kind: "choice", code, options: shuffled(numbered(options, isOutput), dice), key, result };
}
