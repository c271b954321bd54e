import { decodeRune, type GoString, REPLACEMENT_RUNE } from "../syntax/utf8.ts";

const ESCAPED = '\x07\b\f\n\r\t\v"\\';
const ESCAPE_LETTERS = 'abfnrtv"\\';

/** A string as compile errors show it. */
export function quoted(bytes: GoString): string {
  const hex = (value: number, digits: number): string => value.toString(16).padStart(digits, "0");
  let text = "";
  for (let at = 0; at < bytes.length;) {
    const { rune, width } = decodeRune(bytes, at);
    const character = String.fromCodePoint(rune);
    const isBadByte = rune === REPLACEMENT_RUNE && width === 1;
    if (ESCAPED.includes(character)) text += `\\${ESCAPE_LETTERS[ESCAPED.indexOf(character)]}`;
    else if (!isBadByte && /[ \p{L}\p{M}\p{N}\p{P}\p{S}]/u.test(character)) text += character;
    else if (width === 1) text += `\\x${hex(bytes.charCodeAt(at), 2)}`;
    else text += rune < 0x10000 ? `\\u${hex(rune, 4)}` : `\\U${hex(rune, 8)}`;
    at += width;
  }
  return `"${text}"`;
}
