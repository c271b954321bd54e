import {
  abs,
  binaryExponent,
  compare,
  type Fraction,
  magnitude,
  multiply,
  fraction,
  subtract,
} from "../../number/fraction.ts";
import { rowOf } from "../cells.ts";
import { decimalText } from "../decimals.ts";
import type { BitRun, Picture, Tone } from "../view.ts";
import { counted, power } from "../wording.ts";
import { exactOfText, powerOfTen } from "./decimal-text.ts";

// A "place" is a power of ten: place 0 is the units, and place -2 the hundredths.

/** A number, and the text that a format made of it. */
export interface Formatted {
  readonly exact: Fraction;
  readonly text: string;
  readonly verb: string;
  /** Negative for the shortest text that reads back. */
  readonly precision: number;
}

export interface DecimalCut {
  readonly direction: "up" | "down";
  /** "2 decimals". */
  readonly kept: string;
  readonly sentence: string;
  readonly picture: Picture;
}

const DROPPED_SHOWN = 19;
const MOST_COLUMNS = 64;
const BLANK: BitRun = { text: " ", tone: "blank" };

/** The digits down to a place, and whether any follow. */
function digitsDownTo({ numerator, denominator }: Fraction, place: number): { digits: string; continues: boolean } {
  const unit = powerOfTen(place);
  const [dividend, divisor] = [abs(numerator) * unit.denominator, denominator * unit.numerator];
  return { digits: String(dividend / divisor), continues: dividend % divisor !== 0n };
}

function leadingPlace(value: Fraction): number {
  const below = Math.floor(binaryExponent(value) * Math.log10(2)) - 1;
  return below + digitsDownTo(value, below).digits.length - 1;
}

export function significantCount(text: string): number {
  return text.replace(/e.*|\D/gi, "").replace(/^0+|0+$/g, "").length;
}

/** Where the text stops and which way it went. Undefined when it has every digit. */
export function cutOf({ exact, text, verb, precision }: Formatted, tieRule?: string): DecimalCut | undefined {
  const printed = exactOfText(text);
  if (!printed || !/^[efg]$/i.test(verb) || compare(printed, exact) === 0) return undefined;
  const isFixed = /f/i.test(verb) && precision >= 0;
  const count = precision < 0 ? significantCount(text) : /e/i.test(verb) ? precision + 1 : Math.max(precision, 1);
  const last = isFixed ? -precision : leadingPlace(precision < 0 ? printed : exact) - count + 1;
  const kept = isFixed ? counted(precision, "decimal") : counted(count, "digit");
  const direction = compare(printed, exact) > 0 ? "up" : "down";
  const isTie = compare(multiply(magnitude(subtract(printed, exact)), fraction(2n)), powerOfTen(last)) === 0;
  const grows = compare(magnitude(printed), magnitude(exact)) > 0;
  const reason = isTie
    ? `exactly half, and ${tieRule ?? "a tie goes to the even digit"}`
    : `${grows ? "more" : "less"} than half`;
  return {
    direction,
    kept,
    sentence: `The stored value is ${decimalText(exact, Math.min(Math.max(count + 4, 20), 40))}. After ${kept}, the rest is ${reason}, so it rounds ${direction} to ${text.length > 40 ? `${text.slice(0, 40)}…` : text}.`,
    picture: drawCut(exact, printed, last, kept, /e/i.test(text)),
  };
}

function drawCut(exact: Fraction, printed: Fraction, last: number, kept: string, hasExponent: boolean): Picture {
  const top = leadingPlace(exact);
  const units = (hasExponent || Math.abs(top) > 24) && last <= top && (top < -6 || top > 20) ? top : 0;
  const high = Math.max(top, units, printed.numerator === 0n ? last : leadingPlace(printed));
  const floor = Math.min(last - DROPPED_SHOWN, units);
  const { digits, continues } = digitsDownTo(exact, floor);
  const stored = digits.padStart(high - floor + 1, "0");
  const shown = digitsDownTo(printed, floor).digits.padStart(stored.length, "0");
  const cutAt = high - last + 1;
  const width = continues ? stored.length : Math.max(stored.replace(/0+$/, "").length, high - units + 1);
  const changedFrom = Array.from(stored).findIndex((digit, at) => digit !== shown[at]);

  const storedCells = Array.from(stored.slice(0, width) + (continues ? "…" : ""), (text, at): BitRun =>
    at < high - Math.max(top, units) ? BLANK : { text, tone: at < cutAt ? "kept" : "lost" },
  );
  const printedCells = storedCells.map((_, at): BitRun => {
    if (at >= cutAt) return at <= high - units && !hasExponent ? { text: "0", tone: "filled" } : BLANK;
    const tone: Tone = changedFrom >= 0 && at >= changedFrom ? "changed" : "kept";
    return { text: shown[at], tone };
  });

  // Too long a row gives up its beginning, since the interest is at the cut.
  const skipped = Math.max(storedCells.length - MOST_COLUMNS, 0);
  const fitted = (cells: BitRun[]): BitRun[] =>
    skipped > 0 ? [{ text: "…", tone: "kept" }, ...cells.slice(skipped + 1)] : cells;
  const point = high - units + 1 - skipped;
  const value = units === 0 ? undefined : `× ${power(10, units)}`;
  return {
    kind: "columns",
    heading: "Where the digits are cut",
    caption: `These are decimal digits${exact.numerator < 0n ? ", without the minus sign" : ""}. The hatched ones are stored, and not written.`,
    rows: [rowOf("stored", fitted(storedCells), { value }), rowOf("text", fitted(printedCells), { value })],
    cut: { column: cutAt - skipped, label: kept },
    ...(point > (skipped > 0 ? 1 : 0) && point < storedCells.length - skipped && { point }),
  };
}
