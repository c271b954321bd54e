import { basic } from "../../check/types.ts";
import type { Host } from "../../run/library.ts";
import type { Slice } from "../../run/values.ts";
import type { GoString } from "../../syntax/utf8.ts";
import { subslice, zeroes } from "../subslices.ts";

/** A new byte slice with this content, and the capacity that Go's allocator gives when asked for `room`. */
export function reallocate(host: Host, content: GoString, room: number): Slice | null {
  const byte = basic("uint8");
  const block = host.append(null, zeroes(host, byte, room), byte);
  return subslice(block, 0, copyText(block, content));
}

/** Go's `copy(target, bytes)`. */
export function copyText(target: Slice | null, bytes: GoString): number {
  if (!target) return 0;
  const count = Math.min(target.length, bytes.length);
  for (let at = 0; at < count; at++) target.cells[target.offset + at] = bytes.charCodeAt(at);
  return count;
}
