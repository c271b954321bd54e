import type { Binding, Host } from "../../run/library.ts";
import { byteSliceOfString, Slice, type Boxed } from "../../run/values.ts";
import { encodeRune } from "../../syntax/utf8.ts";
import { subslice } from "../subslices.ts";
import { beginsWithFullRune, isMalformed, runeAt, sizeOfText } from "../text/decoding.ts";
import { firstRune } from "../text/searching.ts";
import { isSpace } from "../unicode/runes.ts";

/** With no token, the scanner fetches more data. */
export type Split = [advance: number, token: Slice | null, error: Boxed | null];

const LINE_FEED = 0x0a;
const CARRIAGE_RETURN = 0x0d;

export function splitFunctions(host: Host): Record<string, Binding> {
  return {
    ScanLines: scanLines,
    ScanBytes: (data: Slice | null): Split => (data?.length ? [1, subslice(data, 0, 1), null] : [0, null, null]),
    ScanRunes: (data: Slice | null, atEnd: boolean): Split => {
      const decoded = runeAt(data, 0);
      if (decoded.width === 0 || (!atEnd && !beginsWithFullRune(data))) return [0, null, null];
      const token = isMalformed(decoded)
        ? byteSliceOfString(encodeRune(decoded.rune))
        : subslice(data, 0, decoded.width);
      return [decoded.width, token, null];
    },
    ScanWords: (data: Slice | null, atEnd: boolean): Split => {
      const start = firstRune(host, data, (rune) => !isSpace(rune));
      if (start === -1) return [sizeOfText(data), null, null];
      const end = firstRune(host, data, isSpace, start);
      if (end !== -1) return [end + runeAt(data, end).width, subslice(data, start, end), null];
      return atEnd ? [sizeOfText(data), subslice(data, start), null] : [start, null, null];
    },
  };
}

export function scanLines(data: Slice | null, atEnd: boolean): Split {
  const { cells, offset, length } = data ?? new Slice([]);
  let end = 0;
  while (end < length && cells[offset + end] !== LINE_FEED) end++;
  if (end === length && (!atEnd || length === 0)) return [0, null, null];
  const hasReturn = end > 0 && cells[offset + end - 1] === CARRIAGE_RETURN;
  return [Math.min(end + 1, length), subslice(data, 0, hasReturn ? end - 1 : end), null];
}
