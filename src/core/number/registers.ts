import type { Integer } from "./integer.ts";

// Two 64-bit registers, 0 and 1. Converting between numbers and BigInts is slow, but passing either through memory
// is not, and engines turn BigInt arithmetic that goes from memory to memory into single instructions.

const memory = /* @__PURE__ */ new ArrayBuffer(16);
export const int64s: BigInt64Array = /* @__PURE__ */ new BigInt64Array(memory);
export const uint64s: BigUint64Array = /* @__PURE__ */ new BigUint64Array(memory);
const words = /* @__PURE__ */ new Int32Array(memory);

/** Which of a register's two words is the high one hangs on the machine's byte order. */
const HIGH = /* @__PURE__ */ (() => new Int32Array(BigInt64Array.of(1n).buffer)[0])();
const LOW = 1 - HIGH;
const WORD = 4294967296;

/** Keeps the low 64 bits of a whole number of any size. */
export function setRegister(register: number, value: Integer): void {
  if (typeof value === "number") setWords(register, Math.floor(value / WORD), value);
  else int64s[register] = value;
}

export function setWords(register: number, high: number, low: number): void {
  words[2 * register + HIGH] = high;
  words[2 * register + LOW] = low;
}

/** Both words come as int32 values. */
export function highWord(register: number): number {
  return words[2 * register + HIGH];
}

export function lowWord(register: number): number {
  return words[2 * register + LOW];
}

/** What register 0 holds. */
export function registerResult(signed: boolean): Integer {
  const rounded = (signed ? words[HIGH] : words[HIGH] >>> 0) * WORD + (words[LOW] >>> 0);
  if (Math.abs(rounded) <= Number.MAX_SAFE_INTEGER) return rounded;
  return signed ? int64s[0] : uint64s[0];
}
