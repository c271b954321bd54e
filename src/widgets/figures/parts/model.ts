import type { Target } from "../../../core/index.ts";
import type { TargetRun } from "../../../engine/messages.ts";

/** A Go program that computes a figure, with what it printed at build time. */
export interface Model {
  readonly source: string;
  readonly targets: readonly Target[];
  /** The first settings, as standard input. */
  readonly input: string;
  /** One for each target. */
  readonly outputs: readonly string[];
}

export type Rows = readonly (readonly string[])[];

/** A line with a tab in it is split at tabs, and any other at spaces. */
export function rowsOf(output: string): Rows {
  return output
    .split("\n")
    .filter((line) => line !== "")
    .map((line) => (line.includes("\t") ? line.split("\t") : line.trim().split(/ +/)));
}

/** The other cells of the rows whose first cell is `tag`. */
export function tagged(rows: Rows, tag: string): Rows {
  return rows.filter(([first]) => first === tag).map((row) => row.slice(1));
}

/** Why a model gave no picture: what it wrote to standard error, or else how it was stopped. */
export function refusalIn(runs: readonly TargetRun[]): string | undefined {
  for (const { outcome, stderr } of runs.map(({ result }) => result)) {
    if (outcome.kind === "compile-error") return `line ${outcome.errors[0].line}: ${outcome.errors[0].message}`;
    if (outcome.kind === "unsupported") return outcome.at.message;
    if (outcome.kind !== "ran") return outcome.message;
    if (stderr !== "") return stderr.trim();
  }
  return undefined;
}
