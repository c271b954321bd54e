import { withoutTrailingZeros } from "./decimal-digits.ts";
import { formatOfWidth } from "./float-format.ts";
import { nearestNumber } from "./native-float.ts";

export interface ParsedFloat {
  /** Infinite when it overflowed. */
  readonly value: number;
  readonly overflowed: boolean;
  /** How much of the text was read. */
  readonly length: number;
}

const WORD = /^(?:[+-]?inf(?:inity)?|nan)/i;
const DECIMAL = /^[+-]?([\d_]*)\.?([\d_]*)(?:e([+-]?\d[\d_]*))?/i;
const HEXADECIMAL = /^[+-]?0x([\da-f_]*)\.?([\da-f_]*)p([+-]?\d[\d_]*)/i;
const PLAIN_DECIMAL = /^[+-]?\d+\.?\d*(?:e[+-]?\d{1,3})?$/i;

/** JavaScript promises to round correctly only this many digits. */
const MOST_NATIVE_DIGITS = 20;
/** No midpoint between two floats has more digits, so that further ones only matter for not being zero. */
const MOST_TELLING_DIGITS = 800;

/** Underscores may only separate digits, or follow a base prefix. */
export function hasStrayUnderscore(literal: string): boolean {
  if (!literal.includes("_")) return false;
  const joined = literal.replace(/^[+-]?0[box]/i, "0");
  return (/^[+-]?0x/i.test(literal) ? /(?:^|[^\da-f])_|_(?![\da-f])/i : /(?:^|\D)_|_(?!\d)/).test(joined);
}

/** Reads the float that a text starts with, in the syntax of `strconv.ParseFloat`, and rounds it once. */
export function parseFloatPrefix(text: string, bits: 32 | 64): ParsedFloat | undefined {
  if (text.length <= MOST_NATIVE_DIGITS && PLAIN_DECIMAL.test(text)) {
    const value = bits === 64 ? Number(text) : narrowedIfSafe(Number(text));
    if (value !== undefined) return { value, overflowed: !Number.isFinite(value), length: text.length };
  }
  const sign = text[0] === "-" ? -1 : 1;
  const word = WORD.exec(text)?.[0];
  if (word) return { value: /^n/i.test(word) ? NaN : sign * Infinity, overflowed: false, length: word.length };

  const hexadecimal = HEXADECIMAL.exec(text);
  const match = hexadecimal ?? DECIMAL.exec(text);
  if (!match || hasStrayUnderscore(match[0])) return undefined;
  const [whole, fraction, exponent] = [1, 2, 3].map((group) => match.at(group)?.replaceAll("_", "") ?? "");
  if (whole + fraction === "") return undefined;

  const digits = (whole + fraction).replace(/^0+/, "");
  const size = magnitudeOf(
    digits,
    digits.length - fraction.length,
    saturatedExponent(exponent),
    hexadecimal !== null,
    bits,
  );
  return { value: sign * size, overflowed: size === Infinity, length: match[0].length };
}

/** Rounding twice goes wrong only when the first rounding lands on a midpoint between two float32 values. */
function narrowedIfSafe(wide: number): number | undefined {
  const narrow = Math.fround(wide * (1 - Number.EPSILON));
  return narrow === Math.fround(wide * (1 + Number.EPSILON)) ? narrow : undefined;
}

/** Go reads only the first five digits of an exponent. */
function saturatedExponent(text: string): number {
  return (text[0] === "-" ? -1 : 1) * Number(text.replace(/^[+-]?0*/, "").slice(0, 5));
}

/** The float nearest to 0.digits × base^point, times 2^exponent for hexadecimal digits and else 10^exponent. */
function magnitudeOf(
  allDigits: string,
  point: number,
  exponent: number,
  isHexadecimal: boolean,
  bits: 32 | 64,
): number {
  const trimmed = withoutTrailingZeros(allDigits);
  const digits = trimmed.length > MOST_TELLING_DIGITS ? trimmed.slice(0, MOST_TELLING_DIGITS) + "1" : trimmed;
  const placesPerDigit = isHexadecimal ? 4 : 1;
  const order = point * placesPerDigit + exponent;
  const beyondEveryFloat = isHexadecimal ? 1100 : 330;
  if (digits === "" || order < -beyondEveryFloat) return 0;
  if (order > beyondEveryFloat) return Infinity;

  const scale = order - digits.length * placesPerDigit;
  if (!isHexadecimal && bits === 64 && digits.length <= MOST_NATIVE_DIGITS) return Number(`${digits}e${scale}`);
  const mantissa = BigInt(isHexadecimal ? "0x" + digits : digits);
  const power = (isHexadecimal ? 2n : 10n) ** BigInt(Math.abs(scale));
  const exact =
    scale < 0 ? { numerator: mantissa, denominator: power } : { numerator: mantissa * power, denominator: 1n };
  return nearestNumber(exact, formatOfWidth(bits));
}
