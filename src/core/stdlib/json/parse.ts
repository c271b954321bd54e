import type { Host } from "../../run/library.ts";
import type { GoString } from "../../syntax/utf8.ts";
import { quoteRune } from "../strconv/quote.ts";

/** A value's place in the text. An object's items are its keys and values in turn; a literal has none. */
export interface JsonNode {
  readonly start: number;
  end: number;
  readonly items?: JsonNode[];
}

export class SyntaxFault extends Error {
  /** How many bytes had been read, the bad one included. */
  readonly offset: number;
  /** More text could have put it right. */
  readonly isAtEnd: boolean;

  constructor(message: GoString, offset: number, isAtEnd: boolean) {
    super(message);
    this.offset = offset;
    this.isAtEnd = isAtEnd;
  }
}

export const EXPECTING = {
  value: "looking for beginning of value",
  key: "looking for beginning of object key string",
  colon: "after object key",
  "next element": "after array element",
  "next member": "after object key:value pair",
} as const;

const MOST_DEPTH = 10_000;
const WORDS: Readonly<Partial<Record<string, string>>> = { t: "true", f: "false", n: "null" };

// These take as much as could begin a valid token, so that the byte after them is the one to blame.
const SPACE = /[ \t\r\n]*/y;
const PLAIN_CHARACTERS = /[ !#-[\]-\xff]*/y;
const ESCAPE = /\\(?:["\\/bfnrt]|u[\da-fA-F]{0,4})?/y;
const NUMBER = /-?(?:(?:0|[1-9]\d*)(?:\.(?:\d+(?:[eE][-+]?\d*)?)?|[eE][-+]?\d*)?)?/y;

function endOf(pattern: RegExp, text: GoString, start: number): number {
  pattern.lastIndex = start;
  return pattern.test(text) ? pattern.lastIndex : start;
}

export function skipSpace(text: GoString, start: number): number {
  return endOf(SPACE, text, start);
}

export function isNumber(text: GoString): boolean {
  return endOf(NUMBER, text, 0) === text.length && /\d$/.test(text);
}

export function invalidCharacter(character: GoString): GoString {
  return `invalid character ${quoteRune(character.charCodeAt(0))}`;
}

/** Go tries a space at the end of the text, and so blames one where a space may not stand. */
function badToken(text: GoString, at: number, context: string): SyntaxFault {
  const message = `${invalidCharacter(text.at(at) ?? " ")} ${context}`;
  return new SyntaxFault(message, Math.min(at + 1, text.length), at >= text.length);
}

function unexpected(text: GoString, at: number, context: string): SyntaxFault {
  return at < text.length ? badToken(text, at, context) : new SyntaxFault("unexpected end of JSON input", at, true);
}

function endOfString(text: GoString, start: number): number {
  for (let at = start + 1; ;) {
    at = endOf(PLAIN_CHARACTERS, text, at);
    if (text[at] === '"') return at + 1;
    if (text[at] !== "\\") throw unexpected(text, at, "in string literal");
    const end = endOf(ESCAPE, text, at);
    if (end === at + 1) throw badToken(text, end, "in string escape code");
    if (text[at + 1] === "u" && end < at + 6) throw badToken(text, end, "in \\u hexadecimal character escape");
    at = end;
  }
}

function endOfLiteral(text: GoString, start: number): number {
  if (text[start] === '"') return endOfString(text, start);
  const word = WORDS[text[start]];
  if (word) {
    const wrong = Array.from(word).findIndex((letter, at) => text[start + at] !== letter);
    if (wrong >= 0) throw badToken(text, start + wrong, `in literal ${word} (expecting '${word[wrong]}')`);
    return start + word.length;
  }
  const end = endOf(NUMBER, text, start);
  if (end === start) throw unexpected(text, start, EXPECTING.value);
  const last = text[end - 1];
  if (last >= "0" && last <= "9") return end;
  const part = end === start + 1 ? "" : last === "." ? "after decimal point " : undefined;
  throw badToken(text, end, part === undefined ? "in exponent of numeric literal" : `${part}in numeric literal`);
}

/** Adds a key to an object, and returns the position after its colon. */
function readKey(text: GoString, start: number, items: JsonNode[]): number {
  if (text[start] !== '"') throw unexpected(text, start, EXPECTING.key);
  const end = endOfString(text, start);
  items.push({ start, end });
  const colon = skipSpace(text, end);
  if (text[colon] !== ":") throw unexpected(text, colon, EXPECTING.colon);
  return colon + 1;
}

/** Go allows deeper nesting than JavaScript's stack would, so the open containers are kept in a list. */
function readValue(text: GoString): JsonNode {
  const open: Required<JsonNode>[] = [];
  let at = 0;
  for (;;) {
    const start = skipSpace(text, at);
    let finished: JsonNode | undefined;
    if (text[start] === "[" || text[start] === "{") {
      at = start + 1;
      if (open.push({ start, end: at, items: [] }) > MOST_DEPTH) throw badToken(text, start, "exceeded max depth");
    } else finished = { start, end: (at = endOfLiteral(text, start)) };

    for (;;) {
      const container = open.at(-1);
      if (!container) return finished as JsonNode;
      const isArray = text[container.start] === "[";
      if (finished) container.items.push(finished);
      at = skipSpace(text, at);
      if (text[at] !== (isArray ? "]" : "}")) {
        if (finished && text[at++] !== ",") {
          throw unexpected(text, at - 1, EXPECTING[isArray ? "next element" : "next member"]);
        }
        if (!isArray) at = readKey(text, skipSpace(text, at), container.items);
        break;
      }
      container.end = ++at;
      finished = open.pop();
    }
  }
}

/** The first value of a text. */
export function parsePrefix(text: GoString): JsonNode | SyntaxFault {
  try {
    return readValue(text);
  } catch (error) {
    if (error instanceof SyntaxFault) return error;
    throw error;
  }
}

export function parseDocument(text: GoString): JsonNode | SyntaxFault {
  const node = parsePrefix(text);
  if (node instanceof SyntaxFault) return node;
  const end = skipSpace(text, node.end);
  return end < text.length ? badToken(text, end, "after top-level value") : node;
}

/** Pays for the time and for the tree, which can have a node for every other byte. */
export function reserveForParsing(host: Host, length: number): void {
  host.spend(5 * length);
  host.allocate(24 * length);
}
