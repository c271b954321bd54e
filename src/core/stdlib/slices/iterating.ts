import type { Type } from "../../check/types.ts";
import type { Integer } from "../../number/integer.ts";
import type { Binding, Host } from "../../run/library.ts";
import { textPanic } from "../../run/panics.ts";
import { Slice, type Closure, type Value } from "../../run/values.ts";
import { consume, sequence, type Callback } from "../sequences.ts";
import { lengthOf, overElement, readerOf, type List } from "./elements.ts";

export function iterating(host: Host): Record<string, Binding> {
  const walking = (item: (step: number, last: number, read: (index: number) => Value) => Value[]): Binding =>
    overElement(
      (element) => (slice: List) =>
        sequence(slice, function* () {
          const read = readerOf(host, slice, element);
          for (let step = 0; step < lengthOf(slice); step++) yield item(step, lengthOf(slice) - 1, read);
        }),
    );
  return {
    All: walking((step, _, read) => [step, read(step)]),
    Backward: walking((step, last, read) => [last - step, read(last - step)]),
    Values: walking((step, _, read) => [read(step)]),
    Chunk: { generic: () => chunks },
    AppendSeq: overElement((element) => (slice: List, source: Callback) => collect(host, slice, source, element)),
    Collect: {
      generic:
        ([element]) =>
        (source: Callback) =>
          collect(host, null, source, element),
    },
  };
}

export function collect(host: Host, start: List, source: Callback, element: Type, Yield?: typeof Closure): List {
  let slice = start;
  consume(source, (item) => (slice = host.append(slice, item, element)), Yield);
  return slice;
}

function chunks(slice: List, size: Integer): Closure {
  if (size < 1) throw textPanic("cannot be less than 1");
  const { cells, offset, length } = slice ?? new Slice([]);
  return sequence(slice, function* () {
    for (let at = 0; at < length; at += Number(size))
      yield [new Slice(cells, offset + at, Math.min(Number(size), length - at))];
  });
}
