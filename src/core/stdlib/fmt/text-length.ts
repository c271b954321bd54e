import { LimitReached, limits } from "../../limits.ts";
import type { Host } from "../../run/library.ts";
import type { GoString } from "../../syntax/utf8.ts";

/**
 * Accounts for one more piece of a text that is being built. The program cannot reach that text yet, so the count of
 * its memory would miss it.
 */
export function lengthAfter(host: Host, length: number, piece: GoString): number {
  host.spend(20 + (piece.length >> 3));
  // Joining the pieces holds them twice.
  if (2 * (length + piece.length) > limits.memoryBytes) throw new LimitReached("memory");
  return length + piece.length;
}
