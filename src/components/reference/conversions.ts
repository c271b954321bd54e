import { type Target, targets } from "../../core/index.ts";
import { referenceRows } from "./rows.ts";

/** From the least harm to the most. */
export const FATES = ["exact", "rounded", "truncated", "wrapped", "machine"] as const;

export type Fate = (typeof FATES)[number];

export interface Conversion {
  readonly from: string;
  readonly value: string;
  readonly to: string;
  readonly fate: Fate;
  /** One for each different result. */
  readonly results: readonly { readonly text: string; readonly targets: readonly Target[] }[];
}

export async function conversions(): Promise<Conversion[]> {
  const tables = await Promise.all(targets.map((target) => referenceRows("conversions.go", target)));
  return tables[0].map(([from, value, to, , fate], row) => {
    const texts = tables.map((table) => table[row][3]);
    const results = [...new Set(texts)].map((text) => ({
      text,
      targets: targets.filter((_, at) => texts[at] === text),
    }));
    return { from, value, to, fate: fate as Fate, results };
  });
}

/** A type's conversions that lose something. Those of one value with one outcome are joined, and `to` lists their types. */
export function lossesFrom(all: readonly Conversion[], from: string): Conversion[] {
  const joined = new Map<string, Conversion>();
  for (const each of all.filter((each) => each.from === from && each.fate !== "exact")) {
    const outcome = JSON.stringify([each.value, each.fate, each.results]);
    const earlier = joined.get(outcome);
    joined.set(outcome, earlier ? { ...earlier, to: `${earlier.to}, ${each.to}` } : each);
  }
  return [...joined.values()];
}

/** The most harm that any of the values came to between two types. */
export function worstFate(all: readonly Conversion[], from: string, to: string): Fate {
  const fates = all.filter((each) => each.from === from && each.to === to).map(({ fate }) => FATES.indexOf(fate));
  return FATES[Math.max(...fates)];
}
