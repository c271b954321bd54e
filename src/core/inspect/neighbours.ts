import { decimalText } from "../explain/decimals.ts";
import { power } from "../explain/wording.ts";
import { abs, dyadic } from "../number/fraction.ts";
import { patternOfRank } from "./float-patterns.ts";
import { ladderOf } from "./ladder.ts";
import type { Subject } from "./subject.ts";
import { patternEntry, shortestText } from "./value-text.ts";
import type { Neighbour } from "./view.ts";

/** "2⁻⁵⁶ = 1.38…e-17". */
function gapText(exponent: number): string {
  return exponent === 0 ? "1" : `${power(2, exponent)} = ${decimalText(dyadic(1n, exponent), 4)}`;
}

/** The next value down or up, as `math.Nextafter` finds it. */
export function neighbourOf({ pattern, format, stored }: Subject, direction: -1n | 1n): Neighbour | undefined {
  if (stored.kind === "nan") return undefined;
  const ladder = ladderOf(format);
  const own = ladder.rungOf(pattern);
  const rung = own + direction;
  if (rung < ladder.lowest || rung > ladder.highest) return undefined;

  const isFloat = format.kind === "float";
  const next = isFloat && rung === 0n ? patternOfRank(0n, stored.negative, format) : ladder.patternAt(rung);
  const isEndless = isFloat && [own, rung].some((each) => abs(each) === ladder.highest);
  return {
    text: shortestText(next, format),
    gap: isEndless ? undefined : gapText(ladder.gapAbove(direction < 0n ? rung : own)),
    entry: patternEntry(next, format),
  };
}
