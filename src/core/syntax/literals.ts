import { encodeRune, toGoString, type GoString } from "./utf8.ts";

const ESCAPE = /\\(?:[0-7]{3}|x..|u.{4}|U.{8}|.)/g;

/** The bytes of a string literal that the scanner has accepted. */
export function stringValue(literalText: string): GoString {
  const content = toGoString(literalText.slice(1, -1));
  if (literalText.startsWith("`")) return content.replaceAll("\r", "");
  return content.replace(ESCAPE, (escape) =>
    /^\\u/i.test(escape) ? encodeRune(escapeValue(escape)) : String.fromCharCode(escapeValue(escape)),
  );
}

/** The value of a rune literal that the scanner has accepted. */
export function runeValue(literalText: string): number {
  const content = literalText.slice(1, -1);
  return content.startsWith("\\") ? escapeValue(content) : (content.codePointAt(0) ?? 0);
}

function escapeValue(escape: string): number {
  const letter = escape.charAt(1);
  if ("xuU".includes(letter)) return parseInt(escape.slice(2), 16);
  if (escape.length > 2) return parseInt(escape.slice(1), 8);
  const control = "abtnvfr".indexOf(letter);
  return control === -1 ? letter.charCodeAt(0) : 7 + control;
}
