import { decodeRune, encodeRune, REPLACEMENT_RUNE, type GoString } from "../../syntax/utf8.ts";

const CONTROLS = "\b\f\n\r\t";
const CONTROL_LETTERS = "bfnrt";

function unicodeEscape(rune: number): string {
  return `\\u${rune.toString(16).padStart(4, "0")}`;
}

/** Puts something else in place of each byte that is not part of valid UTF-8. */
function repair(text: GoString, replacement: GoString): GoString {
  return text.replace(/[\x80-\xff][\x80-\xbf]*/g, (run) => {
    const { width } = decodeRune(run, 0);
    return width > 1 ? run.slice(0, width) + replacement.repeat(run.length - width) : replacement.repeat(run.length);
  });
}

const escapeRune = (character: GoString): string => unicodeEscape(decodeRune(character, 0).rune);

/** U+2028 and U+2029 once ended a line in JavaScript. */
const LINE_SEPARATORS = /\xe2\x80[\xa8\xa9]/g;

export function escapeForHtml(text: GoString): GoString {
  return text.replace(/[<>&]/g, escapeRune).replace(LINE_SEPARATORS, escapeRune);
}

export function quoteString(text: GoString, escapesHtml: boolean): GoString {
  const escaped = text.replace(/["\\]|[^ -\xff]/g, (character) => {
    if (character >= " ") return `\\${character}`;
    return CONTROLS.includes(character) ? `\\${CONTROL_LETTERS[CONTROLS.indexOf(character)]}` : escapeRune(character);
  });
  const valid = repair(escaped, unicodeEscape(REPLACEMENT_RUNE));
  return `"${escapesHtml ? escapeForHtml(valid) : valid.replace(LINE_SEPARATORS, escapeRune)}"`;
}

const SURROGATE_PAIR = String.raw`u[dD][89abAB][\da-fA-F]{2}\\u[dD][c-fC-F][\da-fA-F]{2}`;
const ESCAPE = new RegExp(String.raw`\\(?:${SURROGATE_PAIR}|u[\da-fA-F]{4}|["'\\/bfnrt])`, "g");

function unescape(escape: string): GoString {
  const letter = escape[1];
  if (letter !== "u") return CONTROL_LETTERS.includes(letter) ? CONTROLS[CONTROL_LETTERS.indexOf(letter)] : letter;
  const units = escape.split("\\u").slice(1);
  return encodeRune(String.fromCharCode(...units.map((unit) => parseInt(unit, 16))).codePointAt(0) ?? REPLACEMENT_RUNE);
}

/** For text that the parser has not seen: what a field with the `string` option held. */
export function isStringLiteral(text: GoString): boolean {
  return /^"[ !#-[\]-\xff]*"$/.test(text.replace(ESCAPE, "_"));
}

export function unquoteString(literal: GoString): GoString {
  return repair(literal.slice(1, -1), encodeRune(REPLACEMENT_RUNE)).replace(ESCAPE, unescape);
}

/** The bytes, or the offset that Go's base64 decoder blames. */
export function decodeBase64(text: GoString): GoString | number {
  const [body] = /^[A-Za-z\d+/\r\n]*/.exec(text) ?? [""];
  const digits = body.replace(/[\r\n]/g, "");
  const spare = digits.length % 4;
  if (body === text) return spare === 0 ? atob(digits) : text.length - spare;
  if (spare < 2 || text[body.length] !== "=") return body.length;
  const afterPadding = (at: number): number => at + 1 + text.slice(at + 1).search(/[^\r\n]|$/);
  let end = afterPadding(body.length);
  if (spare === 2) {
    if (text[end] !== "=") return end === text.length ? end : end - 1;
    end = afterPadding(end);
  }
  return end < text.length ? end : atob(digits);
}
