import { formatOfWidth, roundToFormat } from "../number/float-format.ts";
import {
  abs,
  compare,
  divide,
  dyadic,
  floor,
  fraction,
  type Fraction,
  magnitude,
  subtract,
} from "../number/fraction.ts";
import { nearestNumber } from "../number/native-float.ts";
import type { FloatDatum } from "../run/step.ts";
import { exactOf, floatText, hidesDigits } from "./data.ts";
import { decimalText, fractionText } from "./decimals.ts";
import type { LineMark, Picture } from "./view.ts";
import { paragraph, power } from "./wording.ts";

const LEFT_NEIGHBOUR = 0.25;
const GAP = 0.5;

/** The place on the line of something that lies so many gaps past the left neighbour. */
function along(gaps: Fraction): number {
  return Math.round((LEFT_NEIGHBOUR + GAP * nearestNumber(gaps)) * 10_000) / 10_000;
}

/** Nearer than this to a neighbour, the exact value's mark would cover the neighbour's. */
const CLEARANCE = 0.024;

function clearOfNeighbours(at: number): { from: number; caption: string | undefined } {
  const from = Math.min(Math.max(at, LEFT_NEIGHBOUR + CLEARANCE), LEFT_NEIGHBOUR + GAP - CLEARANCE);
  return {
    from,
    caption: Math.abs(from - at) > CLEARANCE / 4 ? "The ring is even nearer to its neighbour than drawn." : undefined,
  };
}

const COMMON_SHARES: Readonly<Record<string, string>> = { "1/2": "½", "1/4": "¼", "3/4": "¾", "1/8": "⅛", "3/8": "⅜" };

export function signedShare(share: Fraction): string {
  const size = magnitude(share);
  const text = COMMON_SHARES[`${size.numerator}/${size.denominator}`] ?? decimalText(size, 2);
  return `${share.numerator < 0n ? "−" : "+"}${text}`;
}

/** The floats on either side of an inexact value. `lastPlace` is the place of their last bit. */
export function betweenFloats(exact: Fraction, result: FloatDatum, lastPlace: number, noun: string): Picture {
  const width = result.type.bits;
  const ulp = dyadic(1n, lastPlace);
  const inUlps = divide(exact, ulp);
  const left = floor(inUlps);
  const stored = exactOf(result) ?? exact;
  const winner = floor(divide(stored, ulp));

  const neighbours = [left, left + 1n].map((count): LineMark => {
    const bits = count === winner ? result.bits : roundToFormat(dyadic(count, lastPlace), formatOfWidth(width)).bits;
    const text = floatText(bits, width);
    // A short text would pass for the exact value of the float.
    const isMisleading = text.length <= 12 && hidesDigits({ ...result, bits });
    const lastBits = (bits & 15n).toString(2).padStart(4, "0");
    return {
      at: along(fraction(count - left)),
      role: count === winner ? "stored" : "neighbour",
      label: isMisleading ? `prints as ${text}` : text,
      detail: `…${lastBits} ${bits & 1n ? "odd" : "even"}`,
    };
  });
  const { from, caption } = clearOfNeighbours(along(subtract(inUlps, fraction(left))));
  const marks: LineMark[] = [...neighbours, { at: from, role: "exact", label: `exact ${noun}` }];

  let idealCaption: string | undefined;
  if (result.ideal && compare(result.ideal, exact) !== 0) {
    const at = along(subtract(divide(result.ideal, ulp), fraction(left)));
    const label = fractionText(result.ideal);
    const isOnLine = at >= 0.02 && at <= 0.98;
    if (isOnLine) marks.push({ at, role: "ideal", label: label.length <= 14 ? `${label} on paper` : "on paper" });
    idealCaption = isOnLine
      ? "“On paper” is the answer with no rounding at any step."
      : `On paper the answer is ${label}, off this line to the ${at < 0.5 ? "left" : "right"}: earlier roundings have added up.`;
  }
  return {
    kind: "line",
    heading: "Where it falls",
    caption: paragraph(
      `One ulp is the gap between neighbouring floats, here ${power(2, lastPlace)}.`,
      caption,
      idealCaption,
    ),
    marks,
    arrow: {
      from,
      to: along(fraction(winner - left)),
      label: `${signedShare(subtract(fraction(winner), inUlps))} ulp`,
    },
  };
}

/** The whole numbers on either side of a value that is not whole. */
export function betweenIntegers(exact: Fraction, winner: bigint): Picture {
  const left = floor(exact);
  const { from, caption } = clearOfNeighbours(along(subtract(exact, fraction(left))));
  const text = decimalText(exact, 7);
  const neighbours = [left, left + 1n].map((value): LineMark => ({
    at: along(fraction(value - left)),
    role: value === winner ? "stored" : "neighbour",
    label: String(value),
    detail: abs(value) < abs(2n * left + 1n - value) ? "toward zero" : "away from zero",
  }));
  const move = subtract(fraction(winner), exact);
  const label = `${move.numerator < 0n ? "−" : "+"}${decimalText(magnitude(move), 4)}`;
  return {
    kind: "line",
    heading: "Where it falls",
    ...(caption && { caption }),
    marks: [...neighbours, { at: from, role: "exact", label: text.length <= 10 ? text : "the value" }],
    arrow: { from, to: along(fraction(winner - left)), label },
  };
}
