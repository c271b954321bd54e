import { binary64, exactValueOfBits, type FloatFormat, roundToFormat } from "./float-format.ts";
import type { Fraction } from "./fraction.ts";

// Between JavaScript numbers and the two formats that they can hold, binary32 and binary64.
// A NaN's sign and payload do not survive in a JavaScript number.

const scratch = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));

export function bitsOfNumber(value: number, format: FloatFormat = binary64): bigint {
  if (format.fractionBits === binary64.fractionBits) {
    scratch.setFloat64(0, value);
    return scratch.getBigUint64(0);
  }
  scratch.setFloat32(0, value);
  return BigInt(scratch.getUint32(0));
}

export function numberOfBits(bits: bigint, format: FloatFormat = binary64): number {
  if (format.fractionBits === binary64.fractionBits) {
    scratch.setBigUint64(0, bits);
    return scratch.getFloat64(0);
  }
  scratch.setUint32(0, Number(bits));
  return scratch.getFloat32(0);
}

export function exactValue(finite: number): Fraction {
  const exact = exactValueOfBits(bitsOfNumber(finite), binary64);
  if (!exact) throw new RangeError(`${finite} has no exact value`);
  return exact;
}

/** Rounds once. Going through float64 first would round twice, and can land on the wrong float32. */
export function nearestNumber(exact: Fraction, format: FloatFormat = binary64): number {
  return numberOfBits(roundToFormat(exact, format).bits, format);
}
