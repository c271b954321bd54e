import { decimalText } from "../explain/decimals.ts";
import { exactDecimal } from "../number/decimal-digits.ts";
import { decodeFloat } from "../number/float-format.ts";
import { layOutDecimal, layOutHexadecimal } from "../number/float-layout.ts";
import { abs, trailingZeros } from "../number/fraction.ts";
import { wrap } from "../number/integer.ts";
import { shortestDecimal } from "../number/shortest-digits.ts";
import { isInvalid, rankOf, splitFloat } from "./float-patterns.ts";
import { hexadecimalDigits, type NumberFormat } from "./formats.ts";
import type { Finite, Quantity } from "./quantity.ts";
import type { Entry } from "./reading.ts";

/** The shortest digits would call the largest float16, 65504, "65500". */
const FEW_DIGITS = 7;
const MOST_DIGITS_TO_RETYPE = 60;

/** The shortest text that reads back as these bits, laid out as `fmt.Println` does. */
export function shortestText(pattern: bigint, format: NumberFormat): string {
  if (format.kind === "integer") return String(wrap(pattern, format));
  const parts = splitFloat(pattern, format);
  if (isInvalid(parts)) return "invalid";
  const { class: kind, significand, exponent } = decodeFloat(rankOf(parts, format), format);
  if (kind === "nan") return "NaN";
  if (kind === "infinity") return parts.negative ? "-Inf" : "+Inf";
  const sign = parts.negative ? "-" : "";
  if (kind === "zero") return `${sign}0`;

  const exact = format.bits <= 16 ? exactDecimal(significand, exponent) : undefined;
  const isNarrowBelow = parts.fraction === 0n && parts.storedExponent > 1n;
  const decimal =
    exact && exact.digits.length <= FEW_DIGITS ? exact : shortestDecimal(significand, exponent, isNarrowBelow);
  return sign + layOutDecimal(decimal, "g", -1);
}

/** True digits, ending in "…" if there are more. */
export function quantityText(quantity: Quantity, mostDigits?: number): string {
  if (quantity.kind !== "finite") return quantity.kind === "nan" ? "NaN" : quantity.negative ? "-Inf" : "+Inf";
  return quantity.negative && quantity.exact.numerator === 0n ? "-0" : decimalText(quantity.exact, mostDigits);
}

/** For a value that some format holds, so that its denominator is a power of two. */
export function hexadecimalFloat({ exact, negative }: Finite): string {
  return (negative ? "-" : "") + layOutHexadecimal(abs(exact.numerator), -trailingZeros(exact.denominator), -1);
}

/** A text that reads as exactly this value in any format. Its denominator must be a power of two. */
export function losslessText(stored: Quantity): string {
  const text = quantityText(stored, MOST_DIGITS_TO_RETYPE);
  if (stored.kind === "finite" && text.includes("…")) return hexadecimalFloat(stored);
  // A long run of zeros and ones alone could be taken for bits.
  return /^[01]{8,}$/.test(text) ? `+${text}` : text;
}

/** An entry that reads as exactly these bits. */
export function patternEntry(pattern: bigint, { bits, name }: NumberFormat): Entry {
  return { text: `bits 0x${hexadecimalDigits(pattern, bits)}`, format: name };
}
