import type { Target } from "../target.ts";
import { add, multiply } from "./fraction.ts";
import { exactValue, nearestNumber } from "./native-float.ts";

const scratch = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));

/** 2^27 + 1: multiplying by it splits a float64 into halves whose products are exact. */
const SPLITTER = 134217729;

// Between these bounds, splitting cannot overflow and a product's rounding error cannot underflow.
const LARGE = 1e298;
const SMALL = 1e-288;

/** A product below `SMALL` is less than a quarter of the last bit of anything above this. */
const ABSORBS_SMALL = 1e-270;

/** x × y + z, rounded once. With 32 bits, the operands must be numbers that binary32 holds. */
export function fusedMultiplyAdd(x: number, y: number, z: number, bits: 32 | 64 = 64): number {
  const product = x * y;
  // The product of two float32s is exact in float64.
  if (bits === 32) return Math.fround(sumRoundedToOdd(product, z));

  const size = Math.abs(product);
  if (!(size > SMALL && size + Math.abs(x) + Math.abs(y) + Math.abs(z) < LARGE)) return atExtremes(x, y, z);

  // Boldo and Melquiond's method: three floats hold the exact value, and the two small ones are added first.
  const sum = product + z;
  return sum + sumRoundedToOdd(sumError(product, z, sum), productError(x, y, product));
}

/** x × y + z as compiled Go does it: with one rounding on arm64, and with two elsewhere. */
export function multiplyAdd(x: number, y: number, z: number, target: Target): number {
  return target === "arm64" ? fusedMultiplyAdd(x, y, z) : x * y + z;
}

function atExtremes(x: number, y: number, z: number): number {
  const product = x * y;
  if (x === 0 || y === 0 || !Number.isFinite(x) || !Number.isFinite(y)) return product + z;
  if (!Number.isFinite(z) || (Math.abs(product) <= SMALL && Math.abs(z) > ABSORBS_SMALL)) return z;
  if (z === 0) return product;
  return nearestNumber(add(multiply(exactValue(x), exactValue(y)), exactValue(z)));
}

function sumError(a: number, b: number, sum: number): number {
  const partOfB = sum - a;
  return a - (sum - partOfB) + (b - partOfB);
}

function productError(x: number, y: number, product: number): number {
  const xHigh = highHalf(x);
  const yHigh = highHalf(y);
  const xLow = x - xHigh;
  const yLow = y - yHigh;
  return xHigh * yHigh - product + xHigh * yLow + xLow * yHigh + xLow * yLow;
}

function highHalf(value: number): number {
  const scaled = value * SPLITTER;
  return scaled - (scaled - value);
}

/** An inexact sum goes to the neighbour whose last bit is 1, so a later rounding cannot mistake it for a tie. */
function sumRoundedToOdd(a: number, b: number): number {
  const sum = a + b;
  const error = sumError(a, b, sum);
  if (error === 0 || Number.isNaN(error)) return sum;

  scratch.setFloat64(0, sum);
  let lowWord = scratch.getInt32(4);
  if (error < 0 !== sum < 0) {
    if (lowWord === 0) scratch.setInt32(0, scratch.getInt32(0) - 1);
    lowWord--;
  }
  scratch.setInt32(4, lowWord | 1);
  return scratch.getFloat64(0);
}
