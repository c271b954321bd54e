import type { Host } from "../../run/library.ts";
import { decodeRune, encodeRune, isValidRune, REPLACEMENT_RUNE, type GoString } from "../../syntax/utf8.ts";
import { isPrint } from "./printable.ts";

/** Says which runes may stand unescaped. */
export type RuneTest = (rune: number) => boolean;

/** The escapes of the control characters from 7 to 13. */
export const CONTROL_LETTERS: string = "abtnvfr";
export const FIRST_LETTERED_CONTROL: number = 7;

/** Every byte but the ASCII that stands for itself. */
const NOT_PLAIN = /[^ !#-[\]-~]/g;

export function isPrintableAscii(rune: number): boolean {
  return rune < 0x80 && isPrint(rune);
}

export function quote(text: GoString, isShown: RuneTest = isPrint): GoString {
  const pieces: GoString[] = [];
  let at = 0;
  for (const { index } of text.matchAll(NOT_PLAIN)) {
    if (index < at) continue;
    const { rune, width } = decodeRune(text, index);
    const isBadByte = rune === REPLACEMENT_RUNE && width === 1;
    pieces.push(
      text.slice(at, index) + (isBadByte ? hexEscape("x", text.charCodeAt(index), 2) : escaped(rune, '"', isShown)),
    );
    at = index + width;
  }
  return `"${pieces.join("")}${text.slice(at)}"`;
}

export function quoteRune(rune: number, isShown: RuneTest = isPrint): GoString {
  return `'${escaped(isValidRune(rune) ? rune : REPLACEMENT_RUNE, "'", isShown)}'`;
}

function escaped(rune: number, delimiter: string, isShown: RuneTest): GoString {
  const bytes = encodeRune(rune);
  if (bytes === delimiter || bytes === "\\") return "\\" + bytes;
  if (isShown(rune)) return bytes;
  const letter = CONTROL_LETTERS.charAt(rune - FIRST_LETTERED_CONTROL);
  if (letter) return "\\" + letter;
  return rune < 0x80 ? hexEscape("x", rune, 2) : rune < 0x10000 ? hexEscape("u", rune, 4) : hexEscape("U", rune, 8);
}

function hexEscape(letter: string, value: number, digits: number): GoString {
  return "\\" + letter + value.toString(16).padStart(digits, "0");
}

export function canBackquote(text: GoString): boolean {
  const BYTE_ORDER_MARK = 0xfeff;
  for (let at = 0; at < text.length;) {
    const { rune, width } = decodeRune(text, at);
    const isAllowed =
      width > 1 ? rune !== BYTE_ORDER_MARK : text[at] === "\t" || (isPrintableAscii(rune) && text[at] !== "`");
    if (!isAllowed) return false;
    at += width;
  }
  return true;
}

/** Escaping makes a small string for each byte, at worst. */
export function reserveForQuoting(host: Host, text: GoString): void {
  host.allocate(text.length * 64);
  host.spend(text.length * 10);
}
