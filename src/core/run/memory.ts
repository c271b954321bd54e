import { CELL_BYTES, OBJECT_BYTES } from "./aggregates.ts";
import { cellsBehind } from "./array-windows.ts";
import { Boxed, Closure, GoMap, Opaque, Pointer, Slice, type Value } from "./values.ts";

export const MAP_ENTRY_BYTES = 128;
export const CLOSURE_BYTES = 512;
const STRING_BYTES = 24;

/** Shorter strings are counted at each use, which is cheaper than remembering them. */
const SHARED_STRING_LENGTH = 64;

/** Measuring a large BigInt exactly would take as long as printing it. */
function bigIntBytes(value: bigint): number {
  let bytes = 16;
  while (BigInt.asIntN(bytes * 8, value) !== value) bytes *= 2;
  return bytes;
}

/** Roughly how much memory the roots keep alive. It stops counting once past `enough`. */
export function reachableBytes(roots: readonly Value[], enough: number): number {
  const seen = new Set<unknown>();
  const isNew = (value: unknown): boolean => seen.size < seen.add(value).size;
  const pending: (readonly Value[])[] = [roots];
  let bytes = 0;

  function visit(value: Value): void {
    if (typeof value === "string") {
      if (value.length < SHARED_STRING_LENGTH || isNew(value)) bytes += STRING_BYTES + value.length;
    } else if (typeof value === "bigint") bytes += bigIntBytes(value);
    else if (typeof value !== "object" || value === null) return;
    else if (value instanceof Slice || value instanceof Pointer) visit(value.cells);
    else if (Array.isArray(value) && cellsBehind(value) !== value) visit(cellsBehind(value));
    else if (value instanceof Boxed && typeof value.value !== "object") {
      bytes += OBJECT_BYTES;
      visit(value.value);
    } else if (isNew(value)) {
      bytes += value instanceof Closure ? CLOSURE_BYTES : OBJECT_BYTES;
      if (Array.isArray(value)) pending.push(value);
      else if (value instanceof Boxed) pending.push([value.value]);
      else if (value instanceof Closure) pending.push(value.captured);
      else if (value instanceof Opaque) bytes += value.byteSize();
      else if (value instanceof GoMap) {
        bytes += value.entries.size * MAP_ENTRY_BYTES;
        for (const entry of value.entries.values()) pending.push(entry);
      }
    }
  }

  for (let cells = pending.pop(); cells && bytes <= enough; cells = pending.pop()) {
    bytes += cells.length * CELL_BYTES;
    for (let at = 0; at < cells.length && bytes <= enough; at++) visit(cells[at]);
  }
  return bytes;
}
