import type { Host } from "../../run/library.ts";
import { GoPanic } from "../../run/panics.ts";
import { Boxed, Opaque } from "../../run/values.ts";
import { encodeRune, type GoString } from "../../syntax/utf8.ts";
import { isSentinel, newError } from "../new-error.ts";
import { isSpace } from "../unicode/runes.ts";
import type { RuneRead, RuneSource } from "./rune-sources.ts";
import { lengthAfter } from "./text-length.ts";

/** What a newline means: to `Scan` a space, to `Scanln` the end, and to `Scanf` a character for the format to match. */
export type NewlineRole = "space" | "end" | "literal";

export const END: number = -1;
export const NEWLINE: number = 0x0a;

/** The input of one call of the Scan family, a rune at a time. */
export class ScanInput extends Opaque {
  readonly host: Host;
  readonly newlineRole: NewlineRole;
  /** The width of the verb in progress. */
  width: number | undefined;
  /** How many more runes the operand in progress may take. */
  allowance: number = Infinity;
  private readonly source: RuneSource;
  private hasEnded: boolean = false;

  constructor(host: Host, source: RuneSource, newlineRole: NewlineRole) {
    super();
    this.host = host;
    this.source = source;
    this.newlineRole = newlineRole;
  }

  byteSize(): number {
    return 0;
  }

  /** Ends the scan. As in Go it is a panic, since it may have to pass through the program's own `Scan` method. */
  failure(cause: GoString | Boxed): GoPanic {
    const error = typeof cause === "string" ? newError(this.host, cause) : cause;
    return new GoPanic(new Boxed(this.host.type("fmt", "scanError"), [error]));
  }

  /** The error that `failure` was given. Anything else is thrown on. */
  causeOf(thrown: unknown): Boxed {
    if (!(thrown instanceof GoPanic) || thrown.value.type !== this.host.type("fmt", "scanError")) throw thrown;
    return (thrown.value.value as [Boxed])[0];
  }

  ioError(name: "EOF" | "ErrUnexpectedEOF"): Boxed {
    return this.host.variable("io", name) as Boxed;
  }

  read(): RuneRead {
    if (this.hasEnded || this.allowance <= 0) return [0, 0, this.ioError("EOF")];
    this.host.spend(10);
    const result = this.source.read();
    const [rune, , error] = result;
    if (!error) this.allowance--;
    this.hasEnded = error ? isSentinel(this.host, error, "io", "EOF") : rune === NEWLINE && this.newlineRole === "end";
    return result;
  }

  putBack(): void {
    this.source.unread();
    this.hasEnded = false;
    this.allowance++;
  }

  /** A rune, or `END`. */
  next(): number {
    const [rune, , error] = this.read();
    if (error && !isSentinel(this.host, error, "io", "EOF")) throw this.failure(error);
    return error ? END : rune;
  }

  nextRequired(): number {
    const rune = this.next();
    if (rune === END) throw this.failure(this.ioError("ErrUnexpectedEOF"));
    return rune;
  }

  peek(): number {
    const rune = this.next();
    if (rune !== END) this.putBack();
    return rune;
  }

  expectMore(): void {
    if (this.peek() === END) throw this.failure(this.ioError("EOF"));
  }

  /** The next rune if it passes the test, and else nothing. */
  takeIf(test: (rune: number) => boolean): GoString {
    const rune = this.next();
    if (rune === END) return "";
    if (test(rune)) return encodeRune(rune);
    this.putBack();
    return "";
  }

  takeWhile(test: (rune: number) => boolean): GoString {
    return this.gather(() => this.takeIf(test));
  }

  /** Joins pieces up to the first empty one. */
  gather(nextPiece: () => GoString): GoString {
    const BYTES_PER_PIECE = 16;
    const pieces: GoString[] = [];
    for (let piece = nextPiece(); piece; piece = nextPiece())
      lengthAfter(this.host, pieces.push(piece) * BYTES_PER_PIECE, piece);
    return pieces.join("");
  }

  skipSpace(): void {
    for (let space = this.takeIf(isSpace); space; space = this.takeIf(isSpace)) {
      if (space === "\n" && this.newlineRole !== "space") throw this.failure("unexpected newline");
    }
  }
}
