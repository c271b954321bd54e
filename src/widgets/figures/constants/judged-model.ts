import { type Model, refusalIn, type Rows, rowsOf, tagged } from "../parts/model.ts";
import type { Computed, RunGo } from "../parts/use-computed.ts";
import { type Verdict, verdictsOn } from "./verdicts.ts";

/** A model cannot compile constants while it runs. It prints them in rows tagged "judge", for the compiler to try. */
export interface Judgement {
  readonly rows: Rows;
  /** One for each "judge" row. */
  readonly verdicts: readonly Verdict[];
}

export interface JudgedModel {
  readonly source: string;
  /** The first settings, one to a line. */
  readonly settings: readonly string[];
  readonly first: Judgement;
}

export async function judge(run: RunGo, source: string, settings: readonly string[]): Promise<Computed<Judgement>> {
  const result = await run(source, { input: `${settings.join("\n")}\n` });
  const problem = refusalIn([{ target: "amd64", result }]);
  if (problem !== undefined) return { problem };
  const rows = rowsOf(result.stdout);
  const lines = tagged(rows, "judge").map(([expression]) => `fmt.Println(${expression})`);
  const verdicts = await verdictsOn(run, { lines });
  return "problem" in verdicts ? verdicts : { picture: { rows, verdicts: verdicts.picture } };
}

/** Runs at build time. */
export async function judgedModel(run: RunGo, { source, input }: Model): Promise<JudgedModel> {
  const settings = input.trimEnd().split(/\r?\n/);
  const first = await judge(run, source, settings);
  if ("problem" in first) throw new Error(first.problem);
  return { source, settings, first: first.picture };
}
