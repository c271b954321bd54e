import type { Integer } from "../../number/integer.ts";
import type { Binding, Host } from "../../run/library.ts";
import { Opaque, type Boxed, type Slice, type Value } from "../../run/values.ts";
import type { GoString } from "../../syntax/utf8.ts";
import { isSentinel } from "../new-error.ts";
import { byteSliceOf, readFrom } from "../streams.ts";
import { assemble } from "../text/assembly.ts";
import { beginsWithFullRune, bytesBetween, runeAt, sizeOfText } from "../text/decoding.ts";
import { copyText } from "../text/storage.ts";
import { bufioError, DEFAULT_SIZE, readSome } from "./source.ts";

const SMALLEST_SIZE = 16;

class ReaderState extends Opaque {
  readonly source: Boxed | null;
  readonly size: number;
  pending: GoString = "";
  /** Reported once `pending` runs out. */
  error: Boxed | null = null;
  /** What `UnreadByte` and `UnreadRune` would put back; empty when they may not. */
  lastByte: GoString = "";
  lastRune: GoString = "";

  constructor(source: Boxed | null, size: number) {
    super();
    this.source = source;
    this.size = size;
  }

  override byteSize(): number {
    return this.size;
  }

  /** Reads from the source until `isEnough`, the buffer is full, or there is an error. */
  fill(host: Host, isEnough: () => boolean): void {
    while (!isEnough() && !this.error && this.pending.length < this.size) {
      const [bytes, error] = readSome(host, this.source, this.size - this.pending.length);
      this.pending += bytes;
      this.error = error;
    }
  }

  take(count: number): GoString {
    const taken = this.pending.slice(0, count);
    this.pending = this.pending.slice(count);
    if (taken !== "") this.lastByte = taken.slice(-1);
    this.lastRune = "";
    return taken;
  }

  takeError(): Boxed | null {
    const { error } = this;
    this.error = null;
    return error;
  }

  forgetLastRead(): void {
    this.lastByte = this.lastRune = "";
  }
}

type Reader = [ReaderState | null];

/** A zero `Reader` has no source, so that reading it dereferences nil. */
function stateOf(self: Reader): ReaderState {
  return (self[0] ??= new ReaderState(null, DEFAULT_SIZE));
}

export function reader(host: Host): Record<string, Binding> {
  const create = (source: Boxed | null, size: Integer = DEFAULT_SIZE): Value => {
    const inner = source?.value;
    const isBuffered =
      source?.type.kind === "pointer" &&
      Array.isArray(inner) &&
      inner[0] instanceof ReaderState &&
      inner[0].size >= size;
    return isBuffered ? inner : [new ReaderState(source, Math.max(Number(size), SMALLEST_SIZE))];
  };
  const putBack = (state: ReaderState, bytes: GoString, errorName: string): Value => {
    if (bytes === "") return bufioError(host, errorName);
    state.pending = bytes + state.pending;
    state.forgetLastRead();
    return null;
  };
  const methods: Record<string, (state: ReaderState, argument: never) => Value> = {
    Size: ({ size }) => size,
    Buffered: ({ pending }) => pending.length,
    UnreadByte: (state) => putBack(state, state.lastByte, "ErrInvalidUnreadByte"),
    UnreadRune: (state) => putBack(state, state.lastRune, "ErrInvalidUnreadRune"),
    Read: (state, target: Slice | null) => read(host, state, target),
    ReadByte: (state) => {
      state.fill(host, () => state.pending !== "");
      const byte = state.take(1);
      return byte === "" ? [0, state.takeError()] : [byte.charCodeAt(0), null];
    },
    ReadRune: (state) => {
      state.fill(host, () => beginsWithFullRune(state.pending));
      const { rune, width } = runeAt(state.pending, 0);
      state.lastRune = state.take(width);
      return width === 0 ? [0, 0, state.takeError()] : [rune, width, null];
    },
    ReadString: (state, delimiter: number) => readThrough(host, state, delimiter),
    ReadBytes: (state, delimiter: number) => asBytes(host, readThrough(host, state, delimiter)),
    ReadSlice: (state, delimiter: number) => asBytes(host, readBuffered(host, state, delimiter)),
    ReadLine: (state) => readLine(host, state),
    Peek: (state, count: Integer) => peek(host, state, Number(count)),
    Discard: (state, count: Integer) => discard(host, state, Number(count)),
  };
  const bindings: Record<string, Binding> = {
    NewReader: create,
    NewReaderSize: create,
    "Reader.Reset": (self: Reader, source: Boxed | null) => {
      if (source?.value !== self) self[0] = new ReaderState(source, stateOf(self).size);
    },
  };
  for (const [name, method] of Object.entries(methods)) {
    bindings[`Reader.${name}`] = (self: Reader, argument: never): Value => method(stateOf(self), argument);
  }
  return bindings;
}

