import type { Explanation, Selection, ValueExplanation } from "./findings/explanation.ts";
import type { Reading } from "./inspect/reading.ts";
import type { Parting, RunOptions, StepQuery, StepSearch } from "./result.ts";
import type { Target } from "./target.ts";

// Lessons never ask for these, so their code is loaded on first use.

/** Runs a program, and finds what made its numbers differ from exact arithmetic's. */
export async function explainProgram(source: string, options: RunOptions = {}): Promise<Explanation> {
  return (await import("./findings/explain-program.ts")).explainProgram(source, options);
}

/** Undefined where the selection is not a number, or lies past the part of the run that is analysed. */
export async function explainValue(
  source: string,
  selection: Selection,
  options: RunOptions = {},
): Promise<ValueExplanation | undefined> {
  return (await import("./findings/explain-value.ts")).explainValue(source, selection, options);
}

export async function findStep(source: string, query: StepQuery, options: RunOptions = {}): Promise<StepSearch> {
  return (await import("./step-search.ts")).findStep(source, query, options);
}

export async function findParting(
  source: string,
  targets: readonly [Target, Target],
  options: RunOptions = {},
): Promise<Parting> {
  return (await import("./step-search.ts")).findParting(source, targets, options);
}

export async function evaluateExpression(source: string): Promise<Reading> {
  return (await import("./inspect/evaluate-expression.ts")).evaluateExpression(source);
}
