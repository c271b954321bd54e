import { decodeRune, encodeRune, isValidRune, type GoString } from "../../syntax/utf8.ts";
import { CONTROL_LETTERS, FIRST_LETTERED_CONTROL } from "./quote.ts";

export interface Character {
  readonly value: number;
  /** Whether the value is a rune to encode, and not a single byte. */
  readonly isMultibyte: boolean;
  readonly end: number;
}

const NUMERIC_ESCAPE = /x[\da-fA-F]{2}|u[\da-fA-F]{4}|U[\da-fA-F]{8}|[0-3][0-7]{2}/y;

/** One character or escape inside a literal. Undefined when it is malformed. */
export function readCharacter(text: GoString, at: number, delimiter: string): Character | undefined {
  const isDelimiter = (character: string): boolean => character === delimiter && `'"`.includes(delimiter);
  if (at >= text.length || isDelimiter(text[at])) return undefined;
  if (text[at] !== "\\") {
    const { rune, width } = decodeRune(text, at);
    return { value: rune, isMultibyte: rune >= 0x80, end: at + width };
  }
  const letter = text.charAt(at + 1);
  if (letter === "\\" || isDelimiter(letter)) return { value: letter.charCodeAt(0), isMultibyte: false, end: at + 2 };
  const control = letter ? CONTROL_LETTERS.indexOf(letter) : -1;
  if (control !== -1) return { value: FIRST_LETTERED_CONTROL + control, isMultibyte: false, end: at + 2 };

  NUMERIC_ESCAPE.lastIndex = at + 1;
  const escape = NUMERIC_ESCAPE.exec(text)?.[0];
  if (!escape) return undefined;
  const value = "xuU".includes(letter) ? parseInt(escape.slice(1), 16) : parseInt(escape, 8);
  return isValidRune(value) ? { value, isMultibyte: "uU".includes(letter), end: at + 1 + escape.length } : undefined;
}

/** The string, raw string or rune literal that a text starts with. */
export function readLiteral(text: GoString): { content: GoString; length: number } | undefined {
  const delimiter = text[0];
  if (delimiter === "`") {
    const close = text.indexOf("`", 1);
    return close === -1 ? undefined : { content: text.slice(1, close).replaceAll("\r", ""), length: close + 1 };
  }
  if (delimiter !== '"' && delimiter !== "'") return undefined;
  let content = "";
  let at = 1;
  while (text[at] !== delimiter) {
    const isSecondInRune = delimiter === "'" && at > 1;
    const character = readCharacter(text, at, delimiter);
    if (!character || isSecondInRune || text[at] === "\n") return undefined;
    content += character.isMultibyte ? encodeRune(character.value) : String.fromCharCode(character.value);
    at = character.end;
  }
  return { content, length: at + 1 };
}

export function unquote(text: GoString): GoString | undefined {
  const literal = readLiteral(text);
  return literal?.length === text.length ? literal.content : undefined;
}
