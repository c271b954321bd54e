import { underlying, type PointerType, type Type } from "../../check/types.ts";
import { LimitReached } from "../../limits.ts";
import { pointerTo } from "../../run/aggregates.ts";
import type { BoundMethod, Host } from "../../run/library.ts";
import { Boxed, Pointer, type Value } from "../../run/values.ts";
import { methodWithSignature } from "../methods.ts";

/** Where a value of a known type is kept. A struct or an array is changed in place, never replaced. */
export interface Place {
  readonly type: Type;
  readonly cells: Value[];
  readonly index: number;
}

export function placeHolding(type: Type, value: Value): Place {
  return { type, cells: [value], index: 0 };
}

export function valueAt({ cells, index }: Place): Value {
  return cells[index];
}

/** The pointer is not nil. */
export function pointee(pointer: Value, element: Type): Place {
  return pointer instanceof Pointer
    ? { type: element, cells: pointer.cells, index: pointer.index }
    : placeHolding(element, pointer);
}

const pointerTypes = /* @__PURE__ */ new WeakMap<Type, PointerType>();

export function addressOf({ type, cells, index }: Place): Boxed {
  let pointerType = pointerTypes.get(type);
  if (!pointerType) pointerTypes.set(type, (pointerType = { kind: "pointer", element: type }));
  return new Boxed(pointerType, pointerTo(cells, index, type));
}

const HOOK_SIGNATURES = {
  MarshalJSON: "func() ([]uint8, error)",
  MarshalText: "func() ([]uint8, error)",
  UnmarshalJSON: "func([]uint8) error",
  UnmarshalText: "func([]uint8) error",
  IsZero: "func() bool",
} as const;

export type HookName = keyof typeof HOOK_SIGNATURES;

/** A method through which a type takes charge of its own JSON. */
export function hookOf(host: Host, receiver: Boxed, name: HookName): BoundMethod | undefined {
  return methodWithSignature(host, receiver, name, HOOK_SIGNATURES[name]);
}

export function isNumberType(type: Type): boolean {
  return type.kind === "named" && type.packagePath === "encoding/json" && type.name === "Number";
}

export function isEmptyInterface(type: Type): boolean {
  const shape = underlying(type);
  return shape.kind === "interface" && shape.methods.length === 0;
}

const MOST_DEPTH = 1000;

/** Go's stack grows as needed; JavaScript's does not. */
export function deeper(depth: number): number {
  if (depth >= MOST_DEPTH) throw new LimitReached("call depth");
  return depth + 1;
}
