import type { Integer } from "../../number/integer.ts";
import type { Binding, Host } from "../../run/library.ts";
import { Opaque, Slice, type Boxed, type Value } from "../../run/values.ts";
import type { GoString } from "../../syntax/utf8.ts";
import { methodWithSignature } from "../methods.ts";
import { writeTo, type Transfer } from "../streams.ts";
import { writeMethods } from "../text/writing.ts";
import { DEFAULT_SIZE } from "./source.ts";

class WriterState extends Opaque {
  readonly sink: Boxed | null;
  readonly size: number;
  pending: GoString = "";
  /** Once set, every later write and flush returns it. */
  error: Boxed | null = null;

  constructor(sink: Boxed | null, size: number) {
    super();
    this.sink = sink;
    this.size = size;
  }

  override byteSize(): number {
    return this.size;
  }
}

type Writer = [WriterState | null];

function stateOf(self: Writer): WriterState {
  return (self[0] ??= new WriterState(null, DEFAULT_SIZE));
}

function room({ size, pending }: WriterState): number {
  return size - pending.length;
}

export function writer(host: Host): Record<string, Binding> {
  const create = (sink: Boxed | null, size: Integer = DEFAULT_SIZE): Value => {
    const inner = sink?.value;
    if (
      sink?.type.kind === "pointer" &&
      Array.isArray(inner) &&
      inner[0] instanceof WriterState &&
      inner[0].size >= size
    )
      return inner;
    const bytes = size > 0 ? Number(size) : DEFAULT_SIZE;
    host.allocate(bytes);
    return [new WriterState(sink, bytes)];
  };
  return {
    ...writeMethods(host, "Writer", (self: Writer, bytes) => write(host, stateOf(self), bytes, true)),
    "Writer.WriteString": (self: Writer, text: GoString) => {
      const state = stateOf(self);
      const takesStrings =
        text.length > room(state) &&
        state.sink &&
        methodWithSignature(host, state.sink, "WriteString", "func(string) (int, error)");
      return write(host, state, text, Boolean(takesStrings));
    },
    NewWriter: create,
    NewWriterSize: create,
    "Writer.Flush": (self: Writer) => flush(host, stateOf(self)),
    "Writer.Size": (self: Writer) => stateOf(self).size,
    "Writer.Buffered": (self: Writer) => stateOf(self).pending.length,
    "Writer.Available": (self: Writer) => room(stateOf(self)),
    "Writer.AvailableBuffer": () => new Slice([]),
    "Writer.Reset": (self: Writer, sink: Boxed | null) => {
      if (sink?.value !== self) self[0] = new WriterState(sink, stateOf(self).size);
    },
  };
}

/** What a program that forgets to flush prints depends on this: only full buffers go out, or writes too large for an empty one. */
function write(host: Host, state: WriterState, bytes: GoString, mayBypass: boolean): Transfer {
  let rest = bytes;
  while (rest.length > room(state) && !state.error) {
    let count = room(state);
    if (state.pending === "" && mayBypass) {
      host.spend(rest.length);
      [count, state.error] = writeTo(host, state.sink, rest);
    } else {
      state.pending += rest.slice(0, count);
      flush(host, state);
    }
    rest = rest.slice(count);
  }
  if (state.error) return [bytes.length - rest.length, state.error];
  state.pending += rest;
  return [bytes.length, null];
}

function flush(host: Host, state: WriterState): Boxed | null {
  if (state.error || state.pending === "") return state.error;
  const [count, error] = writeTo(host, state.sink, state.pending);
  state.pending = state.pending.slice(count);
  state.error = error ?? (state.pending === "" ? null : (host.variable("io", "ErrShortWrite") as Boxed));
  return state.error;
}
