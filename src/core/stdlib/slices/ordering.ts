import { floatBitsOf } from "../../check/numeric.ts";
import type { Type } from "../../check/types.ts";
import type { Integer } from "../../number/integer.ts";
import { copyValue } from "../../run/aggregates.ts";
import { floatExtreme } from "../../run/float-arithmetic.ts";
import type { Binding, Host } from "../../run/library.ts";
import { textPanic } from "../../run/panics.ts";
import type { Float, Value } from "../../run/values.ts";
import { call, OrderBlindYield, type Callback } from "../sequences.ts";
import { compare } from "../sort/order.ts";
import { isSorted, reverse, sortableSlice, type Sortable } from "../sort/sortable.ts";
import { sortStable } from "../sort/stable.ts";
import { sortUnstable } from "../sort/unstable.ts";
import { lengthOf, overElement, readerOf, type List } from "./elements.ts";
import { collect } from "./iterating.ts";

export function ordering(host: Host): Record<string, Binding> {
  const sortable = (slice: List, element: Type, order?: Callback): Sortable => {
    if (order === undefined) return sortableSlice(host, slice, element);
    const read = readerOf(host, slice, element);
    return sortableSlice(host, slice, element, (i, j) => (call(order, read(i), read(j)) as Integer) < 0);
  };
  const inPlace = (act: (data: Sortable) => unknown): Binding =>
    overElement((element) => (slice: List, order?: Callback) => act(sortable(slice, element, order)) as Value);
  const collected = (sort: (data: Sortable) => void): Binding => ({
    generic:
      ([element]) =>
      (source: Callback, order?: Callback) => {
        const slice = collect(host, null, source, element, order === undefined ? OrderBlindYield : undefined);
        sort(sortable(slice, element, order));
        return slice;
      },
  });

  const extreme = (name: string, sign: 1 | -1): Binding =>
    overElement((element) => (slice: List, order?: Callback) => {
      if (lengthOf(slice) === 0) throw textPanic(`slices.${name}: empty list`);
      const pickFloat = floatBitsOf(element) && floatExtreme(sign > 0 ? "max" : "min", host.target);
      const read = readerOf(host, slice, element);
      let best = read(0);
      for (let at = 1; at < lengthOf(slice); at++) {
        if (order === undefined && pickFloat) {
          best = pickFloat(best as Float, read(at) as Float);
          continue;
        }
        const result = order === undefined ? compare(read(at), best) : call(order, read(at), copyValue(best, element));
        if (sign * Number(result) > 0) best = read(at);
      }
      return best;
    });

  return {
    Sort: inPlace(sortUnstable),
    SortFunc: inPlace(sortUnstable),
    SortStableFunc: inPlace(sortStable),
    IsSorted: inPlace(isSorted),
    IsSortedFunc: inPlace(isSorted),
    Reverse: inPlace((data) => reverse(data, 0, data.length)),
    Sorted: collected(sortUnstable),
    SortedFunc: collected(sortUnstable),
    SortedStableFunc: collected(sortStable),
    Min: extreme("Min", -1),
    Max: extreme("Max", 1),
    MinFunc: extreme("MinFunc", -1),
    MaxFunc: extreme("MaxFunc", 1),
  };
}
