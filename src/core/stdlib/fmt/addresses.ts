import { sizeOf } from "../../check/sizes.ts";
import type { UnderlyingType } from "../../check/types.ts";
import type { Host } from "../../run/library.ts";
import { Pointer, Slice, type Value } from "../../run/values.ts";
import { wordBits } from "../../target.ts";

interface Block {
  readonly start: number;
  readonly stride: number;
}

interface Heap {
  readonly blocks: WeakMap<object, Block>;
  next: number;
}

const heaps = /* @__PURE__ */ new WeakMap<Host, Heap>();
const ALIGNMENT = 16;

/** A made-up address for a pointer, slice, map or function. It is stable, and neighbouring elements are neighbours. */
export function addressOf(host: Host, value: Value, type: UnderlyingType): number {
  if (typeof value !== "object" || value === null) return 0;
  host.note("Addresses here are made up. In Go they differ from run to run.");
  const size = type.kind === "pointer" || type.kind === "slice" ? sizeOf(type.element, host.target) : ALIGNMENT;
  if (value instanceof Pointer) return cellAddress(host, value.cells, value.index, size);
  if (value instanceof Slice) return cellAddress(host, value.cells, value.offset, size);
  return Array.isArray(value)
    ? cellAddress(host, value, 0, Math.ceil(size / (value.length || 1)))
    : blockOf(host, value, size, 1).start;
}

function cellAddress(host: Host, cells: Value[], index: number, cellSize: number): number {
  const { start, stride } = blockOf(host, cells, cellSize, cells.length);
  return start + index * stride;
}

function blockOf(host: Host, owner: object, stride: number, count: number): Block {
  let heap = heaps.get(host);
  if (!heap)
    heaps.set(host, (heap = { blocks: new WeakMap(), next: wordBits(host.target) === 64 ? 0xc000012000 : 0x1412000 }));
  let block = heap.blocks.get(owner);
  if (!block) {
    heap.blocks.set(owner, (block = { start: heap.next, stride }));
    heap.next += (Math.ceil((stride * count) / ALIGNMENT) || 1) * ALIGNMENT;
  }
  return block;
}
