import type { Integer } from "../../number/integer.ts";
import type { Host, Native } from "../../run/library.ts";
import { byteSliceOfString, stringOfByteSlice, type Boxed, type Slice } from "../../run/values.ts";
import { encodeRune, type GoString } from "../../syntax/utf8.ts";
import { newError } from "../new-error.ts";
import { quote } from "../strconv/quote.ts";
import { appendText } from "../streams.ts";
import { formatState, positiveSign, type FormatState } from "./format-state.ts";
import { intMagnitude, intState, intValue, setSignAndMagnitude, type IntPointer } from "./int-storage.ts";
import { textInBase } from "./radix.ts";
import {
  hasFailed,
  isComplete,
  scanMantissa,
  scanSign,
  scanStateCursor,
  stringCursor,
  type Cursor,
} from "./scanner.ts";

const VERB_BASES: Partial<Record<string, number>> = { b: 2, o: 8, O: 8, d: 10, s: 10, v: 10, x: 16, X: 16 };
const SCAN_BASES: Partial<Record<string, number>> = { b: 2, o: 8, d: 10, s: 0, v: 0, x: 16, X: 16 };
const PREFIXES: Partial<Record<string, string>> = { b: "0b", o: "0", O: "0o", x: "0x", X: "0X" };

export function bindIntText(host: Host): Record<string, Native> {
  function unmarshal(z: IntPointer, bytes: Slice | null): Boxed | null {
    const text = stringOfByteSlice(bytes);
    if (parseInto(host, z, text, 0)) return null;
    return newError(host, `math/big: cannot unmarshal ${quote(text)} into a *big.Int`);
  }

  return {
    "Int.String": (x: IntPointer) => intText(host, x),
    "Int.Text": (x: IntPointer, base: Integer) => intText(host, x, Number(base)),
    "Int.Append": (x: IntPointer, buffer: Slice | null, base: Integer) =>
      appendText(host, buffer, intText(host, x, Number(base))),
    "Int.AppendText": (x: IntPointer, buffer: Slice | null) => [appendText(host, buffer, intText(host, x)), null],
    "Int.MarshalText": (x: IntPointer) => [appendText(host, null, intText(host, x)), null],
    "Int.MarshalJSON": (x: IntPointer) => [byteSliceOfString(x ? intText(host, x) : "null"), null],
    "Int.Format": (x: IntPointer, output: Boxed | null, verb: number) => {
      const state = formatState(host, output);
      state.write(formatInt(host, x, state, encodeRune(verb)));
    },
    "Int.SetString": (z: IntPointer, text: GoString, base: Integer) =>
      parseInto(host, z, text, Number(base)) ? [z, true] : [null, false],
    "Int.UnmarshalText": unmarshal,
    "Int.UnmarshalJSON": (z: IntPointer, bytes: Slice | null) =>
      stringOfByteSlice(bytes) === "null" ? null : unmarshal(z, bytes),
    "Int.Scan": (z: IntPointer, state: Boxed | null, verb: number) => {
      const cursor = scanStateCursor(host, state);
      const base = SCAN_BASES[encodeRune(verb)];
      if (base === undefined) return newError(host, "Int.Scan: invalid verb");
      scanInto(host, z, cursor, base);
      return cursor.error;
    },
  };
}

export function intText(host: Host, x: IntPointer, base: number = 10): string {
  return x ? textInBase(host, intValue(x), base) : "<nil>";
}

function formatInt(host: Host, x: IntPointer, state: FormatState, verb: GoString): GoString {
  const base = VERB_BASES[verb];
  if (base === undefined) return `%!${verb}(big.Int=${intText(host, x)})`;
  if (!x) return "<nil>";
  const { width, precision } = state;
  if (precision === 0 && intValue(x) === 0n) return "";

  const sign = intState(x).negative ? "-" : positiveSign(state);
  const head = sign + (verb === "O" || state.hasFlag("#") ? (PREFIXES[verb] ?? "") : "");
  const lowerCase = textInBase(host, intMagnitude(x), base).padStart(precision ?? 0, "0");
  const digits = verb === "X" ? lowerCase.toUpperCase() : lowerCase;
  if (state.hasFlag("-")) return (head + digits).padEnd(width);
  if (state.hasFlag("0") && precision === undefined) return head + digits.padStart(width - head.length, "0");
  return (head + digits).padStart(width);
}

/** Like Go, it leaves the digits read so far in z when it fails: programs that ignore the failure print them. */
function scanInto(host: Host, z: IntPointer, cursor: Cursor, base: number): void {
  const negative = scanSign(host, cursor);
  if (hasFailed(cursor)) return;
  const { magnitude } = scanMantissa(host, cursor, base, "integer");
  setSignAndMagnitude(host, z, hasFailed(cursor) ? intState(z).negative : negative && magnitude !== 0n, magnitude);
}

export function parseInto(host: Host, z: IntPointer, text: GoString, base: number): boolean {
  const cursor = stringCursor(host, text);
  scanInto(host, z, cursor, base);
  return isComplete(cursor);
}
