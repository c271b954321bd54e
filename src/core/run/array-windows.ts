import { Pointer, type Slice, type Value } from "./values.ts";

// A pointer to an array is the array's own cells. One that is converted from a slice may cover only a part of
// longer cells, so it is a window that passes reads and writes on to them.

const origins = /* @__PURE__ */ new WeakMap<readonly Value[], Pointer>();

/** What a pointer points to, named by the cells that really hold it. */
export function placeOf(pointer: Pointer | Value[]): Pointer {
  const place = pointer instanceof Pointer ? pointer : new Pointer(pointer, 0);
  const origin = origins.get(place.cells);
  return origin ? new Pointer(origin.cells, origin.index + place.index) : place;
}

/** The cells that an array keeps alive: for a window, all those behind it. */
export function cellsBehind(array: Value[]): Value[] {
  return origins.get(array)?.cells ?? array;
}

/** The first elements of a slice as an array that shares them. */
export function arrayOver(slice: Slice, length: number): Value[] {
  const origin = placeOf(new Pointer(slice.cells, slice.offset));
  const { cells, index: offset } = origin;
  if (cells.length === length) return cells;
  const isIndex = (key: string | symbol): key is string =>
    typeof key === "string" && /^\d+$/.test(key) && +key < length;
  const window = new Proxy(new Array<Value>(length), {
    has: (blank, key) => isIndex(key) || Reflect.has(blank, key),
    get: (blank, key): unknown => (isIndex(key) ? cells[offset + Number(key)] : Reflect.get(blank, key)),
    set: (_, key, value) => isIndex(key) && Reflect.set(cells, offset + Number(key), value),
  });
  origins.set(window, origin);
  return window;
}
