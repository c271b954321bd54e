import { abs, bitLength } from "../../number/fraction.ts";
import type { Host } from "../../run/library.ts";
import { Opaque } from "../../run/values.ts";
import { fieldsAt } from "../methods.ts";
import { checkSize, spendOnPass } from "./budget.ts";

/** The value of an Int. A change to the Int replaces it, so Ints can share one. */
export class IntState extends Opaque {
  readonly value: bigint;
  readonly bits: number;
  /** Go keeps the sign apart from the digits, and GCD and a failed SetString can leave it set on a zero. */
  readonly negative: boolean;
  /** On a Rat's numerator: a denominator that is known to have no factor in common with it. */
  coprime: IntState | undefined = undefined;

  constructor(value: bigint, negative: boolean = value < 0n) {
    super();
    this.value = value;
    this.bits = bitLength(value);
    this.negative = negative;
  }

  override byteSize(): number {
    return this.bits >>> 3;
  }
}

export type IntStruct = [state: IntState | null, abs: null];
export type IntPointer = IntStruct | null;

const ZERO = /* @__PURE__ */ new IntState(0n);

export function newInt(): IntStruct {
  return [null, null];
}

export function intState(x: IntPointer): IntState {
  return fieldsAt(x)[0] ?? ZERO;
}

export function intValue(x: IntPointer): bigint {
  return intState(x).value;
}

export function intMagnitude(x: IntPointer): bigint {
  return abs(intValue(x));
}

export function setInt(host: Host, z: IntPointer, value: bigint, negative?: boolean): IntStruct {
  const struct = fieldsAt(z);
  const state = new IntState(value, negative);
  checkSize(state.bits);
  spendOnPass(host, state.bits);
  host.allocate(state.byteSize());
  struct[0] = state;
  return struct;
}

export function setSignAndMagnitude(host: Host, z: IntPointer, negative: boolean, magnitude: bigint): IntStruct {
  return setInt(host, z, negative ? -magnitude : magnitude, negative);
}

export function copyInt(z: IntPointer, x: IntPointer): IntPointer {
  if (z !== x) fieldsAt(z)[0] = intState(x);
  return z;
}
