import { dyadic, fraction, type Fraction, multiply } from "../../number/fraction.ts";

const DECIMAL = /^([+-]?)(\d*)\.?(\d*)(?:e([+-]?\d+))?$/i;
const HEXADECIMAL = /^([+-]?)0x([\da-f]*)\.?([\da-f]*)(?:p([+-]?\d+))?$/i;
/** Past these, exact arithmetic is too slow for every step. */
export const LONGEST_TEXT = 2000;
const LARGEST_EXPONENT = 5000;

/** The exact number that a text spells; undefined if it spells none, or a vast one. */
export function exactOfText(text: string): Fraction | undefined {
  if (text.length > LONGEST_TEXT) return undefined;
  const plain = text.replaceAll("_", "");
  const hexadecimal = HEXADECIMAL.exec(plain);
  const [, sign, whole = "", fractional = "", written = "0"] = hexadecimal ?? DECIMAL.exec(plain) ?? [];
  if (whole + fractional === "" || Math.abs(Number(written)) > LARGEST_EXPONENT) return undefined;
  const digits = BigInt((hexadecimal ? "0x" : "") + whole + fractional) * (sign === "-" ? -1n : 1n);
  return hexadecimal
    ? dyadic(digits, Number(written) - 4 * fractional.length)
    : multiply(fraction(digits), powerOfTen(Number(written) - fractional.length));
}

export function powerOfTen(exponent: number): Fraction {
  const size = 10n ** BigInt(Math.abs(exponent));
  return exponent < 0 ? { numerator: 1n, denominator: size } : fraction(size);
}
