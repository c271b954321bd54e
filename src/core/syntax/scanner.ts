import {
  CURLY_DOUBLE_QUOTES,
  CURLY_SINGLE_QUOTES,
  isOddLineBreak,
  isOddSpace,
  plainSign,
  type Lookalike,
} from "./lookalikes.ts";
import { scanNumber } from "./scan-number.ts";
import { scanQuoted, scanRawString } from "./scan-quoted.ts";
import type { Problem, Span } from "./source.ts";
import {
  characterAt,
  describeCharacter,
  KEYWORD,
  matchAt,
  SyntaxFault,
  type ScannedLiteral,
  type Token,
} from "./tokens.ts";

export interface Scanned {
  /** The last is of kind "end" or "fault". */
  readonly tokens: readonly Token[];
  /** The first place where each kind of lookalike was read as the plain character. */
  readonly mended: ReadonlyMap<Lookalike, Span>;
  readonly badLiterals: readonly Problem[];
}

interface Scan extends Scanned {
  readonly source: string;
  readonly tokens: Token[];
  readonly mended: Map<Lookalike, Span>;
  readonly badLiterals: Problem[];
  at: number;
  noInline: boolean;
}

const MOST_BAD_LITERALS = 100;
const NAME = /[\p{L}_][\p{L}\p{Nd}_]*/uy;
const NUMBER_START = /\.?\d/y;
const OPERATOR = /\.\.\.|&&|\|\||<-|\+\+|--|(?:<<|>>|&\^|[-+*/%&|^<>=!:])=?|[()[\]{},;.~]/y;
const ENDS_STATEMENT = /^(?:name|literal|break|continue|fallthrough|return|\+\+|--|[)\]}])$/;
/** Autocorrection turns the `--` of `i--` into one long dash. */
const DECREMENT_DASH = /(?<=[\w\])])[–—](?=[ \t\r]*(?:[\n;{}]|\/\/|$))/y;

export function scan(source: string): Scanned {
  const state: Scan = { source, tokens: [], mended: new Map(), badLiterals: [], at: 0, noInline: false };
  try {
    while (state.at < source.length) scanNext(state);
    endStatement(state, "EOF");
    state.tokens.push({ kind: "end", text: "EOF", start: source.length, end: source.length });
  } catch (error) {
    if (!(error instanceof SyntaxFault)) throw error;
    // The parser may yet find an earlier error, so this one waits its turn.
    state.tokens.push({ kind: "fault", text: "", ...error.problem.span, fault: error.problem });
  }
  pairBrackets(state.tokens);
  return state;
}

function scanNext(state: Scan): void {
  const { source, at } = state;
  const character = source.charAt(at);
  if (character === " " || character === "\t" || character === "\r") {
    state.at++;
  } else if (character === "\n" || isOddLineBreak(character)) {
    if (character !== "\n") mend(state, "space", at);
    endStatement(state, "newline");
    state.at++;
  } else if (source.startsWith("//", at)) {
    skipLineComment(state);
  } else if (source.startsWith("/*", at)) {
    skipGeneralComment(state);
  } else if (character === "`") {
    addLiteral(state, scanRawString(source, at));
  } else if (character === '"' || CURLY_DOUBLE_QUOTES.includes(character)) {
    addLiteral(state, scanQuoted(source, at, '"'));
  } else if (character === "'" || CURLY_SINGLE_QUOTES.includes(character)) {
    addLiteral(state, scanQuoted(source, at, "'"));
  } else if (matchAt(NUMBER_START, source, at)) {
    addLiteral(state, scanNumber(source, at));
  } else if (character > "~" && isOddSpace(character)) {
    mend(state, "space", state.at++);
  } else {
    const name = matchAt(NAME, source, at)?.[0];
    if (name === undefined) scanOperator(state);
    else add(state, KEYWORD.test(name) ? name : "name", name, name.length);
  }
}

function add(state: Scan, kind: string, text: string, length: number, form?: Token["form"]): void {
  const span = { start: state.at, end: state.at + length };
  state.tokens.push({ kind, text, ...span, ...(form && { form }), ...(state.noInline && { noInline: true }) });
  state.at += length;
  state.noInline = false;
}

