import { identical } from "../../check/identity.ts";
import { underlying, type Type } from "../../check/types.ts";
import type { Host } from "../../run/library.ts";
import { runtimeTypeName } from "../../run/type-names.ts";
import { Complex, MarkedNaN, type Boxed, type Value } from "../../run/values.ts";
import { addressOf } from "./addresses.ts";

/** The order in which fmt prints a map's keys. */
export function compareKeys(host: Host, a: Value, b: Value, type: Type): number {
  const shape = underlying(type);
  switch (shape.kind) {
    case "struct":
    case "array": {
      const [left, right] = [a as Value[], b as Value[]];
      let order = 0;
      for (let at = 0; at < left.length && order === 0; at++) {
        order = compareKeys(host, left[at], right[at], shape.kind === "array" ? shape.element : shape.fields[at].type);
      }
      return order;
    }
    case "interface":
      return compareBoxed(host, a as Boxed | null, b as Boxed | null);
    case "pointer":
      return addressOf(host, a, shape) - addressOf(host, b, shape);
    default:
      if (a instanceof Complex && b instanceof Complex) {
        return compareScalars(a.real, b.real) || compareScalars(a.imaginary, b.imaginary);
      }
      return compareScalars(a as Scalar, b as Scalar);
  }
}

function compareBoxed(host: Host, a: Boxed | null, b: Boxed | null): number {
  if (!a || !b) return Number(a !== null) - Number(b !== null);
  if (identical(a.type, b.type)) return compareKeys(host, a.value, b.value, a.type);
  host.note("Go orders keys of different types by where the linker put the types, so its order may differ.");
  return compareScalars(runtimeTypeName(a.type), runtimeTypeName(b.type));
}

type Scalar = number | bigint | string | boolean | MarkedNaN;

/** A NaN comes before every number. */
function compareScalars(a: Scalar, b: Scalar): number {
  return a < b ? -1 : a > b ? 1 : Number(isNotANumber(b)) - Number(isNotANumber(a));
}

function isNotANumber(value: Scalar): boolean {
  return value instanceof MarkedNaN || Number.isNaN(value);
}
