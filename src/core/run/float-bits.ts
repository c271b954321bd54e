import { formatOfWidth } from "../number/float-format.ts";
import { bitsOfNumber, numberOfBits } from "../number/native-float.ts";
import type { Target } from "../target.ts";
import { type Float, MarkedNaN } from "./values.ts";

export const SIGN_BIT: bigint = 1n << 63n;
export const QUIET_BIT: bigint = 1n << 51n;
const EXPONENT_FIELD = 0x7ffn << 52n;
const LIBRARY_NAN = 0x7ff8000000000001n;
/** How many more fraction bits a float64 has than a float32. */
const WIDENING = 29n;

export function bitsOfFloat(value: Float, width: 32 | 64): bigint {
  if (typeof value === "number" && !Number.isNaN(value)) return bitsOfNumber(value, formatOfWidth(width));
  const bits = value instanceof MarkedNaN ? value.bits : LIBRARY_NAN;
  return width === 64 ? bits : ((bits & SIGN_BIT) >> 32n) | BigInt.asUintN(31, bits >> WIDENING);
}

export function floatOfBits(bits: bigint, width: 32 | 64): Float {
  const value = numberOfBits(bits, formatOfWidth(width));
  if (!Number.isNaN(value)) return value;
  if (width === 64) return new MarkedNaN(bits);
  return new MarkedNaN(((bits << 32n) & SIGN_BIT) | EXPONENT_FIELD | (BigInt.asUintN(23, bits) << WIDENING));
}

/** What the processor makes of 0/0 or Inf - Inf. */
export function hardwareNaN(target: Target): Float {
  return new MarkedNaN((target === "amd64" ? SIGN_BIT : 0n) | EXPONENT_FIELD | QUIET_BIT);
}

/** The NaN that an operation on these operands gives: one of theirs, made quiet, or else a new one. */
export function resultingNaN(operands: readonly Float[], target: Target): Float {
  const given = operands.filter((operand) => Number.isNaN(Number(operand))).map((operand) => bitsOfFloat(operand, 64));
  if (given.length === 0) return hardwareNaN(target);
  const signalling = target === "amd64" ? undefined : given.find((bits) => (bits & QUIET_BIT) === 0n);
  return new MarkedNaN((signalling ?? given[0]) | QUIET_BIT);
}