function addLiteral(state: Scan, { text, form, fault }: ScannedLiteral): void {
  if (fault && state.badLiterals.length < MOST_BAD_LITERALS) state.badLiterals.push(fault);
  if (!state.source.startsWith(text, state.at))
    mend(state, form === "string" || form === "rune" ? "quote" : "operator", state.at);
  refuseNul(text, state.at);
  add(state, "literal", text, text.length, form);
}

function mend(state: Scan, lookalike: Lookalike, at: number): void {
  if (!state.mended.has(lookalike)) state.mended.set(lookalike, characterAt(at));
}

/** https://go.dev/ref/spec#Semicolons */
function endStatement({ tokens, at }: Scan, cause: "newline" | "EOF"): void {
  if (ENDS_STATEMENT.test(tokens.at(-1)?.kind ?? "")) tokens.push({ kind: ";", text: cause, start: at, end: at });
}

function skipLineComment(state: Scan): void {
  const lineEnd = state.source.indexOf("\n", state.at);
  const comment = state.source.slice(state.at, lineEnd === -1 ? undefined : lineEnd);
  refuseNul(comment, state.at);
  if (/^\/\/go:noinline\b/.test(comment)) state.noInline = true;
  state.at += comment.length;
}

function skipGeneralComment(state: Scan): void {
  const { source, at } = state;
  const close = source.indexOf("*/", at + 2);
  if (close === -1)
    throw new SyntaxFault({ start: at, end: at + 2 }, "comment not terminated", "The closing */ is missing.");
  const comment = source.slice(at, close + 2);
  refuseNul(comment, at);
  if (comment.includes("\n")) endStatement(state, "newline");
  state.at += comment.length;
}

function refuseNul(text: string, start: number): void {
  const at = text.indexOf("\0");
  if (at === -1) return;
  throw new SyntaxFault(
    characterAt(start + at),
    "invalid NUL character",
    "Go source cannot hold a zero byte. Is this a text file?",
  );
}

function scanOperator(state: Scan): void {
  const { source, at } = state;
  if (matchAt(DECREMENT_DASH, source, at)) {
    mend(state, "operator", at);
    add(state, "--", "--", 1);
    return;
  }
  const signs = source
    .slice(at, at + 3)
    .split("")
    .map(plainSign);
  let text = matchAt(OPERATOR, signs.join(""), 0)?.[0];
  if (text === undefined) throw invalidCharacter(state);
  // A typeset "x<−1" is a comparison, never a channel's arrow.
  if (text === "<-" && source[at + 1] !== "-") text = "<";
  let length = 1;
  while (signs.slice(0, length).join("").length < text.length) length++;
  if (!source.startsWith(text, at)) mend(state, "operator", at);
  add(state, text, text === ";" ? "semicolon" : text, length);
}

function invalidCharacter({ source, at, tokens }: Scan): SyntaxFault {
  const code = source.codePointAt(at) ?? 0;
  const character = String.fromCodePoint(code);
  refuseNul(character, at);
  const span = { start: at, end: at + character.length };
  const described = describeCharacter(code);
  if (/\p{Nd}/u.test(character)) {
    return new SyntaxFault(
      span,
      `identifier cannot begin with digit ${described}`,
      "Write numbers with the digits 0 to 9.",
    );
  }
  const previous = tokens.at(-1);
  const followsName = previous?.end === at && (previous.kind === "name" || KEYWORD.test(previous.kind));
  const suffix = code >= 0x80 ? " in identifier" : "";
  const explanation =
    character === "?"
      ? "Go has no ?: operator. Use if and else."
      : character === "#"
        ? "A comment in Go starts with //."
        : followsName
          ? "A name can hold only letters, digits and underscores."
          : "This character means nothing in Go outside a string or a comment.";
  return new SyntaxFault(span, `invalid character ${described}${suffix}`, explanation);
}

function pairBrackets(tokens: readonly Token[]): void {
  const open: Token[] = [];
  tokens.forEach((token, index) => {
    if ("([{".includes(token.kind)) open.push(token);
    const opener = ")]}".includes(token.kind) ? open.pop() : undefined;
    if (opener) opener.closedAt = index;
  });
}
