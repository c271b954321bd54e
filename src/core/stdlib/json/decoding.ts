import { underlying, type Type } from "../../check/types.ts";
import { footprint, pointerTo, zeroValue } from "../../run/aggregates.ts";
import type { BoundMethod, Host } from "../../run/library.ts";
import { Boxed, Pointer } from "../../run/values.ts";
import type { GoString } from "../../syntax/utf8.ts";
import { byteSliceOf } from "../streams.ts";
import { Abandoned, describeType, jsonError, shortTypeName, type TypeErrorFields } from "./errors.ts";
import { addressOf, hookOf, placeHolding, pointee, valueAt, type Place } from "./places.ts";

export interface DecodeOptions {
  usesNumber?: boolean;
  rejectsUnknownFields?: boolean;
}

/** The state of one `Unmarshal` or `Decode`. */
export interface Decoding {
  readonly host: Host;
  readonly text: GoString;
  readonly options: DecodeOptions;
  /** The innermost struct being filled, and the field names from the root. */
  within?: { readonly struct: Type; readonly path: GoString };
  /** Most errors do not stop the decoding, and the first of them is reported. */
  firstError: Boxed | null;
}

/** A type error gains the field in which it arose, also when it comes from a program's own method. */
function located({ host, within }: Decoding, error: Boxed): Boxed {
  const { type } = error;
  if (within && type.kind === "pointer" && type.element === host.type("encoding/json", "UnmarshalTypeError")) {
    const fields = error.value as TypeErrorFields;
    fields[3] = shortTypeName(within.struct);
    fields[4] = within.path + (fields[4] && `.${fields[4]}`);
  }
  return error;
}

export function complain(decoding: Decoding, error: Boxed): void {
  decoding.firstError ??= located(decoding, error);
}

export function complainOfType(decoding: Decoding, found: GoString, wanted: Type, offset: number): void {
  complain(decoding, jsonError(decoding.host, "UnmarshalTypeError", found, describeType(wanted), offset, "", ""));
}

export function callHook(decoding: Decoding, hook: BoundMethod, text: GoString): void {
  const error = hook.invoke(byteSliceOf(decoding.host, text)) as Boxed | null;
  if (error) throw new Abandoned(located(decoding, error));
}

export type Destination =
  { readonly kind: "place"; readonly place: Place } | { readonly kind: "json" | "text"; readonly hook: BoundMethod };

function hookDestination(host: Host, pointer: Boxed, isNull: boolean): Destination | undefined {
  const json = hookOf(host, pointer, "UnmarshalJSON");
  if (json) return { kind: "json", hook: json };
  const text = isNull ? undefined : hookOf(host, pointer, "UnmarshalText");
  return text && { kind: "text", hook: text };
}

export function allocateAt(host: Host, { cells, index }: Place, element: Type): void {
  if (cells[index] !== null) return;
  host.allocate(footprint(element));
  cells[index] = pointerTo([zeroValue(element)], 0, element);
}

/** The pointer in an interface, when Go decodes into what it points to instead of replacing it. */
function heldPointer(place: Place, isNull: boolean): Boxed | undefined {
  const held = valueAt(place);
  if (!(held instanceof Boxed) || held.value === null) return undefined;
  const shape = underlying(held.type);
  if (shape.kind !== "pointer" || (isNull && underlying(shape.element).kind !== "pointer")) return undefined;
  const pointsToItself =
    held.value instanceof Pointer && held.value.cells === place.cells && held.value.index === place.index;
  return pointsToItself ? undefined : held;
}

/**
 * Follows pointers, making them where they are nil, as far as a method that decodes or a place for the value.
 * A null stops at the first pointer that can be set to nil, which the one given to `Unmarshal` cannot.
 */
export function destinationOf(host: Host, start: Place, isNull: boolean, isRoot: boolean): Destination {
  const own = start.type.kind === "named" && hookDestination(host, addressOf(start), isNull);
  if (own) return own;
  let [place, isSettable] = [start, !isRoot];
  for (;;) {
    host.spend(10);
    const held = heldPointer(place, isNull);
    if (held) [place, isSettable] = [placeHolding(held.type, held.value), false];
    const shape = underlying(place.type);
    if (shape.kind !== "pointer" || (isNull && isSettable)) return { kind: "place", place };
    allocateAt(host, place, shape.element);
    const hooked = hookDestination(host, new Boxed(place.type, valueAt(place)), isNull);
    if (hooked) return hooked;
    [place, isSettable] = [pointee(valueAt(place), shape.element), true];
  }
}
