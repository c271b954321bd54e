import type { Type } from "../check/types.ts";
import { footprint, zeroValues } from "../run/aggregates.ts";
import type { Host } from "../run/library.ts";
import { Slice, type Value } from "../run/values.ts";

/** `slice[start:end:max]`, for bounds that are known to be good. */
export function subslice(slice: Slice | null, start: number, end?: number, max?: number): Slice | null {
  return (
    slice &&
    new Slice(slice.cells, slice.offset + start, (end ?? slice.length) - start, (max ?? slice.capacity) - start)
  );
}

/** Zero values, counted against the memory limit. */
export function zeroes(host: Host, element: Type, count: number): Value[] {
  host.allocate(count * footprint(element));
  return zeroValues(element, count);
}
