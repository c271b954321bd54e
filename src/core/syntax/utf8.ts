/** A Go string: one character, from 0 to 255, for each byte. */
export type GoString = string;

export const REPLACEMENT_RUNE = 0xfffd;

const NOT_ASCII = /[\u0080-\uffff]/;

export function isValidRune(rune: number): boolean {
  return rune >= 0 && rune <= 0x10ffff && (rune < 0xd800 || rune > 0xdfff);
}

/** An invalid rune becomes U+FFFD. */
export function encodeRune(rune: number): GoString {
  if (!isValidRune(rune)) return encodeRune(REPLACEMENT_RUNE);
  if (rune < 0x80) return String.fromCharCode(rune);
  const tail = (shift: number): number => 0x80 | ((rune >> shift) & 0x3f);
  if (rune < 0x800) return String.fromCharCode(0xc0 | (rune >> 6), tail(0));
  if (rune < 0x10000) return String.fromCharCode(0xe0 | (rune >> 12), tail(6), tail(0));
  return String.fromCharCode(0xf0 | (rune >> 18), tail(12), tail(6), tail(0));
}

/** The rune that starts at a byte inside the string. A bad sequence is U+FFFD, one byte wide. */
export function decodeRune(bytes: GoString, at: number): { rune: number; width: number } {
  const first = bytes.charCodeAt(at);
  if (first < 0x80) return { rune: first, width: 1 };
  const invalid = { rune: REPLACEMENT_RUNE, width: 1 };
  const width = Math.clz32(~first << 24);
  if (width < 2 || width > 4) return invalid;
  let rune = first & (0x7f >> width);
  for (let next = 1; next < width; next++) {
    const byte = bytes.charCodeAt(at + next);
    if ((byte & 0xc0) !== 0x80) return invalid;
    rune = (rune << 6) | (byte & 0x3f);
  }
  const isShortest = rune >= (width === 2 ? 0x80 : width === 3 ? 0x800 : 0x10000);
  return isShortest && isValidRune(rune) ? { rune, width } : invalid;
}

export function runesOf(bytes: GoString): number[] {
  const runes: number[] = [];
  for (let at = 0; at < bytes.length;) {
    const { rune, width } = decodeRune(bytes, at);
    runes.push(rune);
    at += width;
  }
  return runes;
}

export function toGoString(text: string): GoString {
  return NOT_ASCII.test(text) ? goStringOfBytes(new TextEncoder().encode(text)) : text;
}

/** For display: bytes that are not UTF-8 become U+FFFD. */
export function fromGoString(bytes: GoString): string {
  return NOT_ASCII.test(bytes) ? new TextDecoder("utf-8", { ignoreBOM: true }).decode(bytesOfGoString(bytes)) : bytes;
}

export function bytesOfGoString(bytes: GoString): Uint8Array {
  const result = new Uint8Array(bytes.length);
  for (let at = 0; at < bytes.length; at++) result[at] = bytes.charCodeAt(at);
  return result;
}

export function goStringOfBytes(bytes: Uint8Array | readonly number[]): GoString {
  const CHUNK = 8192;
  let result = "";
  for (let at = 0; at < bytes.length; at += CHUNK) result += String.fromCharCode(...bytes.slice(at, at + CHUNK));
  return result;
}
