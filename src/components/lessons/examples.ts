import { failureOf, runProgram, type Target, targets } from "../../core/index.ts";
import { ContentError } from "./content-error.ts";
import { fragmentOf } from "./fragment.ts";

/** How an example is meant to fail. */
export type Failure = "compile-error" | "panic";

/** The targets on which it does so, when not on all. */
export type FailingTargets = Target | readonly Target[];

interface Printed {
  /** The targets that print this. */
  readonly targets: readonly Target[];
  readonly output: string;
  /** The compiler's errors or the panic; empty if the program ran to its end. */
  readonly failure: string;
}

export interface Example {
  readonly path: string;
  /** The fragment that the reader sees. */
  readonly source: string;
  readonly fails: Failure | undefined;
  /** One for each different result, beginning with amd64's. */
  readonly results: readonly Printed[];
}

export async function runOnEveryTarget(
  path: string,
  source: string,
  declaredFailure?: Failure,
  failsOn: FailingTargets = targets,
): Promise<Printed[]> {
  const results: (Printed & { targets: Target[] })[] = [];
  for (const target of targets) {
    const fails = [failsOn].flat().includes(target) ? declaredFailure : undefined;
    const result = await runProgram(source, { target });
    const [output, failure] = [result.output.trimEnd(), failureOf(result) ?? ""];
    if (fails ? result.outcome.kind !== fails : failure !== "") {
      const declared = fails ? `is declared fails="${fails}", but on ${target} it` : `on ${target} it`;
      throw new ContentError(path, `${declared} ${failure ? `fails with\n${failure}` : "runs to its end"}`);
    }
    const same = results.find((other) => other.output === output && other.failure === failure);
    if (same) same.targets.push(target);
    else results.push({ targets: [target], output, failure });
  }
  return results;
}

/** Runs an example on every target, and refuses one that does not end as declared. */
export async function runExample(
  path: string,
  program: string,
  fails?: Failure,
  failsOn?: FailingTargets,
): Promise<Example> {
  if (failsOn && !fails) throw new ContentError(path, "failsOn needs fails, to say how it fails there");
  const whole = await runOnEveryTarget(path, program, fails, failsOn);
  const source = fragmentOf(program);
  if (source === undefined) throw new ContentError(path, "an example must be a whole program, laid out by gofmt");

  // Real Go's record is of the whole program, so it vouches for the fragment only if the two agree.
  const results = await runOnEveryTarget(`${path} (without its imports)`, source, fails, failsOn);
  if (results.length !== whole.length || results.some(({ output }, index) => output !== whole[index].output)) {
    throw new ContentError(path, "the part shown to readers prints something other than the whole program does");
  }
  return { path, source, fails, results };
}
