import { integerRange, wrap } from "../../number/integer.ts";

export interface IntegerReading {
  readonly type: string;
  readonly value: bigint;
  /** As `%b` prints it. */
  readonly binary: string;
  /** What each place is worth, from the left. */
  readonly places: readonly bigint[];
  /** From 0 at the lowest signed value to 1 at the highest unsigned one. */
  readonly at: number;
}

/** The low bits of a value in two's complement, most significant first. */
export function storedBits(value: bigint | number, width: number): string {
  return BigInt.asUintN(width, BigInt(value)).toString(2).padStart(width, "0");
}

function reading(bits: string, signed: boolean): IntegerReading {
  const width = bits.length;
  const value = wrap(BigInt(`0b${bits}`), { bits: width, signed });
  const lowest = integerRange({ bits: width, signed: true }).min;
  const highest = integerRange({ bits: width, signed: false }).max;
  return {
    type: `${signed ? "int" : "uint"}${width}`,
    value,
    binary: value.toString(2),
    places: Array.from(bits, (_, index) => wrap(1n << BigInt(width - 1 - index), { bits: width, signed })),
    at: Number(value - lowest) / Number(highest - lowest),
  };
}

export function bothReadings(bits: string): { unsigned: IntegerReading; signed: IntegerReading } {
  return { unsigned: reading(bits, false), signed: reading(bits, true) };
}
