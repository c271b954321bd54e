import { sizeOf } from "../check/sizes.ts";
import { type Type, underlying } from "../check/types.ts";
import type { Integer } from "../number/integer.ts";
import { type Target, wordBits } from "../target.ts";
import { copyValue, footprint, isAggregate, OBJECT_BYTES, storeInCell, zeroValue, zeroValues } from "./aggregates.ts";
import type { Machine } from "./machine.ts";
import { runtimePanic } from "./panics.ts";
import { Slice, type Value } from "./values.ts";

/** The block sizes of Go's allocator. A grown slice gets the whole block as its capacity. */
const SIZE_CLASSES = [
  8, 16, 24, 32, 48, 64, 80, 96, 112, 128, 144, 160, 176, 192, 208, 224, 240, 256, 288, 320, 352, 384, 416, 448, 480,
  512, 576, 640, 704, 768, 896, 1024, 1152, 1280, 1408, 1536, 1792, 2048, 2304, 2688, 3072, 3200, 3456, 4096, 4864,
  5376, 6144, 6528, 6784, 6912, 8192, 9472, 9728, 10240, 10880, 12288, 13568, 14336, 16384, 18432, 19072, 20480, 21760,
  24576, 27264, 28672, 32768,
];
const PAGE_BYTES = 8192;
const HEADER_BYTES = 8;

function holdsPointers(type: Type): boolean {
  const shape = underlying(type);
  if (shape.kind === "basic") return shape.name === "string";
  if (shape.kind === "array") return holdsPointers(shape.element);
  return shape.kind !== "struct" || shape.fields.some((field) => holdsPointers(field.type));
}

function grownCapacity(capacity: number, needed: number, element: Type, target: Target): number {
  const size = sizeOf(element, target);
  if (size === 0) return needed;
  let wanted = capacity;
  if (needed > 2 * capacity) wanted = needed;
  else if (capacity < 256) wanted *= 2;
  else while (wanted < needed) wanted += (wanted + 768) >> 2;

  const bytes = wanted * size;
  if (bytes > 32768 - HEADER_BYTES) return Math.floor((Math.ceil(bytes / PAGE_BYTES) * PAGE_BYTES) / size);
  const header = holdsPointers(element) && bytes > wordBits(target) ** 2 / 8 ? HEADER_BYTES : 0;
  const block = SIZE_CLASSES.find((sizeClass) => sizeClass >= bytes + header) ?? bytes;
  return Math.floor((block - header) / size);
}

export function append(machine: Machine, slice: Slice | null, values: readonly Value[], element: Type): Slice | null {
  if (values.length === 0) return slice;
  const { cells, offset, length, capacity } = slice ?? new Slice([]);
  const needed = length + values.length;
  machine.spend(values.length);
  if (needed <= capacity) {
    for (let at = 0; at < values.length; at++) storeInCell(cells, offset + length + at, element, values[at]);
    return new Slice(cells, offset, needed, capacity);
  }
  const room = grownCapacity(capacity, needed, element, machine.settings.target);
  machine.allocate(OBJECT_BYTES + room * footprint(element));
  const kept = cells.slice(offset, offset + length).concat(values);
  const copies = isAggregate(element) ? kept.map((value) => copyValue(value, element)) : kept;
  return new Slice(copies.concat(zeroValues(element, room - needed)), 0, needed, room);
}

export function makeSlice(machine: Machine, element: Type, length: Integer, capacity: Integer): Slice {
  const { target } = machine.settings;
  const isImpossible = (count: Integer): boolean =>
    count < 0 ||
    count >= 2 ** (wordBits(target) - 1) ||
    Number(count) * sizeOf(element, target) > (target === "arm" ? 2 ** 32 - 1 : 2 ** 48);
  if (isImpossible(length)) throw runtimePanic("makeslice: len out of range");
  if (isImpossible(capacity) || capacity < length) throw runtimePanic("makeslice: cap out of range");
  machine.allocate(OBJECT_BYTES + Number(capacity) * footprint(element));
  return new Slice(zeroValues(element, Number(capacity)), 0, Number(length), Number(capacity));
}

/** The source's elements, safe to store even into the cells that they came from. */
export function snapshot(source: Slice | null, element: Type, count: number = source?.length ?? 0): Value[] {
  const values = source ? source.cells.slice(source.offset, source.offset + count) : [];
  return isAggregate(element) ? values.map((value) => copyValue(value, element)) : values;
}

export function copySlice(machine: Machine, target: Slice | null, source: Slice | null, element: Type): number {
  if (!target || !source) return 0;
  const values = snapshot(source, element, Math.min(target.length, source.length));
  machine.spend(values.length);
  for (let at = 0; at < values.length; at++) storeInCell(target.cells, target.offset + at, element, values[at]);
  return values.length;
}

export function clearSlice(machine: Machine, slice: Slice | null, element: Type): void {
  if (!slice) return;
  const zero = zeroValue(element);
  machine.spend(slice.length);
  for (let at = 0; at < slice.length; at++) storeInCell(slice.cells, slice.offset + at, element, zero);
}

/** Checks `[low:high]` or `[low:high:max]` from right to left, as Go does, and panics in its words. */
export function checkBounds(bounds: readonly Integer[], limit: number, limitName: "length" | "capacity"): void {
  for (let at = bounds.length - 1; at >= 0; at--) {
    const isLast = at === bounds.length - 1;
    const bound = bounds[at];
    if (bound >= 0 && bound <= (isLast ? limit : bounds[at + 1])) continue;
    const shown = bounds.map((other, place) => (place === at || (place === at + 1 && bound >= 0) ? other : ""));
    const reason = isLast && bound >= 0 ? ` with ${limitName} ${limit}` : "";
    throw runtimePanic(`slice bounds out of range [${shown.join(":")}]${reason}`, "boundsError");
  }
}
