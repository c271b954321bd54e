import { gcd } from "./gcd.ts";

/** An exact rational number in lowest terms. The denominator is positive. */
export interface Fraction {
  readonly numerator: bigint;
  readonly denominator: bigint;
}

export function abs(value: bigint): bigint {
  return value < 0n ? -value : value;
}

/** The number of binary digits of the magnitude; 0 for 0. */
export function bitLength(value: bigint): number {
  const rough = Math.abs(Number(value));
  if (rough < 2 ** 32) return 32 - Math.clz32(rough);
  // Number() rounds, so near a power of two its logarithm only says where to look; past its range, halving finds the top.
  const logarithm = Math.log2(rough);
  if (Math.abs(logarithm - Math.round(logarithm)) > 1e-6) return Math.ceil(logarithm);
  let dropped = rough < Infinity ? Math.floor(logarithm) - 16 : 2 ** 30;
  const size = abs(value);
  let top: bigint;
  while ((top = size >> BigInt(dropped)) === 0n) dropped /= 2;
  return dropped + bitLength(top);
}

/** 0 for 0. */
export function trailingZeros(value: bigint): number {
  return value === 0n ? 0 : bitLength(value & -value) - 1;
}

export function fraction(numerator: bigint, denominator: bigint = 1n): Fraction {
  if (denominator === 1n) return { numerator, denominator };
  if (denominator === 0n) throw new RangeError("a fraction cannot have a zero denominator");
  const divisor = denominator < 0n ? -gcd(numerator, denominator) : gcd(numerator, denominator);
  return { numerator: numerator / divisor, denominator: denominator / divisor };
}

/** mantissa × 2^exponent. */
export function dyadic(mantissa: bigint, exponent: number): Fraction {
  if (exponent >= 0 || mantissa === 0n) return fraction(mantissa << BigInt(Math.max(exponent, 0)));
  const common = Math.min(trailingZeros(mantissa), -exponent);
  return { numerator: mantissa >> BigInt(common), denominator: 1n << BigInt(-exponent - common) };
}

export function negate(value: Fraction): Fraction {
  return { numerator: -value.numerator, denominator: value.denominator };
}

export function magnitude(value: Fraction): Fraction {
  return value.numerator < 0n ? negate(value) : value;
}

export function add(a: Fraction, b: Fraction): Fraction {
  return fraction(a.numerator * b.denominator + b.numerator * a.denominator, a.denominator * b.denominator);
}

export function subtract(a: Fraction, b: Fraction): Fraction {
  return add(a, negate(b));
}

export function multiply(a: Fraction, b: Fraction): Fraction {
  return fraction(a.numerator * b.numerator, a.denominator * b.denominator);
}

export function divide(a: Fraction, b: Fraction): Fraction {
  return fraction(a.numerator * b.denominator, a.denominator * b.numerator);
}

export function compare(a: Fraction, b: Fraction): -1 | 0 | 1 {
  const difference = a.numerator * b.denominator - b.numerator * a.denominator;
  return difference < 0n ? -1 : difference > 0n ? 1 : 0;
}

/** Toward zero. */
export function truncate(value: Fraction): bigint {
  return value.numerator / value.denominator;
}

export function floor(value: Fraction): bigint {
  return truncate(value) - (value.numerator % value.denominator < 0n ? 1n : 0n);
}

/** The e for which 2^e ≤ |value| < 2^(e+1). The value must not be zero; it need not be in lowest terms. */
export function binaryExponent({ numerator, denominator }: Fraction): number {
  const guess = bitLength(numerator) - bitLength(denominator);
  const isBelow =
    guess >= 0 ? abs(numerator) < denominator << BigInt(guess) : abs(numerator) << BigInt(-guess) < denominator;
  return isBelow ? guess - 1 : guess;
}
