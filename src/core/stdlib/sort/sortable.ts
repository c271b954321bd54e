import type { Type } from "../../check/types.ts";
import { copyValue, footprint, isAggregate, storeInCell } from "../../run/aggregates.ts";
import type { Host } from "../../run/library.ts";
import { Slice } from "../../run/values.ts";
import { isLess } from "./order.ts";

/** Go's `sort.Interface`. */
export interface Sortable {
  readonly length: number;
  readonly less: (i: number, j: number) => boolean;
  readonly swap: (i: number, j: number) => void;
}

/** A slice, in its natural order unless `less` is given. */
export function sortableSlice(host: Host, slice: Slice | null, element: Type, less?: Sortable["less"]): Sortable {
  const { cells, offset, length } = slice ?? new Slice([]);
  const work = footprint(element) >> 3;
  const inPlace = isAggregate(element);
  return {
    length,
    less:
      less ??
      ((i, j) => {
        const first = cells[offset + i];
        host.spend(typeof first === "string" ? 1 + (first.length >> 6) : 1);
        return isLess(first, cells[offset + j]);
      }),
    swap(i, j) {
      host.spend(work);
      // A pointer to a struct is its cell's content, which therefore has to stay where it is.
      const held = inPlace ? copyValue(cells[offset + i], element) : cells[offset + i];
      storeInCell(cells, offset + i, element, cells[offset + j]);
      storeInCell(cells, offset + j, element, held);
    },
  };
}

export function isSorted({ length, less }: Sortable): boolean {
  for (let at = length - 1; at > 0; at--) if (less(at, at - 1)) return false;
  return true;
}

export function reverse({ swap }: Sortable, start: number, end: number): void {
  for (let step = 0; start + step < end - 1 - step; step++) swap(start + step, end - 1 - step);
}

/** Moves one element down, no further than `floor`, past all that are greater. */
export function sink({ less, swap }: Sortable, from: number, floor: number): void {
  for (let at = from; at > floor && less(at, at - 1); at--) swap(at, at - 1);
}

export function insertionSort(data: Sortable, start: number, end: number): void {
  for (let at = start + 1; at < end; at++) sink(data, at, start);
}
