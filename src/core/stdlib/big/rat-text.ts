import { abs, trailingZeros } from "../../number/fraction.ts";
import type { Integer } from "../../number/integer.ts";
import type { Host, Native } from "../../run/library.ts";
import { Closure, stringOfByteSlice, type Boxed, type Slice } from "../../run/values.ts";
import { encodeRune, type GoString } from "../../syntax/utf8.ts";
import { fieldsAt, promisedMethod } from "../methods.ts";
import { newError } from "../new-error.ts";
import { quote } from "../strconv/quote.ts";
import { appendText } from "../streams.ts";
import { checkSize, reserveDigits } from "./budget.ts";
import { intState, intValue, setInt, setSignAndMagnitude } from "./int-storage.ts";
import { intText, parseInto } from "./int-text.ts";
import { power } from "./number-theory.ts";
import { textInBase } from "./radix.ts";
import { denominatorOf, lowestTerms, numeratorOf, setRat, storedFraction, type RatPointer } from "./rat-storage.ts";
import { hasFailed, isComplete, scanMantissa, scanScale, scanSign, stringCursor } from "./scanner.ts";

/** Go refuses larger exponents. */
const MOST_FIVES = 1e6;
const MOST_TWOS = 1e7;

export function bindRatText(host: Host): Record<string, Native> {
  function fullText(x: RatPointer): string {
    const [numerator, denominator] = fieldsAt(x);
    return `${intText(host, numerator)}/${intValue(denominator) === 0n ? "1" : intText(host, denominator)}`;
  }

  const shortText = (x: RatPointer): string => (denominatorOf(x) === 1n ? intText(host, fieldsAt(x)[0]) : fullText(x));
  const parse = (z: RatPointer, text: GoString): boolean =>
    text.includes("/") ? parseQuotient(host, z, text) : parseDecimal(host, z, text);

  return {
    "Rat.String": fullText,
    "Rat.RatString": shortText,
    "Rat.AppendText": (x: RatPointer, buffer: Slice | null) => [appendText(host, buffer, shortText(x)), null],
    "Rat.MarshalText": (x: RatPointer) => [appendText(host, null, shortText(x)), null],
    "Rat.FloatString": (x: RatPointer, places: Integer) => decimalText(host, x, Math.max(Number(places), 0)),
    "Rat.FloatPrec": (x: RatPointer) => {
      const { denominator } = storedFraction(host, x);
      const twos = trailingZeros(denominator);
      const { count, rest } = divideOut(denominator >> BigInt(twos), 5n);
      return [Math.max(twos, count), rest === 1n];
    },
    "Rat.SetString": (z: RatPointer, text: GoString) => (parse(z, text) ? [z, true] : [null, false]),
    "Rat.UnmarshalText": (z: RatPointer, bytes: Slice | null) => {
      const text = stringOfByteSlice(bytes);
      return parse(z, text) ? null : newError(host, `math/big: cannot unmarshal ${quote(text)} into a *big.Rat`);
    },
    "Rat.Scan": (z: RatPointer, state: Boxed | null, verb: number) => {
      const belongs = new Closure(([rune]) => "+-/0123456789.eE".includes(encodeRune(rune as number)));
      const [token, error] = promisedMethod(host, state, "Token").invoke(true, belongs) as [Slice | null, Boxed | null];
      if (error) return error;
      if (!"efgEFGv".includes(encodeRune(verb))) return newError(host, "Rat.Scan: invalid verb");
      return parse(z, stringOfByteSlice(token)) ? null : newError(host, "Rat.Scan: invalid syntax");
    },
  };
}

/** A half rounds away from zero. */
function decimalText(host: Host, x: RatPointer, places: number): string {
  reserveDigits(host, places);
  const { numerator, denominator } = storedFraction(host, x);
  const scaled = (2n * abs(numerator) * 10n ** BigInt(places) + denominator) / (2n * denominator);
  const digits = textInBase(host, scaled, 10).padStart(places + 1, "0");
  const text = places > 0 ? `${digits.slice(0, -places)}.${digits.slice(-places)}` : digits;
  return numerator < 0n ? `-${text}` : text;
}

/** How often the factor divides the value. Squaring the factor keeps the number of divisions logarithmic. */
function divideOut(value: bigint, factor: bigint): { count: number; rest: bigint } {
  if (value % factor !== 0n) return { count: 0, rest: value };
  const { count, rest } = divideOut(value / factor, factor * factor);
  return rest % factor === 0n ? { count: 2 * count + 2, rest: rest / factor } : { count: 2 * count + 1, rest };
}

// Both parsers store each part as they read it, so that a failure leaves in z what Go leaves.

function parseQuotient(host: Host, z: RatPointer, text: GoString): boolean {
  const [numerator, denominator] = fieldsAt(z);
  const slash = text.indexOf("/");
  if (!parseInto(host, numerator, text.slice(0, slash), 0)) return false;
  const cursor = stringCursor(host, text.slice(slash + 1));
  const { magnitude } = scanMantissa(host, cursor, 0, "integer");
  setInt(host, denominator, magnitude);
  if (!isComplete(cursor) || magnitude === 0n) return false;
  setRat(host, z, lowestTerms(host, numeratorOf(z), magnitude));
  return true;
}

function parseDecimal(host: Host, z: RatPointer, text: GoString): boolean {
  const cursor = stringCursor(host, text);
  const negative = scanSign(host, cursor);
  if (hasFailed(cursor)) return false;
  const mantissa = scanMantissa(host, cursor, 0, "fraction");
  const [numerator] = fieldsAt(z);
  setSignAndMagnitude(host, numerator, intState(numerator).negative, mantissa.magnitude);
  const scale = scanScale(host, cursor, mantissa, true);
  if (!isComplete(cursor)) return false;

  const { twos, fives } = mantissa.magnitude === 0n ? { twos: 0, fives: 0 } : scale;
  if (Math.abs(fives) > MOST_FIVES || Math.abs(twos) > MOST_TWOS) return false;
  checkSize(Math.abs(twos));
  const part = (sign: number): bigint =>
    power(host, 5n, BigInt(Math.max(sign * fives, 0))) << BigInt(Math.max(sign * twos, 0));
  setRat(host, z, lowestTerms(host, (negative ? -mantissa.magnitude : mantissa.magnitude) * part(1), part(-1)));
  return true;
}
