import { withoutTrailingZeros } from "../number/decimal-digits.ts";
import { abs, binaryExponent, type Fraction } from "../number/fraction.ts";
import type { DigitRow, Picture } from "./view.ts";
import { power } from "./wording.ts";

/** The magnitude 0.`digits` × 10^`point`, cut short unless it is complete. */
interface Expansion {
  readonly sign: "" | "-";
  readonly digits: string;
  readonly point: number;
  readonly isComplete: boolean;
}

/** The longest float64 has 767 significant digits. */
const MOST_DIGITS = 800;

function expand(value: Fraction, mostDigits: number): Expansion {
  if (value.numerator === 0n) return { sign: "", digits: "", point: 0, isComplete: true };
  const places = mostDigits + 1 - Math.floor(binaryExponent(value) * Math.log10(2));
  const dividend = abs(value.numerator) * 10n ** BigInt(Math.max(places, 0));
  const divisor = value.denominator * 10n ** BigInt(Math.max(-places, 0));
  const all = String(dividend / divisor);
  const trimmed = withoutTrailingZeros(all);
  const isComplete = dividend % divisor === 0n && trimmed.length <= mostDigits;
  return {
    sign: value.numerator < 0n ? "-" : "",
    digits: isComplete ? trimmed : all.slice(0, mostDigits),
    point: all.length - places,
    isComplete,
  };
}

function positional({ sign, digits, point, isComplete }: Expansion): string {
  const whole = point > 0 && digits ? digits.slice(0, point).padEnd(point, "0") : "0";
  const fractional = point >= 0 || !digits ? digits.slice(Math.max(point, 0)) : "0".repeat(-point) + digits;
  return `${sign}${whole}${fractional && "."}${fractional}${isComplete ? "" : "…"}`;
}

/** True digits only: a value that needs more than `mostDigits` is cut, not rounded, and ends in "…". */
export function decimalText(value: Fraction, mostDigits: number = 22): string {
  const expansion = expand(value, mostDigits);
  const { point, digits } = expansion;
  if (point > -7 && point <= mostDigits && point - digits.length < 20) return positional(expansion);
  return `${positional({ ...expansion, point: 1 })}e${point > 0 ? "+" : ""}${point - 1}`;
}

/** "1/3" where that is exact and the decimal is not. */
export function fractionText(value: Fraction): string {
  const isSmall = abs(value.numerator) < 1_000_000n && value.denominator < 1_000_000n;
  return isSmall && !expand(value, 22).isComplete ? `${value.numerator}/${value.denominator}` : decimalText(value);
}

/** Every decimal digit of each value, lined up, and split where they first differ. */
export function digitsPicture(
  heading: string,
  values: readonly (readonly [label: string, value: Fraction])[],
): Picture {
  return { kind: "digits", heading, rows: digitRows(values, MOST_DIGITS) };
}

export function digitRows(
  values: readonly (readonly [label: string, value: Fraction])[],
  mostDigits: number,
): DigitRow[] {
  const whole = values.map(([, value]) => expand(value, mostDigits));
  const longest = Math.max(30, ...whole.map(({ digits, isComplete }) => (isComplete ? digits.length : 0)));
  const expansions = whole.map((each, index) => (each.isComplete ? each : expand(values[index][1], longest)));

  const points = expansions.filter(({ digits }) => digits).map(({ point }) => point);
  const top = points.length > 0 ? Math.max(...points) : 0;
  const isScaled = top > 30 || top < -20;
  const areAlike = points.every((point) => top - point < 30);
  const scales = expansions.map(({ point, digits }) => {
    if (!digits) return 0;
    if (areAlike) return isScaled ? top - 1 : 0;
    return point > 30 || point < -20 ? point - 1 : 0;
  });

  const texts = alignPoints(
    expansions.map((each, index) => positional({ ...each, point: each.point - scales[index] })),
  );
  const split = areAlike ? firstDifference(texts) : 0;
  return texts.map((text, index): DigitRow => ({
    label: values[index][0],
    same: text.slice(0, split),
    different: text.slice(split),
    ...(scales[index] !== 0 && { scale: `× ${power(10, scales[index])}` }),
  }));
}

function alignPoints(texts: readonly string[]): string[] {
  const widths = texts.map((text) => text.split(".")[0].length);
  return texts.map((text, index) => " ".repeat(Math.max(...widths) - widths[index]) + text);
}

/** A text that has ended goes on as zeros, so 0.1 and 0.1005 part at the 5. */
function firstDifference(texts: readonly string[]): number {
  const length = Math.max(...texts.map((text) => text.length)) + 1;
  const padded = texts.map((text) => (text.includes(".") ? text : `${text}.`).padEnd(length, "0"));
  let index = 0;
  while (index < length && padded.every((text) => text[index] === padded[0][index])) index++;
  return index;
}
