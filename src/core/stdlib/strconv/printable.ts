import { isValidRune } from "../../syntax/utf8.ts";

const VISIBLE = /[\p{L}\p{M}\p{N}\p{P}\p{S}]/u;
const SPACE = /\p{Zs}/u;

export function isPrint(rune: number): boolean {
  if (rune < 0x80) return rune >= 0x20 && rune < 0x7f;
  return isValidRune(rune) && VISIBLE.test(String.fromCodePoint(rune));
}

export function isGraphic(rune: number): boolean {
  return isPrint(rune) || (isValidRune(rune) && SPACE.test(String.fromCodePoint(rune)));
}
