import { type IntegerFormat, wrap } from "../number/integer.ts";

const uint64: IntegerFormat = { bits: 64, signed: false };
const javaLong: IntegerFormat = { bits: 64, signed: true };

/** A result laid over a uint64. */
export interface BoxedValue {
  /** What the arithmetic gives with no limit on its width. */
  readonly exact: bigint;
  /** What the low 64 bits read as. */
  readonly stored: bigint;
  /** The byte to the left of the box, in two's complement. */
  readonly outside: string;
  readonly inside: string;
  readonly fits: boolean;
}

/** `1 << count`, and that less 1. */
export interface ShiftRoad {
  readonly shifted: BoxedValue;
  readonly decremented: BoxedValue;
}

function boxed(exact: bigint): BoxedValue {
  const stored = wrap(exact, uint64);
  const digits = BigInt.asUintN(72, exact).toString(2).padStart(72, "0");
  return { exact, stored, outside: digits.slice(0, 8), inside: digits.slice(8), fits: stored === exact };
}

/** The count is from 0 to 71. */
export function shiftRoads(count: number): { constant: ShiftRoad; variable: ShiftRoad } {
  const shifted = boxed(1n << BigInt(count));
  return {
    constant: { shifted, decremented: boxed(shifted.exact - 1n) },
    variable: { shifted, decremented: boxed(shifted.stored - 1n) },
  };
}

/** `1 << count - 1` as each language reads it: Go with constants, C with `1ULL` and Java with `1L`. */
export interface ShiftReadings {
  readonly go: { readonly shifted: bigint; readonly result: bigint };
  /** The count that C and Java shift by. */
  readonly reducedCount: number;
  /** Undefined where C leaves it so. */
  readonly c: bigint | undefined;
  readonly java: { readonly maskedCount: number; readonly result: bigint };
}

/** The count is at least 1. */
export function shiftReadings(count: number): ShiftReadings {
  const shifted = 1n << BigInt(count);
  const reducedCount = count - 1;
  const maskedCount = reducedCount & 63;
  return {
    go: { shifted, result: shifted - 1n },
    reducedCount,
    c: reducedCount < 64 ? 1n << BigInt(reducedCount) : undefined,
    java: { maskedCount, result: wrap(1n << BigInt(maskedCount), javaLong) },
  };
}
