import type { NumberLineExercise } from "../exercise.ts";
import { ExerciseError } from "../exercise-error.ts";
import type { Mark, NumberLineQuestion } from "../question.ts";
import { outputOf } from "../running.ts";
import { canonicalNumber, isSameOutput } from "../spelling.ts";
import type { Asking } from "./asking.ts";

const PLACES = 10_000n;

/** The numbers as whole multiples of one unit. Neighbouring floats and large integers would merge as JavaScript numbers. */
function inCommonUnits(labels: readonly string[]): bigint[] {
  const numbers = labels.map((label) => {
    const [digits, exponent = "0"] = canonicalNumber(label)?.split("e") ?? ["inf"];
    if (digits.endsWith("inf")) throw new ExerciseError(`${label} has no place on a number line`);
    return { digits: BigInt(digits), exponent: Number(exponent) };
  });
  const lowest = Math.min(...numbers.map(({ exponent }) => exponent));
  return numbers.map(({ digits, exponent }) => digits * 10n ** BigInt(exponent - lowest));
}

export async function askNumberLine(
  { code, ticks: labels, marker, slips = [] }: NumberLineExercise,
  { common, run }: Asking,
): Promise<NumberLineQuestion> {
  const units = inCommonUnits(marker === undefined ? labels : [...labels, marker]);
  const rising = units.slice(0, labels.length).sort((a, b) => (a < b ? -1 : 1));
  if (new Set(rising).size < labels.length) throw new ExerciseError(`two ticks are the same: ${labels.join(", ")}`);
  const [low, high] = [rising[0], rising[rising.length - 1]];
  const mark = (label: string, at: number): Mark => {
    if (units[at] < low || units[at] > high) throw new ExerciseError(`${label} lies outside the ticks`);
    return { label, position: Number(((units[at] - low) * PLACES) / (high - low)) / Number(PLACES) };
  };

  const output = await outputOf(code, common.target, run);
  const key = labels.find((label) => isSameOutput(label, output === "-0" ? "0" : output));
  if (key === undefined) throw new ExerciseError(`the code prints ${output}, which is not among ${labels.join(", ")}`);
  return {
    ...common,
    kind: "number-line",
    code,
    key,
    slips,
    ticks: labels.map(mark).sort((a, b) => a.position - b.position),
    marker: marker === undefined ? undefined : mark(marker, labels.length),
  };
}
