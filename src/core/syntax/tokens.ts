import type { Problem, Span } from "./source.ts";
import type { Literal } from "./tree.ts";

export interface Token extends Span {
  /** The text itself for a keyword or punctuation; else "name", "literal", "end", or "fault" where scanning gave up. */
  readonly kind: string;
  /** For a semicolon, Go's word for what made it: "semicolon", "newline" or "EOF". */
  readonly text: string;
  readonly form?: Literal["form"];
  readonly fault?: Problem;
  /** A `//go:noinline` line comes before this token. */
  readonly noInline?: boolean;
  /** For an opening bracket, the index of the token that closes it. */
  closedAt?: number;
}

/** As long as its source, but with plain quotes and signs. One with a fault can still be parsed past. */
export interface ScannedLiteral {
  readonly text: string;
  readonly form: Literal["form"];
  readonly fault?: Problem | undefined;
}

export const KEYWORD: RegExp =
  /^(?:break|case|chan|const|continue|default|defer|else|fallthrough|for|func|go|goto|if|import|interface|map|package|range|return|select|struct|switch|type|var)$/;

/** Ends scanning or parsing: what follows a syntax error would be guesswork. */
export class SyntaxFault extends Error {
  readonly problem: Problem;

  constructor(span: Span, message: string, explanation: string) {
    super(message);
    this.problem = { span: { start: span.start, end: span.end }, message, explanation };
  }
}

/** The pattern must be sticky. */
export function matchAt(pattern: RegExp, text: string, offset: number): RegExpExecArray | null {
  pattern.lastIndex = offset;
  return pattern.exec(text);
}

export function characterAt(offset: number): Span {
  return { start: offset, end: offset + 1 };
}

/** As Go's `%#U`. */
export function describeCharacter(code: number): string {
  const number = `U+${code.toString(16).toUpperCase().padStart(4, "0")}`;
  return isPrintable(code) ? `${number} '${String.fromCodePoint(code)}'` : number;
}

export function isPrintable(code: number): boolean {
  return code <= 0x10ffff && /[\p{L}\p{M}\p{N}\p{P}\p{S} ]/u.test(String.fromCodePoint(code));
}
