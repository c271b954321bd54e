/** A stretch of the reader's text, in UTF-16 offsets; `end` is exclusive. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** Both count from 1. As in Go, a column counts UTF-8 bytes. */
export interface Position {
  readonly line: number;
  readonly column: number;
}

/** Something to tell the reader about a place in the text. Its position is `span.start`. */
export interface Problem {
  readonly span: Span;
  /** For a compile error, Go's own words; further lines start with a tab. */
  readonly message: string;
  /** The same in plain words, for the browser. */
  readonly explanation?: string;
}

/** Ends a compilation or a run at valid Go that the core lacks. */
export class Unsupported extends Error {
  /** A noun phrase: "goroutines", "package net/http". */
  readonly feature: string;
  /** A library function leaves this out, and the evaluator fills in the call. */
  span: Span | undefined;

  constructor(feature: string, span?: Span) {
    super(`not supported here: ${feature}`);
    this.feature = feature;
    this.span = span;
  }
}

/** Go reads a carriage return as a space, which can only be a mistake when nothing else ends the lines. */
export function lineBreakOf(text: string): "\n" | "\r" {
  const lines = text.trimEnd();
  return lines.includes("\n") || !lines.includes("\r") ? "\n" : "\r";
}

export function positionAt(text: string, offset: number): Position {
  const lineBreak = lineBreakOf(text);
  let line = 1;
  let lineStart = 0;
  for (let at = text.indexOf(lineBreak); at !== -1 && at < offset; at = text.indexOf(lineBreak, at + 1)) {
    line++;
    lineStart = at + 1;
  }
  return { line, column: new TextEncoder().encode(text.slice(lineStart, offset)).length + 1 };
}
