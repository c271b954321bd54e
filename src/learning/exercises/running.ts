import { failureOf, runProgram, type RunResult, type Target } from "../../core/index.ts";
import { ExerciseError } from "./exercise-error.ts";

/** Runs Go. Tests pass their own, to see what an exercise's answers rest on. */
export type Runner = (source: string, target: Target) => Promise<RunResult>;

export const runInCore: Runner = (source, target) => runProgram(source, { target });

/** What an author's program prints. It must run to its end. */
export async function outputOf(source: string, target: Target, run: Runner): Promise<string> {
  const result = await run(source, target);
  const failure = failureOf(result);
  if (failure !== undefined) throw new ExerciseError(`on ${target}, this fails with ${failure}\n${source}`);
  return result.output.trimEnd();
}

/** What Go prints for each expression, after the statements. */
export async function valuesOf(
  statements: string,
  expressions: readonly string[],
  target: Target,
  run: Runner,
): Promise<string[]> {
  if (expressions.length === 0) return [];
  const prints = expressions.map((expression) => `fmt.Print("\\x00")\nfmt.Println(${expression})`);
  const printed = await outputOf([statements, ...prints, 'fmt.Print("\\x00")'].join("\n"), target, run);
  return printed
    .split("\0")
    .slice(1, -1)
    .map((line) => line.slice(0, -1));
}

export async function conditionsHold(
  given: string,
  conditions: readonly string[],
  target: Target,
  run: Runner,
): Promise<boolean[]> {
  return (await valuesOf(given, conditions, target, run)).map((value, index) => {
    if (value !== "true" && value !== "false") throw new ExerciseError(`${conditions[index]} is not a condition`);
    return value === "true";
  });
}

/** What a terminal would show: the output, and then whatever ended the run early. */
export function transcriptOf(result: RunResult): string {
  return (result.output + (failureOf(result) ?? "")).trimEnd();
}
