import {
  exactDecimal,
  roundDecimal,
  trimmedDecimal,
  withoutTrailingZeros,
  type Decimal,
} from "../../number/decimal-digits.ts";
import { layOutDecimal, layOutHexadecimal } from "../../number/float-layout.ts";
import { bitLength } from "../../number/fraction.ts";
import type { Host } from "../../run/library.ts";
import type { GoString } from "../../syntax/utf8.ts";
import { reserve, reserveDigits } from "./budget.ts";
import { lastBitExponent, withPrecision, type BigFloat } from "./float-value.ts";
import { textInBase } from "./radix.ts";

/** `Float.Text`. A negative precision asks for just the digits that identify the value. */
export function floatText(host: Host, x: BigFloat, verb: GoString, precision: number): GoString {
  if (x.form === "infinite") return x.negative ? "-Inf" : "+Inf";
  const magnitude = magnitudeText(host, x, verb, precision);
  if (magnitude === undefined) return `%${verb}`;
  host.allocate(magnitude.length);
  return x.negative ? `-${magnitude}` : magnitude;
}

function magnitudeText(host: Host, x: BigFloat, verb: GoString, precision: number): string | undefined {
  switch (verb) {
    case "b":
      if (x.form === "zero") return "0";
      return textInBase(host, mantissaOfLength(host, x, x.precision), 10) + binaryExponent(x.exponent - x.precision);
    case "p":
      if (x.form === "zero") return "0";
      return `0x.${withoutTrailingZeros(textInBase(host, x.mantissa, 16))}${binaryExponent(x.exponent)}`;
    case "x":
      return hexadecimalText(host, x, precision);
    case "e":
    case "E":
    case "f":
      reserveDigits(host, precision);
      return layOutDecimal(decimalOf(host, x, precision), verb, precision);
    case "g":
    case "G":
      return layOutDecimal(decimalOf(host, x, precision), verb, precision);
    default:
      return undefined;
  }
}

function binaryExponent(exponent: number): string {
  return exponent < 0 ? `p${exponent}` : `p+${exponent}`;
}

function mantissaOfLength(host: Host, x: BigFloat, length: number): bigint {
  reserve(host, x.precision);
  return x.mantissa << BigInt(length - x.width);
}

/** The only verb that rounds in the mode of x. */
function hexadecimalText(host: Host, x: BigFloat, places: number): string {
  reserve(host, Math.max(4 * places, x.width));
  if (x.form === "zero") return layOutHexadecimal(0n, 0, places);
  const shown = places < 0 ? x : withPrecision(host, x, 1 + 4 * places);
  // When rounding overflows, Go loses the digits and keeps the exponent.
  if (shown.form === "infinite") return layOutHexadecimal(1n, x.exponent - 1, 0);
  return layOutHexadecimal(shown.mantissa, lastBitExponent(shown), places);
}

function decimalOf(host: Host, x: BigFloat, precision: number): Decimal {
  if (x.form === "zero") return trimmedDecimal("", 0);
  const exact = expansion(host, x.mantissa, lastBitExponent(x));
  if (precision >= 0) return exact;
  const halfSteps = mantissaOfLength(host, x, x.precision + 1);
  const halfStepExponent = x.exponent - x.precision - 1;
  const lower = expansion(host, halfSteps - 1n, halfStepExponent);
  const upper = expansion(host, halfSteps + 1n, halfStepExponent);
  return shortened(exact, lower.digits, upper.digits, (halfSteps & 2n) === 0n);
}

function expansion(host: Host, mantissa: bigint, exponent: number): Decimal {
  // Each bit below the point multiplies the digits by 5.
  reserve(host, bitLength(mantissa) + Math.max(exponent, -exponent * Math.log2(5)));
  return exactDecimal(mantissa, exponent);
}

/**
 * Cuts the digits at the first place where a result stays between the halfway points to the two neighbours. Go's
 * digits are not always the shortest, nor always enough: it takes both neighbours to be equally far, and compares
 * the three rows of digits without lining up their points.
 */
function shortened(exact: Decimal, lower: string, upper: string, includesBounds: boolean): Decimal {
  const { digits, point } = exact;
  for (let count = 1; count <= digits.length; count++) {
    const [below, digit, above] = [lower, digits, upper].map((row) => Number(row.charAt(count - 1)));
    const canCut = below !== digit || (includesBounds && count === lower.length);
    const canRaise = above !== digit && (includesBounds || above > digit + 1 || count < upper.length);
    const kept = digits.slice(0, count);
    if (canCut) return canRaise ? roundDecimal(exact, count) : trimmedDecimal(kept, point);
    if (canRaise && count < digits.length) return roundDecimal({ digits: `${kept}9`, point }, count);
  }
  return exact;
}
