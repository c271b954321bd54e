import { decimalText, digitRows } from "../explain/decimals.ts";
import { signedShare } from "../explain/number-lines.ts";
import { capitalised, paragraph } from "../explain/wording.ts";
import { compare, divide, dyadic, type Fraction, magnitude, subtract } from "../number/fraction.ts";
import { integerRange } from "../number/integer.ts";
import { infinityRank, patternOfRank } from "./float-patterns.ts";
import { type NumberFormat, oneOf } from "./formats.ts";
import { ladderOf } from "./ladder.ts";
import type { Stored } from "./storing.ts";
import type { Subject } from "./subject.ts";
import { shortestText } from "./value-text.ts";
import type { Accuracy, Fact } from "./view.ts";

/** The longest binary128 has 11,563 significant digits. */
const MOST_DIGITS = 11_600;
/** Past this, digits that never end would cost time and show nothing new. */
const MOST_DIGITS_UP_TO_64_BITS = 800;

function fateSentence({ fate, wasTie }: Omit<Stored, "pattern">, format: NumberFormat): string {
  const holder = oneOf(format);
  if (fate === "exact") return `${capitalised(holder)} holds this exactly.`;
  if (format.kind === "integer") {
    if (fate === "truncated")
      return "The fraction is dropped, as when Go converts a float variable. Go refuses such a constant.";
    const { min, max } = integerRange(format);
    return `It is outside ${min} to ${max}, so only its low ${format.bits} bits are kept, as when Go converts a wider integer. Go refuses such a constant, and leaves such a float to the machine.`;
  }
  const textOfRank = (rank: bigint): string => shortestText(patternOfRank(rank, false, format), format);
  if (fate === "overflows") {
    const refused = format.isInGo && "Go refuses such a constant.";
    return paragraph(`It is too big for ${holder}, which ends at ±${textOfRank(infinityRank(format) - 1n)}.`, refused);
  }
  if (fate === "underflows")
    return `It is at most half of the smallest ${format.name}, ${textOfRank(1n)}, so it becomes zero.`;
  return wasTie
    ? "It lies exactly halfway between two floats, so the one whose last bit is 0 wins."
    : `No ${format.name} is exactly this. The nearest lies just ${fate === "rounded up" ? "above" : "below"} it.`;
}

/** The error in units of the gap that the typed value lies in. */
export function errorInGaps(typed: Fraction, stored: Fraction, format: NumberFormat): Fraction {
  const ladder = ladderOf(format);
  const gap = ladder.gapAbove(ladder.rungFrom(typed) - 1n);
  return divide(subtract(stored, typed), dyadic(1n, gap));
}

function errorFacts(typed: Fraction, stored: Fraction, format: NumberFormat): Fact[] {
  const error = subtract(stored, typed);
  const absolute = { label: "Error", text: (error.numerator > 0n ? "+" : "−") + decimalText(magnitude(error), 17) };
  if (format.kind === "integer") return [absolute];
  return [
    absolute,
    { label: "Relative", text: decimalText(magnitude(divide(error, typed)), 3) },
    { label: "Share of the gap", text: `${signedShare(errorInGaps(typed, stored, format))} ulp` },
  ];
}

export function accuracyOf({ typed, stored, format }: Subject): Accuracy {
  const [wanted, held] = [typed?.quantity, stored].map((quantity) =>
    quantity?.kind === "finite" && !quantity.isStandIn ? quantity.exact : undefined,
  );
  const differs = wanted && held && compare(wanted, held) !== 0;
  const rows: [string, Fraction][] = [];
  if (wanted && (differs || !held)) rows.push(["Typed", wanted]);
  if (held) rows.push(["Stored", held]);
  const untyped = held
    ? "These bits are exactly this number."
    : "These bits are not a finite number, so they have no digits.";
  return {
    fate: typed?.fate,
    sentence: typed && (held || typed.fate !== "exact") ? fateSentence(typed, format) : untyped,
    digits: digitRows(rows, format.bits > 64 ? MOST_DIGITS : MOST_DIGITS_UP_TO_64_BITS),
    errors: differs ? errorFacts(wanted, held, format) : [],
  };
}
