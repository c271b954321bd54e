import { LimitReached, limits } from "../limits.ts";
import { explainUnexpected } from "./explanations.ts";
import { Unsupported, type Span } from "./source.ts";
import { KEYWORD, SyntaxFault, type Token } from "./tokens.ts";
import type { Identifier } from "./tree.ts";

const NEARBY_TOKENS = 4;
const PAST_THE_END: Token = { kind: "end", text: "EOF", start: 0, end: 0 };

/** The parser's place among the tokens. */
export class Cursor {
  token: Token = PAST_THE_END;
  index = -1;
  /** Directly in the header of an if, for or switch, where `T {` opens the body and not a composite literal. */
  isInHeader = false;
  private readonly tokens: readonly Token[];
  private previousEnd = 0;
  private depth = 0;

  constructor(tokens: readonly Token[]) {
    this.tokens = tokens;
    this.take();
  }

  /** Moves on, and returns the token just left. */
  take(): Token {
    const taken = this.token;
    this.previousEnd = taken.end;
    this.token = this.tokenAt(++this.index);
    const { fault } = this.token;
    if (fault) throw new SyntaxFault(fault.span, fault.message, fault.explanation ?? "");
    return taken;
  }

  tokenAt(index: number): Token {
    return this.tokens[Math.min(index, this.tokens.length - 1)] ?? PAST_THE_END;
  }

  peek(distance: number): Token {
    return this.tokenAt(this.index + distance);
  }

  is(...kinds: string[]): boolean {
    return kinds.includes(this.token.kind);
  }

  accept(kind: string): boolean {
    if (!this.is(kind)) return false;
    this.take();
    return true;
  }

  expect(kind: string): Token {
    if (!this.is(kind)) this.unexpected(`, expected ${wordFor(kind)}`);
    return this.take();
  }

  name(): Identifier {
    const { text, start, end } = this.expect("name");
    return { kind: "identifier", name: text, start, end };
  }

  /** From the start of `first` to the end of the last token taken. */
  spanFrom(first: Span): Span {
    return { start: first.start, end: this.previousEnd };
  }

  /** One item or more, with commas between them. */
  commaSeparated<Item>(parseItem: () => Item): Item[] {
    const items = [parseItem()];
    while (this.accept(",")) items.push(parseItem());
    return items;
  }

  /** Any number of items and the bracket that closes them; the last separator is optional. */
  listUntil<Item>(close: string, separator: "," | ";", listName: string, parseItem: () => Item): Item[] {
    const items: Item[] = [];
    while (!this.is(close, "end")) {
      items.push(parseItem());
      this.expectSeparator(close, separator, listName);
    }
    this.expect(close);
    return items;
  }

  expectSeparator(close: string, separator: "," | ";", listName: string): void {
    if (this.accept(separator) || this.is(close)) return;
    this.unexpected(` in ${listName}; possibly missing ${wordFor(separator)} or ${close}`);
  }

  /** Parses one level further in. */
  nested<Node>(parse: () => Node, isInHeader = false): Node {
    if (++this.depth > limits.nesting) throw new LimitReached("nesting");
    const outer = this.isInHeader;
    this.isInHeader = isInHeader;
    const node = parse();
    this.isInHeader = outer;
    this.depth--;
    return node;
  }

  fail(message: string, explanation: string, span: Span = this.token): never {
    throw new SyntaxFault(span, `syntax error: ${message}`, explanation);
  }

  /** `context` carries on Go's sentence: ", expected type" or " at end of statement". */
  unexpected(context: string): never {
    const { kind, text } = this.token;
    const found =
      kind === "name" || kind === "literal" ? `${kind} ${text}` : kind === ";" || kind === "end" ? text : wordFor(kind);
    const nearby = this.tokens.slice(Math.max(0, this.index - NEARBY_TOKENS), this.index + 1);
    this.fail(`unexpected ${found}${context}`, explainUnexpected(nearby, context));
  }

  /** To be called where Go's grammar would let a goroutine or a channel begin. */
  refuseConcurrency(...kinds: ("go" | "select" | "chan" | "<-")[]): void {
    if (!this.is(...kinds)) return;
    const { start, end } = this.token;
    throw new Unsupported(this.is("go") ? "goroutines" : "channels", { start, end });
  }
}

function wordFor(kind: string): string {
  if (kind === ",") return "comma";
  if (kind === ";") return "semicolon or newline";
  return KEYWORD.test(kind) ? `keyword ${kind}` : kind;
}
