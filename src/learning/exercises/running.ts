import { type RunResult, runProgram, type Target } from "../../core/index.ts";

/** A mistake in an exercise's data, or a variant that cannot be asked. */
export class ExerciseError extends Error {
  override name = "ExerciseError";
}

/** Runs Go. Tests pass their own, to see what an exercise's answers rest on. */
export type Runner = (source: string, target: Target) => Promise<RunResult>;

export const runInCore: Runner = (source, target) => runProgram(source, { target });

/** Why a program did not run to its end; undefined if it did. */
export function failureOf({ outcome }: RunResult): string | undefined {
  switch (outcome.kind) {
    case "ran":
      return outcome.exitCode === 0 ? undefined : `exit status ${outcome.exitCode}`;
    case "compile-error":
      return outcome.errors.map(({ line, message }) => `line ${line}: ${message}`).join("\n");
    case "unsupported":
      return `line ${outcome.at.line}: ${outcome.at.message}`;
    case "panic":
    case "limit":
      return outcome.message;
  }
}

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
