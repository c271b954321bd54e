import { roundDecimal, withoutTrailingZeros, type Decimal } from "./decimal-digits.ts";
import { bitLength } from "./fraction.ts";

// Go's layouts of a float's magnitude. A negative precision asks for all the digits given.

export type DecimalVerb = "e" | "E" | "f" | "g" | "G";

/** Rounds to the precision, and lays the digits out as the verb does. */
export function layOutDecimal(decimal: Decimal, verb: DecimalVerb, precision: number): string {
  const isShortest = precision < 0;
  if (verb === "f") {
    return isShortest ? positional(decimal) : positional(roundDecimal(decimal, decimal.point + precision), precision);
  }
  if (verb === "e" || verb === "E") {
    return isShortest ? scientific(decimal, verb) : scientific(roundDecimal(decimal, precision + 1), verb, precision);
  }
  const significant = isShortest ? 6 : Math.max(precision, 1);
  const rounded = isShortest ? decimal : roundDecimal(decimal, significant);
  const needsExponent = rounded.point < -3 || rounded.point > significant;
  return needsExponent ? scientific(rounded, verb === "g" ? "e" : "E") : positional(rounded);
}

function positional({ digits, point }: Decimal, places: number = digits.length - point): string {
  const whole = point > 0 ? digits.slice(0, point).padEnd(point, "0") : "0";
  if (places <= 0) return whole;
  return `${whole}.${(point >= 0 ? digits.slice(point) : "0".repeat(-point) + digits).padEnd(places, "0")}`;
}

function scientific({ digits, point }: Decimal, letter: string, places: number = digits.length - 1): string {
  return positional({ digits: digits || "0", point: 1 }, places) + letter + signedExponent(digits ? point - 1 : 0);
}

function signedExponent(exponent: number): string {
  return (exponent < 0 ? "-" : "+") + String(Math.abs(exponent)).padStart(2, "0");
}

/** mantissa × 2^exponent as `%x` shows it: 0x1.8p+01. */
export function layOutHexadecimal(mantissa: bigint, exponent: number, precision: number): string {
  if (mantissa === 0n) return `0x0${precision > 0 ? "." + "0".repeat(precision) : ""}p+00`;
  const fractionBits = bitLength(mantissa) - 1;
  const allPlaces = Math.ceil(fractionBits / 4);
  const places = precision < 0 ? allPlaces : Math.min(precision, allPlaces);
  const dropped = BigInt(fractionBits - places * 4);
  const roundingBias = dropped > 0n ? (1n << (dropped - 1n)) - 1n + ((mantissa >> dropped) & 1n) : 0n;
  const hexadecimal = ((mantissa + roundingBias) >> dropped).toString(16);
  const carry = hexadecimal[0] === "2" ? 1 : 0;
  const fraction = withoutTrailingZeros(hexadecimal.slice(1)).padEnd(precision, "0");
  return `0x1${fraction && "."}${fraction}p${signedExponent(exponent + fractionBits + carry)}`;
}
