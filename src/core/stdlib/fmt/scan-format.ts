import { decodeRune, encodeRune, type GoString } from "../../syntax/utf8.ts";
import { isSpace } from "../unicode/runes.ts";
import { isAbsurdWidth } from "./format-string.ts";
import { END, NEWLINE, type ScanInput } from "./scan-input.ts";
import { oneOf, startOperand } from "./scan-numbers.ts";

const WIDTH = /\d*(?=[^])/y;

export interface ScanVerb {
  readonly verb: GoString;
  /** The format from the verb on. */
  readonly rest: GoString;
}

/** Matches the input against a `Scanf` format, and pauses at each verb for the caller to read its operand. */
export function* verbsOf(input: ScanInput, format: GoString): Generator<ScanVerb> {
  for (let at = 0; at < format.length;) {
    const end = matchText(input, format, at);
    if (end !== undefined && end > at) {
      at = end;
      continue;
    }
    // Text that starts with %% gets a second chance as a verb, which skips spaces first.
    if (format[at] !== "%") throw input.failure("input does not match format");

    WIDTH.lastIndex = at + 1;
    const digits = WIDTH.exec(format)?.[0] ?? "";
    const isAbsurd = isAbsurdWidth(digits);
    const verbAt = isAbsurd ? format.length - 1 : at + 1 + digits.length;
    const { rune, width } = decodeRune(format, verbAt);
    const verb = encodeRune(rune);
    at = verbAt + width;
    if (verb === "%") {
      startOperand(input);
      if (!input.takeIf(oneOf("%"))) throw input.failure("missing literal %");
      continue;
    }
    if (verb !== "c") input.skipSpace();
    input.width = digits && !isAbsurd ? Number(digits) : undefined;
    input.allowance = input.width ?? Infinity;
    yield { verb, rest: format.slice(verbAt) };
    input.allowance = Infinity;
  }
}

/** Matches up to the next verb and says where that is. Undefined when the input differs. */
function matchText(input: ScanInput, format: GoString, start: number): number | undefined {
  let at = start;
  while (at < format.length) {
    const { rune, width } = decodeRune(format, at);
    if (isSpace(rune)) {
      at = matchSpaces(input, format, at);
      continue;
    }
    if (format[at] === "%") {
      if (at + 1 === format.length) throw input.failure("missing verb: % at end of format string");
      if (format[at + 1] !== "%") break;
      at++;
    }
    if (input.nextRequired() !== rune) {
      input.putBack();
      return undefined;
    }
    at += width;
  }
  return at;
}

function isBlank(rune: number): boolean {
  return rune !== NEWLINE && isSpace(rune);
}

/** Newlines must match one for one, and blanks around them are free. Blanks on their own need at least one. */
function matchSpaces(input: ScanInput, format: GoString, start: number): number {
  let at = start;
  let hasNewline = false;
  while (at < format.length) {
    const { rune, width } = decodeRune(format, at);
    if (!isSpace(rune)) break;
    at += width;
    if (rune !== NEWLINE) continue;
    hasNewline = true;
    if (!reachesEndOfLine(input)) throw input.failure("newline in format does not match input");
  }
  if (format[at - 1] === "\n") return at;
  if (!hasNewline) {
    const first = input.next();
    if (first === NEWLINE) throw input.failure("newline in input does not match format");
    if (first !== END && !isSpace(first)) throw input.failure("expected space in input to match format");
  }
  input.takeWhile(isBlank);
  return at;
}

/** Takes any blanks and the rune after them, and says whether that ends the line. */
export function reachesEndOfLine(input: ScanInput): boolean {
  let rune = input.next();
  while (isBlank(rune)) rune = input.next();
  return rune === NEWLINE || rune === END;
}
