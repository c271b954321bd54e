import { exponentBias, formatOfWidth, type Rounding, roundToFormat } from "../number/float-format.ts";
import { bitLength, compare, divide, dyadic, type Fraction, magnitude, truncate } from "../number/fraction.ts";
import type { FloatDatum, FloatType } from "../run/step.ts";
import {
  datumText,
  exactOf,
  fieldsOf,
  hidesDigits,
  largestFloatText,
  significantDigits,
  storedPicture,
} from "./data.ts";
import { decimalText, digitsPicture } from "./decimals.ts";
import { type Arrangement, lineUp, type PlacedRow } from "./line-up.ts";
import { betweenFloats } from "./number-lines.ts";
import { highestPlace, lowestPlace, magnitudeRow } from "./rows.ts";
import type { Explanation, Picture } from "./view.ts";
import { counted, paragraph, withArticle } from "./wording.ts";

/** An exact value, and the float that it became. */
export interface Storing {
  readonly exact: Fraction;
  readonly result: FloatDatum;
  /** What the exact value is: "sum", "value". */
  readonly noun: string;
}

/** How many dropped bits are shown before the rest trail off. */
const DROPPED_SHOWN = 10;

export function precisionOf(type: FloatType): number {
  return formatOfWidth(type.bits).fractionBits + 1;
}

/** The place of the last bit that the type keeps of this value. */
export function lastKeptPlace(exact: Fraction, type: FloatType): number {
  const format = formatOfWidth(type.bits);
  return Math.max(highestPlace(exact), 1 - exponentBias(format)) - format.fractionBits;
}

export function roundingOf({ exact, result }: Storing): Rounding {
  return roundToFormat(exact, formatOfWidth(result.type.bits)).rounding;
}

/** How many of the kept bits change when rounding adds one to the last. */
function bitsChangedByRounding({ exact, result }: Storing): number {
  const stored = exactOf(result);
  if (!stored || compare(magnitude(stored), magnitude(exact)) <= 0) return 0;
  const kept = truncate(divide(magnitude(exact), dyadic(1n, lastKeptPlace(exact, result.type))));
  return bitLength(kept ^ (kept + 1n));
}

/** The exact value down to place `low`, and under it what is kept, with the cut between kept and dropped. */
export function roundingRows(storing: Storing, low?: number): Pick<Arrangement, "cut"> & { rows: PlacedRow[] } {
  const { exact, result } = storing;
  const place = lastKeptPlace(exact, result.type);
  const end = Math.min(
    place,
    low ?? Math.max(lowestPlace(exact), Math.min(place, highestPlace(exact)) - DROPPED_SHOWN),
  );
  const exactRow = magnitudeRow("exact", exact, end, lowestPlace(exact) < place ? place : -Infinity);
  const cut = { place, label: `${counted(Math.max(highestPlace(exact) - place + 1, 0), "bit")} kept` };
  const stored = exactOf(result);
  if (!stored || compare(stored, exact) === 0) return { rows: [exactRow], cut };

  const changedBelow = place + bitsChangedByRounding(storing);
  const plain = magnitudeRow("rounded", stored, place);
  const rounded: PlacedRow = {
    ...plain,
    ...(stored.numerator === 0n && { high: place }),
    toneAt: (at) => (at < changedBelow ? "changed" : plain.toneAt(at)),
  };
  return { rows: [exactRow, rounded], cut };
}

export function roundingVerdict(storing: Storing): string {
  const rounding = roundingOf(storing);
  if (rounding.kind === "exact") return "is exact";
  if (rounding.kind === "overflowed") return `overflows to ${datumText(storing.result)}`;
  if (fieldsOf(storing.result).class === "zero") return `underflows to ${datumText(storing.result)}`;
  return `rounds ${rounding.direction}`;
}

