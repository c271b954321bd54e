import { basicNameOf, floatBitsOf, integerFormatOf } from "../../check/numeric.ts";
import type { Type } from "../../check/types.ts";
import type { IntegerFormat } from "../../number/integer.ts";
import type { Target } from "../../target.ts";
import { type Bytes, constant, F32, F64, I32, I64, op } from "./wasm.ts";

/** Thrown at code that only the closures can run. */
export class Untranslatable extends Error {}

/** How WebAssembly holds a value. An integer of any width is an i64, extended by its sign or with zeros. */
export interface Scalar {
  readonly wasm: number;
  readonly format?: IntegerFormat;
}

export function scalarOf(type: Type, target: Target): Scalar {
  const format = integerFormatOf(type, target);
  if (format) return { wasm: I64, format };
  if (basicNameOf(type).endsWith("bool")) return { wasm: I32 };
  const bits = floatBitsOf(type);
  // arm64 may fuse a float operation with one outside the loop.
  if (!bits || target === "arm64") throw new Untranslatable();
  return { wasm: bits === 32 ? F32 : F64 };
}

/** Keeps the bits of the i64 on the stack that the format holds. */
export function wrapping({ bits, signed }: IntegerFormat): Bytes {
  const spare = constant(I64, 64 - bits);
  return bits === 64 ? [] : [spare, op.shiftLeft, spare, signed ? op.shiftRight : op.shiftRightUnsigned];
}
