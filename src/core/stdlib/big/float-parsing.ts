import { bitLength } from "../../number/fraction.ts";
import type { Host } from "../../run/library.ts";
import type { Boxed } from "../../run/values.ts";
import type { GoString } from "../../syntax/utf8.ts";
import { wordBits } from "../../target.ts";
import { newError } from "../new-error.ts";
import { quoteRune } from "../strconv/quote.ts";
import { divide, multiply } from "./float-arithmetic.ts";
import { fromInteger, fromMachineInteger } from "./float-conversions.ts";
import { floatValue, setFloat, type FloatPointer } from "./float-storage.ts";
import {
  assigned,
  MAX_EXPONENT,
  MAX_PRECISION,
  MIN_EXPONENT,
  scaled,
  special,
  UNSET,
  withDefaultPrecision,
  type BigFloat,
} from "./float-value.ts";
import { hasFailed, scanMantissa, scanScale, scanSign, stringCursor, takeAny, type Cursor } from "./scanner.ts";

/** 5^27 is the last power that fits 64 bits. */
const MOST_EXACT_FIVES = 27;

export function parseFloatInto(
  host: Host,
  z: FloatPointer,
  text: GoString,
  base: number,
): [FloatPointer, number, Boxed | null] {
  if (/^[+-]?[Ii]nf$/.test(text))
    return [setFloat(host, z, special(floatValue(z), "infinite", text[0] === "-")), 0, null];
  const cursor = stringCursor(host, text);
  const actualBase = scanFloatInto(host, z, cursor, base);
  if (hasFailed(cursor)) return [null, actualBase, cursor.error];
  const extra = takeAny(cursor);
  const error = extra ? newError(host, `expected end of string, found ${quoteRune(extra.charCodeAt(0))}`) : null;
  return [z, actualBase, error];
}

/** Returns the mantissa's base. A failure leaves a zero in z. */
export function scanFloatInto(host: Host, z: FloatPointer, cursor: Cursor, base: number): number {
  const negative = scanSign(host, cursor);
  setFloat(host, z, { ...floatValue(z), form: "zero", negative });
  if (hasFailed(cursor)) return 0;
  const mantissa = scanMantissa(host, cursor, base, "fraction");
  if (hasFailed(cursor)) return mantissa.base;
  const { twos, fives } = scanScale(host, cursor, mantissa, base === 0);
  const exponent = bitLength(mantissa.magnitude) + twos;
  if (mantissa.magnitude !== 0n && (exponent < MIN_EXPONENT || exponent > MAX_EXPONENT)) {
    cursor.error ??= newError(host, "exponent overflow");
  }
  if (hasFailed(cursor)) return mantissa.base;

  const exact = { ...scaled(host, fromInteger(host, UNSET, mantissa.magnitude), twos), negative };
  setFloat(host, z, timesPowerOfFive(host, withDefaultPrecision(floatValue(z), 64), exact, fives));
  return mantissa.base;
}

/**
 * Go's power of five has only 64 bits more than z, so the result can miss the correctly rounded one, and its
 * accuracy can be wrong. The same roundings are made here.
 */
function timesPowerOfFive(host: Host, z: BigFloat, x: BigFloat, fives: number): BigFloat {
  if (fives === 0 || x.form === "zero") return assigned(host, z, x);
  const exactCount = Math.min(Math.abs(fives), MOST_EXACT_FIVES);
  let power = fromMachineInteger(host, widened(host, z), 5n ** BigInt(exactCount));
  let square = fromMachineInteger(host, widened(host, power), 5);
  for (let count = Math.abs(fives) - exactCount; count > 0; count = Math.floor(count / 2)) {
    if (count % 2 === 1) power = multiply(host, power, power, square);
    if (count > 1) square = multiply(host, square, square, square);
  }
  return fives < 0 ? divide(host, z, x, power) : multiply(host, z, x, power);
}

/** The sum is a `uint`, which wraps on a 32-bit target. */
function widened(host: Host, { precision }: BigFloat): BigFloat {
  return { ...UNSET, precision: Math.min((precision + 64) % 2 ** wordBits(host.target), MAX_PRECISION) };
}
