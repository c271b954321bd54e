import { decodeRune, encodeRune, type GoString } from "../../syntax/utf8.ts";
import { styleOf, type Style } from "./style.ts";

/** What happens to the operands on the way from a `%` to its verb. */
type OperandStep =
  /** `[n]`, counted from 0. It is negative when malformed or misplaced. */
  | { readonly kind: "index"; readonly index: number }
  /** `*`. */
  | { readonly kind: "width" | "precision" };

interface Directive {
  /** The plain text before it. */
  readonly lead: GoString;
  readonly steps: readonly OperandStep[];
  /** Its verb is empty when the format ends first. */
  readonly style: Style;
}

export interface ParsedFormat {
  readonly directives: readonly Directive[];
  readonly tail: GoString;
}

/** No `*` operand may be larger, and a written number may have just one digit more. */
export const LARGEST_WIDTH: number = 1e6;

const BAD_INDEX: OperandStep = { kind: "index", index: -1 };
const FLAGS = /[#0+\- ]*/y;
const DIGITS = /\d*/y;

interface Cursor {
  readonly format: GoString;
  at: number;
  /** Where the last `]` is, so that a run of unclosed brackets is not searched again and again. */
  readonly lastBracket: number;
}

export function parseFormat(format: GoString): ParsedFormat {
  const cursor: Cursor = { format, at: 0, lastBracket: format.lastIndexOf("]") };
  const directives: Directive[] = [];
  for (let percent = format.indexOf("%"); percent !== -1; percent = format.indexOf("%", cursor.at)) {
    const lead = format.slice(cursor.at, percent);
    cursor.at = percent + 1;
    directives.push(readDirective(cursor, lead));
  }
  return { directives, tail: format.slice(cursor.at) };
}

function readDirective(cursor: Cursor, lead: GoString): Directive {
  const { format } = cursor;
  const steps: OperandStep[] = [];
  const flags = take(cursor, FLAGS);
  let width: number | undefined;
  let precision: number | undefined;

  let hasIndex = readIndex(cursor, steps);
  if (skip(cursor, "*")) {
    steps.push({ kind: "width" });
    hasIndex = false;
  } else {
    width = readNumber(cursor);
    if (hasIndex && width !== undefined) steps.push(BAD_INDEX);
  }
  if (cursor.at + 1 < format.length && skip(cursor, ".")) {
    if (hasIndex) steps.push(BAD_INDEX);
    hasIndex = readIndex(cursor, steps);
    if (skip(cursor, "*")) {
      steps.push({ kind: "precision" });
      hasIndex = false;
    } else {
      precision = readNumber(cursor) ?? 0;
    }
  }
  if (!hasIndex) readIndex(cursor, steps);
  return { lead, steps, style: styleOf(readVerb(cursor), flags, width, precision) };
}

function take(cursor: Cursor, pattern: RegExp): string {
  pattern.lastIndex = cursor.at;
  const text = pattern.exec(cursor.format)?.[0] ?? "";
  cursor.at += text.length;
  return text;
}

function skip(cursor: Cursor, character: string): boolean {
  if (cursor.format[cursor.at] !== character) return false;
  cursor.at++;
  return true;
}

export function isAbsurdWidth(digits: string): boolean {
  return Number(digits.slice(0, -1)) > LARGEST_WIDTH;
}

function readNumber(cursor: Cursor): number | undefined {
  const digits = take(cursor, DIGITS);
  if (!isAbsurdWidth(digits)) return digits ? Number(digits) : undefined;
  // Go gives up on the rest of the format.
  cursor.at = cursor.format.length;
  return undefined;
}

/** Says whether there was a well-formed index. */
function readIndex(cursor: Cursor, steps: OperandStep[]): boolean {
  if (!skip(cursor, "[")) return false;
  const { format, at } = cursor;
  const close = at <= cursor.lastBracket && at + 1 < format.length ? format.indexOf("]", at) : -1;
  const inside = close === -1 ? "" : format.slice(at, close);
  if (close !== -1) cursor.at = close + 1;
  const isNumber = /^\d+$/.test(inside) && !isAbsurdWidth(inside);
  steps.push(isNumber ? { kind: "index", index: Number(inside) - 1 } : BAD_INDEX);
  return isNumber;
}

function readVerb(cursor: Cursor): GoString {
  if (cursor.at >= cursor.format.length) return "";
  const { rune, width } = decodeRune(cursor.format, cursor.at);
  cursor.at += width;
  return encodeRune(rune);
}
