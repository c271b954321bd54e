export interface IntegerFormat {
  readonly bits: number;
  readonly signed: boolean;
}

/** A `number` from -(2^53 - 1) to 2^53 - 1 and never -0; a `bigint` only beyond. So `===` compares two. */
export type Integer = number | bigint;

const MOST_SAFE = 9007199254740991n;

export function toInteger(value: bigint): Integer {
  return value <= MOST_SAFE && value >= -MOST_SAFE ? Number(value) : value;
}

/** Keeps the low bits, as two's complement does. */
export function wrap(value: bigint, { bits, signed }: IntegerFormat): bigint {
  return signed ? BigInt.asIntN(bits, value) : BigInt.asUintN(bits, value);
}

export function integerRange({ bits, signed }: IntegerFormat): { min: bigint; max: bigint } {
  const span = 1n << BigInt(signed ? bits - 1 : bits);
  return { min: signed ? -span : 0n, max: span - 1n };
}
