import type { Type } from "../../check/types.ts";
import type { Integer } from "../../number/integer.ts";
import { copyValue, footprint, storeInCell, zeroValue } from "../../run/aggregates.ts";
import { valuesEqual } from "../../run/equality.ts";
import type { Binding, Host } from "../../run/library.ts";
import { textPanic } from "../../run/panics.ts";
import { checkBounds, snapshot } from "../../run/slices.ts";
import { elementsOf, Slice, type Value } from "../../run/values.ts";
import { wordBits } from "../../target.ts";
import { call, type Callback } from "../sequences.ts";
import { subslice, zeroes } from "../subslices.ts";
import { lengthOf, overElement, readerOf, type List } from "./elements.ts";

export function editing(host: Host): Record<string, Binding> {
  return {
    Insert: overElement((element) => (slice: List, at: number, values: List) => {
      checkBounds([at, lengthOf(slice)], lengthOf(slice), "capacity");
      return splice(host, slice, element, at, at, values);
    }),
    Delete: overElement((element) => (slice: List, start: number, end: number) => {
      checkBounds([start, end, lengthOf(slice)], lengthOf(slice), "capacity");
      return splice(host, slice, element, start, end, null);
    }),
    Replace: overElement((element) => (slice: List, start: number, end: number, values: List) => {
      checkBounds([start, end], slice?.capacity ?? 0, "capacity");
      checkBounds([end, lengthOf(slice)], lengthOf(slice), "capacity");
      return splice(host, slice, element, start, end, values);
    }),
    DeleteFunc: overElement(
      (element) => (slice: List, test: Callback) => discard(host, slice, element, (at, read) => call(test, read(at))),
    ),
    Compact: overElement(
      (element) => (slice: List) =>
        discard(host, slice, element, (at, read) => at > 0 && valuesEqual(read(at), read(at - 1), element)),
    ),
    CompactFunc: overElement(
      (element) => (slice: List, same: Callback) =>
        discard(host, slice, element, (at, read) => at > 0 && call(same, read(at), read(at - 1))),
    ),
    Clone: overElement((element) => (slice: List) => slice && host.append(new Slice([]), elementsOf(slice), element)),
    Clip: { generic: () => (slice: List) => subslice(slice, 0, lengthOf(slice), lengthOf(slice)) },
    Grow: overElement((element) => (slice: List, count: Integer) => grow(host, slice, element, Number(count))),
    Concat: overElement((element) => (lists: List) => {
      const parts = elementsOf<List>(lists);
      const total = parts.reduce((sum, part) => sum + lengthOf(part), 0);
      return parts.reduce((all, part) => host.append(all, elementsOf(part), element), grow(host, null, element, total));
    }),
    Repeat: overElement((element) => (slice: List, count: Integer) => {
      if (count < 0) throw textPanic("cannot be negative");
      const values = elementsOf(slice);
      const total = BigInt(values.length) * BigInt(count);
      if (total >= 2 ** (wordBits(host.target) - 1)) throw textPanic("the result of (len(x) * count) overflows");
      host.allocate(Number(total) * footprint(element));
      return new Slice(
        Array.from({ length: Number(total) }, (_, at) => copyValue(values[at % values.length], element)),
      );
    }),
  };
}

/** Puts `values` in place of the elements from `start` up to `end`, in the same array if they fit. */
function splice(host: Host, slice: List, element: Type, start: number, end: number, values: List): List {
  const tail = snapshot(values, element).concat(snapshot(subslice(slice, end), element));
  return zeroBeyond(slice, host.append(subslice(slice, 0, start), tail, element), element);
}

/** Closes the gaps left by the elements that `isUnwanted` picks. */
function discard(
  host: Host,
  slice: List,
  element: Type,
  isUnwanted: (index: number, read: (index: number) => Value) => Value,
): List {
  if (!slice) return null;
  const read = readerOf(host, slice, element);
  let kept = 0;
  for (let at = 0; at < slice.length; at++) {
    if (!isUnwanted(at, read)) storeInCell(slice.cells, slice.offset + kept++, element, read(at));
  }
  return zeroBeyond(slice, subslice(slice, 0, kept), element);
}

/** Go clears what a shortened slice leaves behind, and the original can see that. */
function zeroBeyond(original: List, result: List, element: Type): List {
  if (!original) return result;
  const zero = zeroValue(element);
  for (let at = lengthOf(result); at < original.length; at++)
    storeInCell(original.cells, original.offset + at, element, zero);
  return result;
}

function grow(host: Host, slice: List, element: Type, count: number): List {
  if (count < 0) throw textPanic("cannot be negative");
  const { length, capacity } = slice ?? new Slice([]);
  if (length + count <= capacity) return slice;
  return subslice(
    host.append(subslice(slice, 0, capacity), zeroes(host, element, length + count - capacity), element),
    0,
    length,
  );
}