/** Why the value does or does not fit. */
export function fitSentence(storing: Storing): string {
  const { exact, result, noun } = storing;
  const [type, precision] = [withArticle(result.type.name), precisionOf(result.type)];
  const needed = highestPlace(exact) - lowestPlace(exact) + 1;
  const room = highestPlace(exact) - lastKeptPlace(exact, result.type) + 1;
  const { kind } = roundingOf(storing);
  if (kind === "overflowed") {
    return `The exact ${noun}, ${decimalText(exact, 17)}, is too big for ${type}, which ends at ±${largestFloatText(result.type)}.`;
  }
  if (exact.numerator === 0n) return `The ${noun} is exactly zero, so nothing is lost.`;
  if (kind === "exact") {
    return `The ${noun}, ${decimalText(exact)}, needs ${counted(needed, "significant bit")} and ${type} keeps ${room}, so nothing is rounded.`;
  }
  if (room <= 0)
    return `The exact ${noun}, ${decimalText(exact, 6)}, is nearer to zero than the smallest ${result.type.name}.`;
  if (room < precision) {
    return `The exact ${noun}, ${decimalText(exact, 6)}, is so small that ${type} has only ${room} of its ${precision} bits left for it: it is subnormal.`;
  }
  return needed === Infinity
    ? `In binary the exact ${noun} never ends, and ${type} keeps ${precision} bits.`
    : `The exact ${noun} needs ${counted(needed, "bit")} and ${type} keeps ${precision}.`;
}

/** Why this float won; nothing when the value is exact. */
export function choiceSentence(storing: Storing): string | undefined {
  const rounding = roundingOf(storing);
  const text = datumText(storing.result);
  if (rounding.kind === "exact") return undefined;
  if (rounding.kind === "overflowed") return `The result is ${text}, and Go does not panic.`;
  if (fieldsOf(storing.result).class === "zero") return `It becomes ${text}.`;
  const stored = exactOf(storing.result);
  // Saying that 0.1 becomes 0.1 would hide the very thing that happened.
  const looksUnchanged = stored && significantDigits(decimalText(storing.exact)) === significantDigits(text);
  const outcome = looksUnchanged
    ? `: ${decimalText(stored, 20)}, which still prints as ${text}`
    : `, and prints as ${text}`;
  return rounding.wasTie
    ? `It lies exactly halfway between two floats, so the even one wins: ${text}.`
    : `The float just ${rounding.direction === "up" ? "above" : "below"} it is the nearer${outcome}.`;
}

/** Everything after the lined-up bits: the number line, the stored bits and the decimal digits. */
export function outcomePictures(storing: Storing): Picture[] {
  const { exact, result, noun } = storing;
  const stored = exactOf(result);
  if (!stored) return [storedPicture(result)];
  if (compare(stored, exact) !== 0) {
    return [
      betweenFloats(exact, result, lastKeptPlace(exact, result.type), noun),
      storedPicture(result, Math.min(bitsChangedByRounding(storing), precisionOf(result.type) - 1)),
      digitsPicture("Every digit", [
        [`Exact ${noun}`, exact],
        ["Stored", stored],
      ]),
    ];
  }
  return [storedPicture(result), ...storedDigits(result)];
}

/** The true digits of a float, where printing hides some or earlier roundings have moved it. */
export function storedDigits(datum: FloatDatum, heading: string = "Every digit"): Picture[] {
  const stored = exactOf(datum);
  if (!stored) return [];
  if (datum.ideal && compare(datum.ideal, stored) !== 0) {
    return [
      digitsPicture(heading, [
        ["On paper", datum.ideal],
        ["Stored", stored],
      ]),
    ];
  }
  return hidesDigits(datum) ? [digitsPicture(heading, [["Stored", stored]])] : [];
}

/** A value from an integer or from another float format is stored as a float. */
export function explainStoring(storing: Storing, opening?: string): Explanation {
  const hasBits = storing.exact.numerator !== 0n && roundingOf(storing).kind !== "overflowed";
  const columns = hasBits ? [lineUp({ heading: "In binary", ...roundingRows(storing), showsPoint: true })] : [];
  return {
    verdict: roundingVerdict(storing),
    sentence: paragraph(opening, fitSentence(storing), choiceSentence(storing)),
    pictures: [...columns, ...outcomePictures(storing)],
  };
}
