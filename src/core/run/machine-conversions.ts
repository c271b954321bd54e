import { binary32 } from "../number/float-format.ts";
import { abs, fraction } from "../number/fraction.ts";
import { type Integer, type IntegerFormat, integerRange, toInteger, wrap } from "../number/integer.ts";
import { nearestNumber } from "../number/native-float.ts";
import type { Target } from "../target.ts";
import { bitsOfFloat, floatOfBits, QUIET_BIT } from "./float-bits.ts";
import { type Float, MarkedNaN } from "./values.ts";

const INT32: IntegerFormat = { bits: 32, signed: true };
const UINT32: IntegerFormat = { bits: 32, signed: false };
const INT64: IntegerFormat = { bits: 64, signed: true };

/** Whether the specification defines the conversion: the value without its fraction is one of the type's. */
export function fitsInteger(value: Float, { bits, signed }: IntegerFormat): boolean {
  const whole = Math.trunc(Number(value));
  const limit = 2 ** (signed ? bits - 1 : bits);
  return whole < limit && whole >= (signed ? -limit : 0);
}

export function floatToInteger(value: Float, format: IntegerFormat, target: Target): Integer {
  const whole = Math.trunc(Number(value));
  if (fitsInteger(whole, format)) return Number.isSafeInteger(whole) ? whole + 0 : BigInt(whole);
  return toInteger(wrap(outOfRange(whole, format, target), format));
}

/** The compiler converts to a type that the processor has an instruction for, and then keeps the low bits. */
function outOfRange(whole: number, format: IntegerFormat, target: Target): bigint {
  const isNarrow = format.bits < 32 || (format.bits === 32 && format.signed);
  switch (target) {
    case "amd64": {
      const register = isNarrow ? INT32 : INT64;
      return fitsInteger(whole, register) ? BigInt(whole) : integerRange(register).min;
    }
    case "arm64":
      return saturate(whole, isNarrow ? INT32 : format.bits === 32 ? INT64 : format);
    case "arm":
      return format.bits === 64 ? inSoftware(whole) : saturate(whole, isNarrow ? INT32 : UINT32);
  }
}

function saturate(whole: number, format: IntegerFormat): bigint {
  if (Number.isNaN(whole)) return 0n;
  if (fitsInteger(whole, format)) return BigInt(whole);
  const { min, max } = integerRange(format);
  return whole < 0 ? min : max;
}

/** On arm the runtime converts to 64 bits itself. Past 2^64 only the high word is set, to a saturated uint32. */
function inSoftware(whole: number): bigint {
  return Math.abs(whole) < 2 ** 64 ? BigInt(whole) : saturate(whole, UINT32) << 32n;
}

export function integerToFloat(value: Integer, bits: 32 | 64): number {
  if (bits === 64) return Number(value);
  return typeof value === "number" ? Math.fround(value) : nearestNumber(fraction(value), binary32);
}

/**
 * On arm the runtime converts 64-bit integers to float32 itself. From 2^46 up it folds the low 23 bits into the
 * next one, and below 2^48 the float keeps that bit or rounds on it, so the result is not always the nearest.
 */
export function integerToFloat32OnArm(value: Integer): number {
  const size = abs(BigInt(value));
  if (size < 1n << 46n || BigInt.asUintN(23, size) === 0n) return integerToFloat(value, 32);
  return Math.sign(Number(value)) * Math.fround(Number(((size >> 23n) | 1n) << 23n));
}

/** Between float32 and float64, either way. */
export function resizeFloat(value: Float, bits: 32 | 64): Float {
  if (typeof value === "number" && !Number.isNaN(value)) return bits === 32 ? Math.fround(value) : value;
  return floatOfBits(bitsOfFloat(new MarkedNaN(bitsOfFloat(value, 64) | QUIET_BIT), 32), 32);
}
