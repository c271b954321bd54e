import { type Type, underlying } from "../../check/types.ts";
import { copyValue, footprint } from "../../run/aggregates.ts";
import type { Binding, Host, Native } from "../../run/library.ts";
import { Slice, type Value } from "../../run/values.ts";

export type List = Slice | null;

/** A binding for a function whose first type parameter is a slice type. */
export function overElement(make: (element: Type) => Native): Binding {
  return {
    generic([type]) {
      const shape = underlying(type);
      if (shape.kind !== "slice") throw new Error("the first type argument is not a slice");
      return make(shape.element);
    },
  };
}

export function lengthOf(slice: List): number {
  return slice?.length ?? 0;
}

/** Gives copies of elements as they are at the time of asking, and charges for the work. */
export function readerOf(host: Host, slice: List, element: Type): (index: number) => Value {
  const { cells, offset } = slice ?? new Slice([]);
  const work = footprint(element) >> 3;
  return (index) => {
    host.spend(work);
    return copyValue(cells[offset + index], element);
  };
}

/** The first index below `count` that passes, or -1. */
export function findIndex(count: number, passes: (index: number) => boolean): number {
  for (let at = 0; at < count; at++) if (passes(at)) return at;
  return -1;
}
