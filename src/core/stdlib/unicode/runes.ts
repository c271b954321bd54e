import { isValidRune } from "../../syntax/utf8.ts";

/** Whether a rune has a Unicode property, by the JavaScript engine's tables. */
export function hasProperty(property: RegExp, rune: number): boolean {
  return rune >= 0 && rune <= 0x10ffff && property.test(String.fromCodePoint(rune));
}

export function isSpace(rune: number): boolean {
  return rune < 0x80 ? rune === 0x20 || (rune >= 0x09 && rune <= 0x0d) : hasProperty(/\p{White_Space}/u, rune);
}

// Go maps one rune to one rune. JavaScript may give several, as "SS" for ß; those mostly have no simple mapping.

const DOTTED_CAPITAL_I = 0x130;
const DOTLESS_SMALL_I = 0x131;

function soleRune(text: string): number | undefined {
  const rune = text.codePointAt(0) ?? 0;
  return text.length === (rune > 0xffff ? 2 : 1) ? rune : undefined;
}

export function toLower(rune: number): number {
  if (rune === DOTTED_CAPITAL_I) return 0x69;
  return (isValidRune(rune) ? soleRune(String.fromCodePoint(rune).toLowerCase()) : undefined) ?? rune;
}

export function toUpper(rune: number): number {
  if (!isValidRune(rune)) return rune;
  // A Greek letter with an iota below has a one-rune capital 8 or 9 places on, which only lowercasing reveals.
  return (
    soleRune(String.fromCodePoint(rune).toUpperCase()) ??
    [rune + 8, rune + 9].find((capital) => toLower(capital) === rune) ??
    rune
  );
}

export function toTitle(rune: number): number {
  const digraph = [0x1c5, 0x1c8, 0x1cb, 0x1f2].find((title) => Math.abs(title - rune) <= 1);
  const isGeorgian = rune >= 0x10d0 && rune <= 0x10ff;
  return digraph ?? (isGeorgian ? rune : toUpper(rune));
}

/** The same for two runes exactly when they differ only in case. */
export function foldCase(rune: number): number {
  return rune === DOTTED_CAPITAL_I || rune === DOTLESS_SMALL_I ? rune : toLower(toUpper(rune));
}
