import type { Target } from "../../../core/index.ts";
import { runCases } from "../code-cases.ts";
import type { CodeExercise } from "../exercise.ts";
import { ExerciseError } from "../exercise-error.ts";
import type { CodeQuestion } from "../question.ts";
import type { Asking } from "./asking.ts";

export async function askCode(exercise: CodeExercise, { common, run }: Asking): Promise<CodeQuestion> {
  const { starter, reference, visible, hidden, support = "", tolerance = 0 } = exercise;
  const targets: readonly Target[] = exercise.targets ?? [common.target];
  const calls = [...visible, ...hidden];

  /** For each call, its result on each target. */
  async function resultsOf(code: string): Promise<string[]> {
    const byTarget: (readonly string[])[] = [];
    for (const target of targets) {
      const { outcome, results } = await runCases(code, support, calls, target, run);
      if (results.length < calls.length) {
        const cause = outcome.kind === "compile-error" ? outcome.errors[0].message : JSON.stringify(outcome);
        throw new ExerciseError(`on ${target}, the cases stop with ${cause} for\n${code}`);
      }
      byTarget.push(results);
    }
    return calls.flatMap((_, at) => byTarget.map((results) => results[at]));
  }

  const expected = await resultsOf(reference);
  const cases = calls
    .flatMap((call, at) => targets.map((target) => ({ call, target, isVisible: at < visible.length })))
    .map((each, at) => ({ ...each, expected: expected[at] }));
  const wrong: { results: string[]; say: string }[] = [];
  for (const { code, say } of exercise.wrong ?? []) wrong.push({ results: await resultsOf(code), say });
  return { ...common, kind: "code", key: reference, starter, support, tolerance, cases, wrong };
}