type Piece = [bytes: GoString, error: Boxed | null];

function asBytes(host: Host, [bytes, error]: Piece): Value {
  return [byteSliceOf(host, bytes), error];
}

function read(host: Host, state: ReaderState, target: Slice | null): Value {
  const wanted = sizeOfText(target);
  if (state.pending === "" && !state.error && wanted >= state.size) {
    const [count, error] = readFrom(host, state.source, target);
    state.forgetLastRead();
    if (count > 0) state.lastByte = bytesBetween(target, count - 1, count);
    return [count, error];
  }
  if (wanted > 0) state.fill(host, () => state.pending !== "");
  return state.pending === "" ? [0, state.takeError()] : [copyText(target, state.take(wanted)), null];
}

/** Up to and including the delimiter, but no more than the buffer holds. */
function readBuffered(host: Host, state: ReaderState, delimiter: number): Piece {
  const end = (): number => state.pending.indexOf(String.fromCharCode(delimiter)) + 1;
  state.fill(host, () => end() > 0);
  if (end() > 0) return [state.take(end()), null];
  return [state.take(Infinity), state.takeError() ?? bufioError(host, "ErrBufferFull")];
}

function readThrough(host: Host, state: ReaderState, delimiter: number): Piece {
  let error: Boxed | null = null;
  const line = assemble(host, (add) => {
    do {
      const piece = readBuffered(host, state, delimiter);
      add(piece[0]);
      error = piece[1];
    } while (isSentinel(host, error, "bufio", "ErrBufferFull"));
  });
  return [line, error];
}

function readLine(host: Host, state: ReaderState): Value {
  const [line, error] = readBuffered(host, state, 0x0a);
  if (line === "") return [null, false, error];
  if (!isSentinel(host, error, "bufio", "ErrBufferFull"))
    return [byteSliceOf(host, line.replace(/\r?\n$/, "")), false, null];
  // A final carriage return may turn out to be half of the line's ending.
  if (line.endsWith("\r")) state.pending = "\r";
  return [byteSliceOf(host, line.replace(/\r$/, "")), true, null];
}

function peek(host: Host, state: ReaderState, count: number): Value {
  if (count < 0) return [null, bufioError(host, "ErrNegativeCount")];
  state.forgetLastRead();
  state.fill(host, () => state.pending.length >= count);
  const bytes = state.pending.slice(0, count);
  if (bytes.length === count) return asBytes(host, [bytes, null]);
  return asBytes(host, [bytes, (count > state.size ? null : state.takeError()) ?? bufioError(host, "ErrBufferFull")]);
}

function discard(host: Host, state: ReaderState, count: number): Value {
  if (count < 0) return [0, bufioError(host, "ErrNegativeCount")];
  for (let done = 0; done < count;) {
    state.fill(host, () => state.pending !== "");
    done += state.take(count - done).length;
    state.forgetLastRead();
    if (done < count && state.error) return [done, state.takeError()];
  }
  return [count, null];
}
