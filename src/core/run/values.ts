import type { Type } from "../check/types.ts";
import type { Integer } from "../number/integer.ts";
import { goStringOfBytes, type GoString } from "../syntax/utf8.ts";

/**
 * A Go value. It does not know its type.
 *
 * | Go type | Value |
 * |---|---|
 * | integers | `Integer` |
 * | floats | `Float`; a float32 is a number that binary32 holds |
 * | complex, string, bool | `Complex`, `GoString`, `boolean` |
 * | struct, array | `Value[]` of the fields or elements, copied on assignment |
 * | pointer to a struct or array | that same `Value[]` |
 * | other pointers | `Pointer` |
 * | slice, map, function, interface | `Slice`, `GoMap`, `Closure`, `Boxed` |
 * | `nil`, of any type | `null` |
 * | a library type's field of type `opaque` | `Opaque`, or any other value; `null` at first |
 */
export type Value =
  null | boolean | Integer | Float | GoString | Complex | Value[] | Pointer | Slice | GoMap | Closure | Boxed | Opaque;

/**
 * A NaN with its bits, which JavaScript would not keep. The plain JavaScript NaN stands for `math.NaN()`.
 * In arithmetic it acts as NaN; `Number(value)` unwraps any `Float`.
 */
export class MarkedNaN {
  /** As a float64; a float32's payload sits at the top of the fraction. */
  readonly bits: bigint;

  constructor(bits: bigint) {
    this.bits = bits;
  }

  valueOf(): number {
    return NaN;
  }
}

export type Float = number | MarkedNaN;

export class Complex {
  readonly real: number;
  readonly imaginary: number;

  constructor(real: number, imaginary: number) {
    this.real = real;
    this.imaginary = imaginary;
  }
}

export class Pointer {
  readonly cells: Value[];
  readonly index: number;

  constructor(cells: Value[], index: number) {
    this.cells = cells;
    this.index = index;
  }
}

export class Slice {
  /** Filled up to `offset + capacity`. */
  readonly cells: Value[];
  readonly offset: number;
  readonly length: number;
  readonly capacity: number;

  constructor(cells: Value[], offset: number = 0, length: number = cells.length, capacity: number = length) {
    this.cells = cells;
    this.offset = offset;
    this.length = length;
    this.capacity = capacity;
  }
}

export type MapEntry = [key: Value, element: Value];

export class GoMap {
  /** By `mapKey` of the Go key, in the order of insertion. */
  readonly entries: Map<unknown, MapEntry> = new Map();
}

export class Closure {
  /** Takes over its arguments. Several results come as one array; none as `null`. */
  readonly invoke: (values: Value[]) => Value;
  /** What it keeps alive, for the count of memory in use. */
  readonly captured: readonly Value[];

  constructor(invoke: (values: Value[]) => Value, captured: readonly Value[] = []) {
    this.invoke = invoke;
    this.captured = captured;
  }
}

/** What a non-nil interface holds. The type is never an interface, and the value is never changed. */
export class Boxed {
  readonly type: Type;
  readonly value: Value;

  constructor(type: Type, value: Value) {
    this.type = type;
    this.value = value;
  }
}

/** State that a library keeps in its own form. Copying the struct around it shares it. */
export abstract class Opaque {
  /** Roughly how much memory it holds. */
  abstract byteSize(): number;
}

/** A new array of the elements; structs among them are not copied. */
export function elementsOf<Element extends Value = Value>(slice: Slice | null): Element[] {
  return slice ? (slice.cells.slice(slice.offset, slice.offset + slice.length) as Element[]) : [];
}

export function stringOfByteSlice(slice: Slice | null): GoString {
  return goStringOfBytes(elementsOf<number>(slice));
}

export function byteSliceOfString(bytes: GoString): Slice {
  const cells: Value[] = [];
  for (let at = 0; at < bytes.length; at++) cells.push(bytes.charCodeAt(at));
  return new Slice(cells);
}
