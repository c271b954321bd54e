import type { IntegerFormat } from "../number/integer.ts";
import { type Target, wordBits } from "../target.ts";
import { type BasicName, type Type, underlying } from "./types.ts";

const int8: IntegerFormat = { bits: 8, signed: true };
const int16: IntegerFormat = { bits: 16, signed: true };
const int32: IntegerFormat = { bits: 32, signed: true };
const int64: IntegerFormat = { bits: 64, signed: true };
const uint8: IntegerFormat = { bits: 8, signed: false };
const uint16: IntegerFormat = { bits: 16, signed: false };
const uint32: IntegerFormat = { bits: 32, signed: false };
const uint64: IntegerFormat = { bits: 64, signed: false };

const FIXED_WIDTH: Partial<Record<BasicName, IntegerFormat>> = {
  int8,
  int16,
  int32,
  int64,
  uint8,
  uint16,
  uint32,
  uint64,
};

/** "invalid" for a type that is not basic underneath. */
export function basicNameOf(type: Type): BasicName {
  const shape = underlying(type);
  return shape.kind === "basic" ? shape.name : "invalid";
}

export function integerFormatOf(type: Type, target: Target): IntegerFormat | undefined {
  const name = basicNameOf(type);
  if (name === "int") return wordBits(target) === 32 ? int32 : int64;
  if (name === "uint" || name === "uintptr") return wordBits(target) === 32 ? uint32 : uint64;
  return FIXED_WIDTH[name];
}

export function floatBitsOf(type: Type): 32 | 64 | undefined {
  const name = basicNameOf(type);
  return name === "float32" ? 32 : name === "float64" ? 64 : undefined;
}

export function complexPartBitsOf(type: Type): 32 | 64 | undefined {
  const name = basicNameOf(type);
  return name === "complex64" ? 32 : name === "complex128" ? 64 : undefined;
}
