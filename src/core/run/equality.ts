import { identical } from "../check/identity.ts";
import { isComparable } from "../check/type-sets.ts";
import { type Type, underlying } from "../check/types.ts";
import { placeOf } from "./array-windows.ts";
import { runtimePanic } from "./panics.ts";
import { runtimeTypeName } from "./type-names.ts";
import { type Boxed, Complex, MarkedNaN, Pointer, type Value } from "./values.ts";

/** Go's `==` on two values of one type. */
export function valuesEqual(a: Value, b: Value, type: Type): boolean {
  if (a === null || b === null) return a === b;
  const shape = underlying(type);
  switch (shape.kind) {
    case "struct":
      return shape.fields.every(
        (field, at) => field.name === "_" || valuesEqual((a as Value[])[at], (b as Value[])[at], field.type),
      );
    case "array":
      return (a as Value[]).every((element, at) => valuesEqual(element, (b as Value[])[at], shape.element));
    case "interface": {
      const [left, right] = [a as Boxed, b as Boxed];
      if (!identical(left.type, right.type)) return false;
      if (!isComparable(left.type)) throw runtimePanic(`comparing uncomparable type ${runtimeTypeName(left.type)}`);
      return valuesEqual(left.value, right.value, left.type);
    }
    default:
      if (a instanceof Complex && b instanceof Complex) return a.real === b.real && a.imaginary === b.imaginary;
      if (isPointer(a) && isPointer(b)) {
        const [first, second] = [placeOf(a), placeOf(b)];
        return first.cells === second.cells && first.index === second.index;
      }
      return a === b && !(a instanceof MarkedNaN);
  }
}

/** For a value whose type is neither a struct nor an array. */
function isPointer(value: Value): value is Pointer | Value[] {
  return value instanceof Pointer || Array.isArray(value);
}

const identities = new WeakMap<object, number>();
let lastIdentity = 0;

function identityOf(object: object): number {
  let identity = identities.get(object);
  if (identity === undefined) identities.set(object, (identity = ++lastIdentity));
  return identity;
}

/** A NaN equals nothing, itself included, so each gets a key of its own. */
function numberKey(value: number): number | string {
  return Number.isNaN(value) ? `NaN${++lastIdentity}` : value;
}

/** A JavaScript map key: the same for two Go values exactly when they are equal. */
export function mapKey(value: Value, type: Type): unknown {
  if (typeof value === "number" || value instanceof MarkedNaN) return numberKey(Number(value));
  if (typeof value !== "object" || value === null) return value;
  if (value instanceof Complex) return `${numberKey(value.real)},${numberKey(value.imaginary)}`;
  const shape = underlying(type);
  const parts = value as Value[];
  switch (shape.kind) {
    case "struct":
      return shape.fields.map((field, at) => (field.name === "_" ? "" : partKey(parts[at], field.type))).join();
    case "array":
      return parts.map((element) => partKey(element, shape.element)).join();
    case "interface": {
      const boxed = value as Boxed;
      const name = runtimeTypeName(boxed.type);
      if (!isComparable(boxed.type)) throw runtimePanic(`hash of unhashable type ${name}`);
      return `${name} ${partKey(boxed.value, boxed.type)}`;
    }
    default: {
      if (!isPointer(value)) return identityOf(value);
      const { cells, index } = placeOf(value);
      return `${identityOf(cells)}+${index}`;
    }
  }
}

function partKey(value: Value, type: Type): string {
  const key = mapKey(value, type);
  return typeof key === "string" ? `${key.length}:${key}` : String(key);
}
