import { isValidRune } from "../../syntax/utf8.ts";
import { isNewerThanGo } from "../strconv/printable.ts";

const UNASSIGNED = 0x378;

/** Whether a rune has a Unicode property, by the JavaScript engine's tables cut back to Go's release. */
export function hasProperty(property: RegExp, rune: number): boolean {
  if (rune < 0 || rune > 0x10ffff) return false;
  return property.test(String.fromCodePoint(rune < 0x800 || !isNewerThanGo(rune) ? rune : UNASSIGNED));
}

export function isSpace(rune: number): boolean {
  return rune < 0x80 ? rune === 0x20 || (rune >= 0x09 && rune <= 0x0d) : hasProperty(/\p{White_Space}/u, rune);
}

// Go maps one rune to one rune. JavaScript may give several, as "SS" for ß; those mostly have no simple mapping.

const DOTTED_CAPITAL_I = 0x130;
const DOTLESS_SMALL_I = 0x131;

function changeCase(rune: number, change: "toLowerCase" | "toUpperCase"): number | undefined {
  if (!isValidRune(rune)) return rune;
  const text = String.fromCodePoint(rune)[change]();
  const changed = text.codePointAt(0) ?? rune;
  if (text.length > (changed > 0xffff ? 2 : 1)) return undefined;
  return rune >= 0x80 && changed !== rune && [rune, changed].some(isNewerThanGo) ? rune : changed;
}

export function toLower(rune: number): number {
  return rune === DOTTED_CAPITAL_I ? 0x69 : (changeCase(rune, "toLowerCase") ?? rune);
}

export function toUpper(rune: number): number {
  // A Greek letter with an iota below has a one-rune capital 8 or 9 places on, which only lowercasing reveals.
  return changeCase(rune, "toUpperCase") ?? [rune + 8, rune + 9].find((capital) => toLower(capital) === rune) ?? rune;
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
