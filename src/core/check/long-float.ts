import { abs, bitLength, type Fraction } from "../number/fraction.ts";
import type { LongFloat } from "./constant.ts";

export const PRECISION = 512;

/** The exponent has 32 bits. */
export const HIGHEST_EXPONENT: number = 2 ** 31 - 1;

/** The e for which 2^(e-1) ≤ |value| < 2^e; 0 for 0. */
export function magnitudeExponent({ mantissa, exponent }: LongFloat): number {
  return mantissa === 0n ? 0 : bitLength(mantissa) + exponent;
}

/** To the nearest, and a tie to the even neighbour. */
export function roundLong(mantissa: bigint, exponent: number, precision: number = PRECISION): LongFloat {
  const excess = bitLength(mantissa) - precision;
  if (excess <= 0) return { mantissa, exponent: mantissa === 0n ? 0 : exponent };
  const shift = BigInt(excess);
  const kept = mantissa >> shift;
  const rest = mantissa - (kept << shift);
  const half = 1n << (shift - 1n);
  const grows = rest > half || (rest === half && (kept & 1n) === 1n);
  return { mantissa: grows ? kept + 1n : kept, exponent: exponent + excess };
}

export function addLong(a: LongFloat, b: LongFloat): LongFloat {
  if (a.mantissa === 0n || b.mantissa === 0n) return a.mantissa === 0n ? b : a;
  // Lining up 1e600000000 with 1 would take two billion bits.
  const gap = magnitudeExponent(a) - magnitudeExponent(b);
  if (Math.abs(gap) > 2 * PRECISION) return gap > 0 ? a : b;
  const exponent = Math.min(a.exponent, b.exponent);
  const aligned = (value: LongFloat): bigint => value.mantissa << BigInt(value.exponent - exponent);
  return roundLong(aligned(a) + aligned(b), exponent);
}

export function multiplyLong(a: LongFloat, b: LongFloat, precision: number = PRECISION): LongFloat {
  return roundLong(a.mantissa * b.mantissa, a.exponent + b.exponent, precision);
}

export function divideLong(a: LongFloat, b: LongFloat): LongFloat {
  const scale = Math.max(0, PRECISION + 2 + bitLength(b.mantissa) - bitLength(a.mantissa));
  const [dividend, divisor] = [abs(a.mantissa) << BigInt(scale), abs(b.mantissa)];
  // A last 1 stands for the remainder, so that the quotient is never mistaken for a tie.
  const quotient = ((dividend / divisor) << 1n) | (dividend % divisor === 0n ? 0n : 1n);
  const isNegative = a.mantissa < 0n !== b.mantissa < 0n;
  return roundLong(isNegative ? -quotient : quotient, a.exponent - b.exponent - scale - 1);
}

export function longOfFraction({ numerator, denominator }: Fraction): LongFloat {
  return divideLong({ mantissa: numerator, exponent: 0 }, { mantissa: denominator, exponent: 0 });
}
