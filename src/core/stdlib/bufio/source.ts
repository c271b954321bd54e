import { basic } from "../../check/types.ts";
import type { Host } from "../../run/library.ts";
import { Slice, type Boxed } from "../../run/values.ts";
import type { GoString } from "../../syntax/utf8.ts";
import { readFrom } from "../streams.ts";
import { zeroes } from "../subslices.ts";
import { bytesBetween } from "../text/decoding.ts";

export const DEFAULT_SIZE = 4096;
const MOST_EMPTY_READS = 100;

export function bufioError(host: Host, name: string): Boxed {
  return host.variable("bufio", name) as Boxed;
}

/** Reads until there is at least one byte, and at most `room`, or an error. */
export function readSome(host: Host, source: Boxed | null, room: number): [GoString, Boxed | null] {
  const block = new Slice(zeroes(host, basic("uint8"), room));
  for (let tries = 0; tries < MOST_EMPTY_READS; tries++) {
    const [count, error] = readFrom(host, source, block);
    if (count < 0 || count > room) return ["", bufioError(host, "ErrBadReadCount")];
    if (count > 0 || error) return [bytesBetween(block, 0, count), error];
  }
  return ["", host.variable("io", "ErrNoProgress") as Boxed];
}
