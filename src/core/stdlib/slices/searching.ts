import type { Type } from "../../check/types.ts";
import type { Integer } from "../../number/integer.ts";
import { copyValue } from "../../run/aggregates.ts";
import { valuesEqual } from "../../run/equality.ts";
import type { Binding, Host } from "../../run/library.ts";
import type { Value } from "../../run/values.ts";
import { call, type Callback } from "../sequences.ts";
import { compare, firstPassing } from "../sort/order.ts";
import { findIndex, lengthOf, overElement, readerOf, type List } from "./elements.ts";

type Order = (a: Value, b: Value) => Integer;

export function searching(host: Host): Record<string, Binding> {
  const indexWhere = (slice: List, element: Type, passes: (value: Value) => Value): number => {
    const read = readerOf(host, slice, element);
    return findIndex(lengthOf(slice), (at) => passes(read(at)) === true);
  };
  const indexOf = (slice: List, element: Type, wanted: Value): number =>
    indexWhere(slice, element, (value) => valuesEqual(wanted, value, element));

  const compareAll = (a: List, b: List, elements: readonly Type[], order: Order): Integer => {
    const [readA, readB] = [readerOf(host, a, elements[0]), readerOf(host, b, elements[1])];
    for (let at = 0; at < Math.min(lengthOf(a), lengthOf(b)); at++) {
      const result = order(readA(at), readB(at));
      if (result !== 0) return result;
    }
    return Math.sign(lengthOf(a) - lengthOf(b));
  };
  const equalAll = (a: List, b: List, elements: readonly Type[], same: (x: Value, y: Value) => Value): boolean =>
    lengthOf(a) === lengthOf(b) && compareAll(a, b, elements, (x, y) => Number(!same(x, y))) === 0;

  const bisect = (slice: List, element: Type, order: (value: Value) => Integer): Value => {
    const read = readerOf(host, slice, element);
    const at = firstPassing(0, lengthOf(slice), (index) => order(read(index)) >= 0);
    return [at, at < lengthOf(slice) && order(read(at)) === 0];
  };

  return {
    Index: overElement((element) => (slice: List, wanted: Value) => indexOf(slice, element, wanted)),
    Contains: overElement((element) => (slice: List, wanted: Value) => indexOf(slice, element, wanted) >= 0),
    IndexFunc: overElement(
      (element) => (slice: List, test: Callback) => indexWhere(slice, element, (value) => call(test, value)),
    ),
    ContainsFunc: overElement(
      (element) => (slice: List, test: Callback) => indexWhere(slice, element, (value) => call(test, value)) >= 0,
    ),
    Equal: overElement(
      (element) => (a: List, b: List) => equalAll(a, b, [element, element], (x, y) => valuesEqual(x, y, element)),
    ),
    Compare: overElement((element) => (a: List, b: List) => compareAll(a, b, [element, element], compare)),
    EqualFunc: {
      generic: (types) => (a: List, b: List, same: Callback) =>
        equalAll(a, b, types.slice(2), (x, y) => call(same, x, y)),
    },
    CompareFunc: {
      generic: (types) => (a: List, b: List, order: Callback) =>
        compareAll(a, b, types.slice(2), (x, y) => call(order, x, y) as Integer),
    },
    BinarySearch: overElement(
      (element) => (slice: List, target: Value) => bisect(slice, element, (value) => compare(value, target)),
    ),
    BinarySearchFunc: {
      generic:
        ([, element, targetType]) =>
        (slice: List, target: Value, order: Callback) =>
          bisect(slice, element, (value) => call(order, value, copyValue(target, targetType)) as Integer),
    },
  };
}
