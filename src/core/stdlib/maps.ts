import { type MapType, type Type, underlying } from "../check/types.ts";
import { copyValue, footprint } from "../run/aggregates.ts";
import { mapKey, valuesEqual } from "../run/equality.ts";
import { MAP_ORDER_NOTE } from "../run/iteration.ts";
import type { Binding, Host, LibraryPackage, Native } from "../run/library.ts";
import { MAP_ENTRY_BYTES } from "../run/memory.ts";
import { faultPanic } from "../run/panics.ts";
import { GoMap, type MapEntry, type Value } from "../run/values.ts";
import { call, consume, OrderBlindYield, sequence, type Callback } from "./sequences.ts";

const declarations = `package maps

import "iter"

func All[Map ~map[K]V, K comparable, V any](m Map) iter.Seq2[K, V]
func Clone[M ~map[K]V, K comparable, V any](m M) M
func Collect[K comparable, V any](seq iter.Seq2[K, V]) map[K]V
func Copy[M1 ~map[K]V, M2 ~map[K]V, K comparable, V any](dst M1, src M2)
func DeleteFunc[M ~map[K]V, K comparable, V any](m M, del func(K, V) bool)
func Equal[M1, M2 ~map[K]V, K, V comparable](m1 M1, m2 M2) bool
func EqualFunc[M1 ~map[K]V1, M2 ~map[K]V2, K comparable, V1, V2 any](m1 M1, m2 M2, eq func(V1, V2) bool) bool
func Insert[Map ~map[K]V, K comparable, V any](m Map, seq iter.Seq2[K, V])
func Keys[Map ~map[K]V, K comparable, V any](m Map) iter.Seq[K]
func Values[Map ~map[K]V, K comparable, V any](m Map) iter.Seq[V]
`;

type Table = GoMap | null;
type Layout = Pick<MapType, "key" | "element">;

export const library: LibraryPackage = {
  declarations,
  missing: "",
  bind: (host) => ({
    All: walking(host, (entry) => entry),
    Keys: walking(host, ([key]) => [key]),
    Values: walking(host, ([, element]) => [element]),
    Clone: overMap((layout) => (map: Table) => map && copyInto(host, new GoMap(), map, layout)),
    Copy: overMap((layout) => (target: Table, source: Table) => {
      copyInto(host, target, source, layout);
    }),
    Insert: overMap(
      (layout) => (map: Table, source: Callback) => consume(source, (entry) => insert(host, map, entry, layout)),
    ),
    Collect: {
      generic:
        ([key, element]) =>
        (source: Callback) => {
          const map = new GoMap();
          consume(source, (entry) => insert(host, map, entry, { key, element }), OrderBlindYield);
          return map;
        },
    },
    DeleteFunc: overMap((layout) => (map: Table, test: Callback) => {
      for (const [key, element] of entriesOf(host, map, layout)) {
        const identity = mapKey(key, layout.key);
        if (call(test, key, element)) map?.entries.delete(identity);
      }
    }),
    Equal: overMap(
      (layout) => (a: Table, b: Table) => equal(host, a, b, layout, (x, y) => valuesEqual(x, y, layout.element)),
    ),
    EqualFunc: {
      generic:
        ([, , key, element, otherElement]) =>
        (a: Table, b: Table, same: Callback) =>
          equal(host, a, b, { key, element }, (x, y) => call(same, x, copyValue(y, otherElement))),
    },
  }),
};

/** A binding for a function whose first type parameter is a map type. */
function overMap(make: (layout: Layout) => Native): Binding {
  return { generic: ([type]: readonly Type[]) => make(underlying(type) as MapType) };
}

function walking(host: Host, item: (entry: MapEntry) => Value[]): Binding {
  return overMap(
    (layout) => (map: Table) =>
      sequence(map, function* (consumer) {
        if (map && map.entries.size > 1 && !(consumer instanceof OrderBlindYield)) host.note(MAP_ORDER_NOTE);
        for (const entry of entriesOf(host, map, layout)) yield item(entry);
      }),
  );
}

/** Copies of the entries, but for those added or deleted on the way. */
function* entriesOf(host: Host, map: Table, { key, element }: Layout): Generator<MapEntry> {
  if (!map) return;
  host.spend(map.entries.size);
  for (const identity of [...map.entries.keys()]) {
    const entry = map.entries.get(identity);
    if (entry) yield [copyValue(entry[0], key), copyValue(entry[1], element)];
  }
}

function insert(host: Host, map: Table, [key, element]: Value[], layout: Layout): void {
  if (!map) throw faultPanic("assignment to entry in nil map", "plainError");
  host.allocate(MAP_ENTRY_BYTES + footprint(layout.key) + footprint(layout.element));
  map.entries.set(mapKey(key, layout.key), [key, element]);
}

function copyInto(host: Host, target: Table, source: Table, layout: Layout): Table {
  for (const entry of entriesOf(host, source, layout)) insert(host, target, entry, layout);
  return target;
}

function equal(host: Host, a: Table, b: Table, layout: Layout, same: (x: Value, y: Value) => Value): boolean {
  if ((a?.entries.size ?? 0) !== (b?.entries.size ?? 0)) return false;
  for (const [key, element] of entriesOf(host, a, layout)) {
    const other = b?.entries.get(mapKey(key, layout.key));
    if (!other || !same(element, other[1])) return false;
  }
  return true;
}
