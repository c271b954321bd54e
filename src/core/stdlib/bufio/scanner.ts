import type { Integer } from "../../number/integer.ts";
import { CELL_BYTES } from "../../run/aggregates.ts";
import type { Binding, Host } from "../../run/library.ts";
import { nilDereference, textPanic } from "../../run/panics.ts";
import { Opaque, type Boxed, type Slice } from "../../run/values.ts";
import { isSentinel } from "../new-error.ts";
import { call, type Callback } from "../sequences.ts";
import { byteSliceOf } from "../streams.ts";
import { subslice } from "../subslices.ts";
import { sizeOfText } from "../text/decoding.ts";
import { contentOf } from "../text/flavour.ts";
import { bufioError, DEFAULT_SIZE, readSome } from "./source.ts";
import { scanLines, type Split } from "./split-functions.ts";

const MOST_EMPTY_TOKENS = 100;

class ScannerState extends Opaque {
  readonly source: Boxed | null;
  split: (data: Slice | null, atEnd: boolean) => Split = scanLines;
  /** Read from the source and not yet passed by a token. */
  pending: Slice | null = null;
  /** The size of Go's buffer, which decides when a token is too long. */
  size = 0;
  longestToken = 64 * 1024;
  token: Slice | null = null;
  error: Boxed | null = null;
  emptyTokens = 0;
  phase: "new" | "scanning" | "done" = "new";

  constructor(source: Boxed | null) {
    super();
    this.source = source;
  }

  override byteSize(): number {
    return sizeOfText(this.pending) * CELL_BYTES;
  }
}

type Scanner = [ScannerState | null];

function stateOf([state]: Scanner): ScannerState {
  if (!state) throw nilDereference();
  return state;
}

export function scanner(host: Host): Record<string, Binding> {
  const unstarted = (self: Scanner, method: string): ScannerState => {
    const state = stateOf(self);
    if (state.phase !== "new") throw textPanic(`${method} called after Scan`);
    return state;
  };
  return {
    NewScanner: (source: Boxed | null): Scanner => [new ScannerState(source)],
    "Scanner.Scan": (self: Scanner) => scan(host, stateOf(self)),
    "Scanner.Text": ([state]: Scanner) => contentOf(host, state?.token ?? null),
    "Scanner.Bytes": ([state]: Scanner) => state?.token ?? null,
    "Scanner.Err": ([state]: Scanner) => (!state || isSentinel(host, state.error, "io", "EOF") ? null : state.error),
    "Scanner.Split": (self: Scanner, split: Callback) => {
      unstarted(self, "Split").split = (data, atEnd): Split => call(split, data, atEnd) as Split;
    },
    "Scanner.Buffer": (self: Scanner, initial: Slice | null, longest: Integer) => {
      const state = unstarted(self, "Buffer");
      state.size = initial?.capacity ?? 0;
      state.longestToken = Number(longest);
    },
  };
}

function scan(host: Host, state: ScannerState): boolean {
  if (state.phase === "done") return false;
  state.phase = "scanning";
  for (;;) {
    const found = sizeOfText(state.pending) > 0 || state.error ? splitOnce(host, state) : undefined;
    if (found !== undefined) return found;
    if (state.error) {
      state.pending = null;
      return false;
    }
    if (!fetchMore(host, state)) return false;
  }
}

/** Whether there is a token; nothing if that takes more data. */
function splitOnce(host: Host, state: ScannerState): boolean | undefined {
  const [advance, token, error] = state.split(state.pending, state.error !== null);
  if (isSentinel(host, error, "bufio", "ErrFinalToken")) {
    state.token = token;
    state.phase = "done";
    return token !== null;
  }
  if (error) return fail(host, state, error);
  if (advance < 0) return fail(host, state, bufioError(host, "ErrNegativeAdvance"));
  if (advance > sizeOfText(state.pending)) return fail(host, state, bufioError(host, "ErrAdvanceTooFar"));
  state.pending = subslice(state.pending, advance);
  state.token = token;
  if (!token) return undefined;
  state.emptyTokens = state.error && advance === 0 ? state.emptyTokens + 1 : 0;
  if (state.emptyTokens > MOST_EMPTY_TOKENS) throw textPanic("bufio.Scan: too many empty tokens without progressing");
  return true;
}

function fetchMore(host: Host, state: ScannerState): boolean {
  const held = sizeOfText(state.pending);
  if (held === state.size) {
    if (held >= state.longestToken) return fail(host, state, bufioError(host, "ErrTooLong"));
    state.size = Math.min(2 * held || DEFAULT_SIZE, state.longestToken);
  }
  const [bytes, error] = readSome(host, state.source, state.size - held);
  state.pending = byteSliceOf(host, contentOf(host, state.pending) + bytes);
  state.error = error;
  return true;
}

/** The first error stays, unless it is only the end of the input. */
function fail(host: Host, state: ScannerState, error: Boxed): false {
  if (!state.error || isSentinel(host, state.error, "io", "EOF")) state.error = error;
  return false;
}
