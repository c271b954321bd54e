import { exactDecimal, trimmedDecimal, type Decimal } from "./decimal-digits.ts";
import { decodeFloat, formatOfWidth, type FloatFields } from "./float-format.ts";
import { layOutDecimal, layOutHexadecimal, type DecimalVerb } from "./float-layout.ts";
import { bitsOfNumber } from "./native-float.ts";
import { shortestDecimal } from "./shortest-digits.ts";

export type FloatVerb = DecimalVerb | "b" | "x" | "X";

/** The most that `toFixed` and `toExponential` accept. */
const MOST_NATIVE_PLACES = 100;

/** As `strconv.FormatFloat`. A negative precision gives the shortest text that reads back as the same float. */
export function formatFloat(value: number, verb: FloatVerb, precision: number, bits: 32 | 64): string {
  const stored = bits === 32 ? Math.fround(value) : value;
  if (!Number.isFinite(stored)) return stored > 0 ? "+Inf" : stored < 0 ? "-Inf" : "NaN";
  const text = formatMagnitude(Math.abs(stored), verb, precision, bits);
  return stored < 0 || Object.is(stored, -0) ? "-" + text : text;
}

function formatMagnitude(value: number, verb: FloatVerb, precision: number, bits: 32 | 64): string {
  if (verb === "b" || verb === "x" || verb === "X") {
    const { significand, exponent } = fieldsOf(value, bits);
    if (verb === "b") return `${significand}p${exponent < 0 ? "" : "+"}${exponent}`;
    const text = layOutHexadecimal(significand, exponent, precision);
    return verb === "x" ? text : text.toUpperCase();
  }
  if (precision < 0) {
    // In this range both languages write a float64 without an exponent.
    if (bits === 64 && verb === "g" && value >= 1e-4 && value < 1e6) return String(value);
    return layOutDecimal(shortestDigits(value, bits), verb, precision);
  }
  if (precision <= MOST_NATIVE_PLACES) {
    if (verb !== "f") {
      const count = verb === "e" || verb === "E" ? precision + 1 : Math.max(precision, 1);
      const rounded = readExponential(value.toExponential(count - 1));
      if (!mayBeTie(value, count - rounded.point)) return layOutDecimal(rounded, verb, precision);
    } else if (value < 1e21 && !mayBeTie(value, precision)) {
      return value.toFixed(precision);
    }
  }
  const { significand, exponent } = fieldsOf(value, 64);
  return layOutDecimal(exactDecimal(significand, exponent), verb, precision);
}

/**
 * JavaScript rounds the exact value as Go does, except that it sends a tie up. A value halfway between two multiples
 * of 10^-places is an odd multiple of 2^-(places + 1).
 */
function mayBeTie(value: number, places: number): boolean {
  const scaled = value * (places >= 0 && places < 30 ? 2 << places : 2 ** (places + 1));
  return Number.isInteger(scaled) && scaled % 2 === 1;
}

function shortestDigits(value: number, bits: 32 | 64): Decimal {
  if (bits === 64 || value === 0) return readExponential(value.toExponential());
  const { significand, exponent } = fieldsOf(value, 32);
  return shortestDecimal(significand, exponent, significand === 0x800000n && exponent > -149);
}

function readExponential(text: string): Decimal {
  const letter = text.indexOf("e");
  return trimmedDecimal(text[0] + text.slice(2, letter), Number(text.slice(letter + 1)) + 1);
}

function fieldsOf(value: number, bits: 32 | 64): FloatFields {
  const format = formatOfWidth(bits);
  return decodeFloat(bitsOfNumber(value, format), format);
}
