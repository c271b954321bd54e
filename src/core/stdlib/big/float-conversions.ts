import { binary64, decodeFloat, exponentBias, roundToFormat, type FloatFormat } from "../../number/float-format.ts";
import { abs, bitLength, type Fraction } from "../../number/fraction.ts";
import { toInteger, type Integer } from "../../number/integer.ts";
import { bitsOfNumber, numberOfBits } from "../../number/native-float.ts";
import type { Host } from "../../run/library.ts";
import { checkSize, spendOnPass } from "./budget.ts";
import { divide } from "./float-arithmetic.ts";
import {
  accuracyOf,
  assigned,
  lastBitExponent,
  MIN_EXPONENT,
  rounded,
  significantBits,
  special,
  UNSET,
  withDefaultPrecision,
  type BigFloat,
} from "./float-value.ts";

type WithAccuracy<Result> = [result: Result, accuracy: number];

/** Go fills 64 bits of mantissa from a machine number, whatever the size of a word. */
function from64Bits(host: Host, z: BigFloat, negative: boolean, magnitude: bigint, scale: number): BigFloat {
  const padding = 64 - bitLength(magnitude);
  return rounded(host, z, negative, magnitude << BigInt(padding), scale - padding);
}

/** The number is not a NaN. */
export function fromNumber(host: Host, z: BigFloat, value: number): BigFloat {
  const destination = withDefaultPrecision(z, 53);
  if (!Number.isFinite(value)) return special(destination, "infinite", value < 0);
  const { negative, significand, exponent } = decodeFloat(bitsOfNumber(value), binary64);
  return from64Bits(host, destination, negative, significand, exponent);
}

export function fromMachineInteger(host: Host, z: BigFloat, value: Integer): BigFloat {
  return from64Bits(host, withDefaultPrecision(z, 64), value < 0, abs(BigInt(value)), 0);
}

export function fromInteger(host: Host, z: BigFloat, value: bigint): BigFloat {
  return rounded(host, withDefaultPrecision(z, Math.max(bitLength(value), 64)), value < 0n, abs(value), 0);
}

export function fromFraction(host: Host, z: BigFloat, { numerator, denominator }: Fraction): BigFloat {
  if (denominator === 1n) return fromInteger(host, z, numerator);
  const [dividend, divisor] = [fromInteger(host, UNSET, numerator), fromInteger(host, UNSET, denominator)];
  return divide(host, withDefaultPrecision(z, Math.max(dividend.precision, divisor.precision)), dividend, divisor);
}

/** To the nearest, whatever the mode of x. */
export function toNumber(host: Host, x: BigFloat, format: FloatFormat): WithAccuracy<number> {
  const sign = x.negative ? -1 : 1;
  if (x.form !== "finite") return [sign * (x.form === "zero" ? 0 : Infinity), 0];
  spendOnPass(host, x.width);
  if (x.exponent === MIN_EXPONENT) {
    // Go's 32-bit exponent wraps around here, so the very smallest numbers overflow unless they round up.
    const carries = assigned(host, { ...UNSET, precision: format.fractionBits + 1 }, x).exponent > MIN_EXPONENT;
    return [sign * (carries ? 0 : Infinity), sign];
  }
  const outOfRange = 2 * exponentBias(format);
  const exponent = Math.min(Math.max(x.exponent, -outOfRange), outOfRange);
  const exact = {
    numerator: x.mantissa << BigInt(Math.max(exponent - x.width, 0)),
    denominator: 1n << BigInt(Math.max(x.width - exponent, 0)),
  };
  const { bits, rounding } = roundToFormat(exact, format);
  const result = sign * numberOfBits(bits, format);
  if (rounding.kind === "exact") return [result, 0];
  return [result, rounding.kind === "overflowed" || rounding.direction === "up" ? sign : -sign];
}

export function isInteger(x: BigFloat): boolean {
  return x.form === "finite" ? significantBits(x) <= x.exponent : x.form === "zero";
}

/** Toward zero. x is not infinite. */
export function truncated(x: BigFloat): WithAccuracy<bigint> {
  if (x.form === "zero") return [0n, 0];
  checkSize(x.exponent);
  const magnitude = x.mantissa << BigInt(lastBitExponent(x));
  return [x.negative ? -magnitude : magnitude, isInteger(x) ? 0 : accuracyOf(x.negative, "shrunk")];
}

function isAtLeastPowerOfTwo(x: BigFloat, exponent: number): boolean {
  return x.form === "infinite" || (x.form === "finite" && x.exponent > exponent);
}

export function toInt64(x: BigFloat): WithAccuracy<Integer> {
  if (!isAtLeastPowerOfTwo(x, 63)) {
    const [value, accuracy] = truncated(x);
    return [toInteger(value), accuracy];
  }
  if (!x.negative) return [2n ** 63n - 1n, -1];
  return [-(2n ** 63n), x.exponent === 64 && significantBits(x) === 1 ? 0 : 1];
}

export function toUint64(x: BigFloat): WithAccuracy<Integer> {
  if (x.negative && x.form !== "zero") return [0, 1];
  if (isAtLeastPowerOfTwo(x, 64)) return [2n ** 64n - 1n, -1];
  const [value, accuracy] = truncated(x);
  // Go says Exact for any mantissa that fits 64 bits, even that of 1.5.
  return [toInteger(value), value > 0n && significantBits(x) <= 64 ? 0 : accuracy];
}
