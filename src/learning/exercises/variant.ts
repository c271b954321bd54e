import type { Target } from "../../core/index.ts";
import { type Dice, pick } from "../seeded.ts";
import type { Exercise } from "./exercise.ts";
import { ExerciseError } from "./exercise-error.ts";
import { conditionsHold, type Runner, valuesOf } from "./running.ts";
import { mapTexts, replaceExpressions, withParameters } from "./template.ts";

const MOST_DRAWS = 2000;
const LARGEST_BATCH = 32;

function decimalsOf(text: string): number {
  return text.split(".")[1]?.length ?? 0;
}

/** The value is written with as many decimals as the range is. */
function drawFromRange(from: string, to: string, step: string, dice: Dice): string {
  const decimals = Math.max(...[from, to, step].map(decimalsOf));
  const [first, last, stride] = [from, to, step].map((text) =>
    BigInt(text.replace(".", "") + "0".repeat(decimals - decimalsOf(text))),
  );
  if (stride <= 0n || last < first) throw new ExerciseError(`there is nothing from ${from} to ${to} by ${step}`);
  const units = first + stride * dice((last - first) / stride + 1n);
  const digits = String(units < 0n ? -units : units).padStart(decimals + 1, "0");
  const text = decimals === 0 ? digits : `${digits.slice(0, -decimals)}.${digits.slice(-decimals)}`;
  return units < 0n ? `-${text}` : text;
}

async function drawParameters(
  { vary = {} }: Exercise,
  dice: Dice,
  target: Target,
  run: Runner,
): Promise<Map<string, string>> {
  const drawn = new Map<string, string>();
  for (const [name, parameter] of Object.entries(vary)) {
    if ("go" in parameter) drawn.set(name, (await valuesOf("", [withParameters(parameter.go, drawn)], target, run))[0]);
    else if ("from" in parameter)
      drawn.set(name, drawFromRange(parameter.from, parameter.to, parameter.step ?? "1", dice));
    else drawn.set(name, withParameters(pick(parameter, dice), drawn));
  }
  return drawn;
}

/** One program tries many draws much sooner than many programs do, but a function cannot be declared in a block. */
function nextBatchSize(size: number, { given = "", vary = {} }: Exercise): number {
  const isCheap = !/^func \w/m.test(given) && !Object.values(vary).some((parameter) => "go" in parameter);
  return isCheap ? Math.min(size * 4, LARGEST_BATCH) : 1;
}

async function drawSurprise(exercise: Exercise, dice: Dice, target: Target, run: Runner): Promise<Map<string, string>> {
  const { given = "", where, vary } = exercise;
  if (where === undefined) return drawParameters(exercise, dice, target, run);
  for (let tried = 0, size = 1; tried < (vary ? MOST_DRAWS : 1); tried += size, size = nextBatchSize(size, exercise)) {
    const draws: Map<string, string>[] = [];
    while (draws.length < size) draws.push(await drawParameters(exercise, dice, target, run));
    const [statements, condition] = size === 1 ? [given, where] : ["", `func() bool {\n${given}\nreturn ${where}\n}()`];
    const conditions = draws.map((drawn) => withParameters(condition, drawn));
    const first = (await conditionsHold(withParameters(statements, draws[0]), conditions, target, run)).indexOf(true);
    if (first >= 0) return draws[first];
  }
  throw new ExerciseError(`no values were found where ${where}`);
}

/** The exercise with its parameters drawn, and every `$name` and `${expression}` filled in. */
export async function drawVariant(exercise: Exercise, dice: Dice, target: Target, run: Runner): Promise<Exercise> {
  const parameters = await drawSurprise(exercise, dice, target, run);
  const named = mapTexts({ ...exercise, vary: undefined }, (text) => withParameters(text, parameters));

  const found = new Set<string>();
  mapTexts(named, (text) => replaceExpressions(text, (expression) => (found.add(expression), "")));
  const expressions = [...found];
  const values = await valuesOf(named.given ?? "", expressions, target, run);
  return mapTexts(named, (text) => replaceExpressions(text, (expression) => values[expressions.indexOf(expression)]));
}
