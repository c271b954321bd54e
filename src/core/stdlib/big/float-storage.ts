import type { Host } from "../../run/library.ts";
import { Opaque } from "../../run/values.ts";
import { fieldsAt } from "../methods.ts";
import { UNSET, type BigFloat } from "./float-value.ts";

class FloatState extends Opaque {
  readonly value: BigFloat;

  constructor(value: BigFloat) {
    super();
    this.value = value;
  }

  override byteSize(): number {
    return this.value.width >>> 3;
  }
}

type FloatStruct = [state: FloatState | null, mant: null, prec: 0, exp: 0];
export type FloatPointer = FloatStruct | null;

export function newFloat(): FloatStruct {
  return [null, null, 0, 0];
}

export function floatValue(x: FloatPointer): BigFloat {
  return fieldsAt(x)[0]?.value ?? UNSET;
}

export function setFloat(host: Host, z: FloatPointer, value: BigFloat): FloatPointer {
  const state = new FloatState(value);
  host.allocate(state.byteSize());
  fieldsAt(z)[0] = state;
  return z;
}
