import { type Type, underlying } from "../check/types.ts";
import { LimitReached, limits } from "../limits.ts";
import { nilDereference } from "./panics.ts";
import { unsafePointerUse } from "./reinterpretation.ts";
import { Complex, Pointer, type Value } from "./values.ts";

// Structs and arrays are the values that are changed in place and copied on assignment.

export const CELL_BYTES = 8;
export const OBJECT_BYTES = 48;

export function isAggregate(type: Type): boolean {
  const { kind } = underlying(type);
  return kind === "struct" || kind === "array";
}

/** The memory that a value of the type takes here, apart from what it points to. */
export function footprint(type: Type): number {
  const shape = underlying(type);
  if (shape.kind === "array") return OBJECT_BYTES + shape.length * footprint(shape.element);
  if (shape.kind === "struct") return shape.fields.reduce((sum, field) => sum + footprint(field.type), OBJECT_BYTES);
  return CELL_BYTES;
}

export function zeroValue(type: Type): Value {
  const shape = underlying(type);
  if (shape.kind === "struct") return shape.fields.map((field) => zeroValue(field.type));
  if (shape.kind === "array") return zeroValues(shape.element, shape.length);
  if (shape.kind !== "basic" || shape.name === "untyped nil") return null;
  if (shape.name === "unsafe.Pointer") throw unsafePointerUse();
  if (shape.name.endsWith("bool")) return false;
  if (shape.name.endsWith("string")) return "";
  return shape.name.startsWith("complex") ? new Complex(0, 0) : 0;
}

export function zeroValues(type: Type, count: number): Value[] {
  if (count * footprint(type) > limits.memoryBytes) throw new LimitReached("memory");
  if (isAggregate(type)) return Array.from({ length: count }, () => zeroValue(type));
  return new Array<Value>(count).fill(zeroValue(type));
}

export function copyValue(value: Value, type: Type): Value {
  const shape = underlying(type);
  if (shape.kind === "struct") return (value as Value[]).map((field, at) => copyValue(field, shape.fields[at].type));
  if (shape.kind !== "array") return value;
  const elements = value as Value[];
  return isAggregate(shape.element) ? elements.map((element) => copyValue(element, shape.element)) : elements.slice();
}

/** Whether a struct or array holds no other. */
function isFlat(type: Type): boolean {
  const shape = underlying(type);
  if (shape.kind === "struct") return !shape.fields.some((field) => isAggregate(field.type));
  return shape.kind === "array" && !isAggregate(shape.element);
}

/** `copyValue` for many values of one type. */
export function copier(type: Type): (value: Value) => Value {
  return isFlat(type) ? (value) => (value as Value[]).slice() : (value) => copyValue(value, type);
}

/** `overwrite` for many values of one type. */
export function overwriter(type: Type): (target: Value[], source: Value[]) => void {
  if (!isFlat(type)) return (target, source) => overwrite(target, source, type);
  return (target, source) => {
    for (let at = 0; at < source.length; at++) target[at] = source[at];
  };
}

/** Copies into an existing struct or array, so that pointers into it stay good. */
function overwrite(target: Value[], source: readonly Value[], type: Type): void {
  const shape = underlying(type);
  if (shape.kind === "struct") {
    for (let at = 0; at < source.length; at++) storeInCell(target, at, shape.fields[at].type, source[at]);
  } else if (shape.kind === "array") {
    for (let at = 0; at < source.length; at++) storeInCell(target, at, shape.element, source[at]);
  }
}

export function storeInCell(cells: Value[], index: number, type: Type, value: Value): void {
  if (Array.isArray(value) && isAggregate(type)) overwrite(cells[index] as Value[], value, type);
  else cells[index] = value;
}

export function pointerTo(cells: Value[], index: number, element: Type): Value {
  return isAggregate(element) ? cells[index] : new Pointer(cells, index);
}

/** `*pointer`. A struct or array is not copied. */
export function load(pointer: Value, element: Type): Value {
  if (pointer === null) throw nilDereference();
  return isAggregate(element) ? pointer : (pointer as Pointer).cells[(pointer as Pointer).index];
}

/** `*pointer = value`. */
export function store(pointer: Value, element: Type, value: Value): void {
  if (pointer === null) throw nilDereference();
  if (pointer instanceof Pointer) pointer.cells[pointer.index] = value;
  else overwrite(pointer as Value[], value as Value[], element);
}
