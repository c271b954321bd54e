import type { Integer } from "../../number/integer.ts";
import { indexOutOfRange } from "../../run/panics.ts";
import type { Slice } from "../../run/values.ts";
import type { GoString } from "../../syntax/utf8.ts";

export type Endianness = "little" | "big";

/** The low `count` bytes of the two's complement form. */
export function bytesOfInteger(value: Integer, count: number, order: Endianness): GoString {
  let bytes = "";
  for (let rest = BigInt(value); bytes.length < count; rest >>= 8n) {
    const byte = String.fromCharCode(Number(rest & 0xffn));
    bytes = order === "little" ? bytes + byte : byte + bytes;
  }
  return bytes;
}

/** Unsigned, from at most eight bytes. */
export function integerOfBytes(bytes: GoString, order: Endianness): Integer {
  let [high, low] = [0, 0];
  for (let at = 0; at < bytes.length; at++) {
    high = high * 256 + (low >>> 24);
    low = ((low << 8) | bytes.charCodeAt(order === "big" ? at : bytes.length - 1 - at)) >>> 0;
  }
  const rounded = high * 2 ** 32 + low;
  return Number.isSafeInteger(rounded) ? rounded : (BigInt(high) << 32n) | BigInt(low);
}

/** Stores from the start of a slice, and like a Go loop panics only on reaching its end. Returns the count. */
export function putBytes(slice: Slice | null, bytes: GoString): number {
  for (let at = 0; at < bytes.length; at++) {
    if (!slice || at >= slice.length) throw indexOutOfRange(at, at);
    slice.cells[slice.offset + at] = bytes.charCodeAt(at);
  }
  return bytes.length;
}
