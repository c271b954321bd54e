import type { Slice } from "../../run/values.ts";
import { decodeRune, goStringOfBytes, REPLACEMENT_RUNE, type GoString } from "../../syntax/utf8.ts";

/** A `string` or a `[]byte`. */
export type Text = GoString | Slice | null;

export interface Decoded {
  readonly rune: number;
  readonly width: number;
}

const LONGEST_RUNE = 4;

export function sizeOfText(text: Text): number {
  return text?.length ?? 0;
}

/** The bytes from `start` up to `end`, or up to the text's own end if that comes first. */
export function bytesBetween(text: Text, start: number, end: number = Infinity): GoString {
  if (text === null || typeof text === "string") return text?.slice(start, end) ?? "";
  return goStringOfBytes(text.cells.slice(text.offset + start, text.offset + Math.min(end, text.length)) as number[]);
}

/** The rune that starts at a byte; at the end of the text it has no width. */
export function runeAt(text: Text, at: number): Decoded {
  if (at >= sizeOfText(text)) return { rune: REPLACEMENT_RUNE, width: 0 };
  if (typeof text === "string") return decodeRune(text, at);
  const first = text?.cells[text.offset + at] as number;
  return first < 0x80 ? { rune: first, width: 1 } : decodeRune(bytesBetween(text, at, at + LONGEST_RUNE), 0);
}

/** The rune that ends just before a byte. */
export function runeBefore(text: Text, end: number): Decoded {
  const tail = bytesBetween(text, Math.max(0, end - LONGEST_RUNE), end);
  for (let width = tail.length; width > 0; width--) {
    const decoded = decodeRune(tail, tail.length - width);
    if (decoded.width === width) return decoded;
  }
  return { rune: REPLACEMENT_RUNE, width: 0 };
}

export function isMalformed({ rune, width }: Decoded): boolean {
  return rune === REPLACEMENT_RUNE && width === 1;
}

/** False if more bytes could yet turn these into a valid rune. */
export function beginsWithFullRune(text: Text): boolean {
  const head = bytesBetween(text, 0, LONGEST_RUNE);
  // One or the other of the extreme continuation bytes is allowed after every valid beginning.
  return (
    ["\x80", "\xbf"].every((filler) => decodeRune(head.padEnd(LONGEST_RUNE, filler), 0).width <= head.length) &&
    head !== ""
  );
}
