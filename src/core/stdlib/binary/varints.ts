import { toInteger, type Integer } from "../../number/integer.ts";
import type { Binding, Host } from "../../run/library.ts";
import type { Boxed, Slice, Value } from "../../run/values.ts";
import type { GoString } from "../../syntax/utf8.ts";
import { promisedMethod } from "../methods.ts";
import { isSentinel, newError } from "../new-error.ts";
import { appendText, type Transfer } from "../streams.ts";
import { putBytes } from "./integer-bytes.ts";

const MOST_BYTES = 10;
const CONTINUES = 0x80;

function encode(value: bigint): GoString {
  const rest = value >> 7n;
  const group = Number(value & 0x7fn);
  return rest === 0n ? String.fromCharCode(group) : String.fromCharCode(group | CONTINUES) + encode(rest);
}

interface Decoded {
  /** What was gathered, however it ended. */
  readonly value: bigint;
  readonly count: number;
  readonly ending: "complete" | "cut short" | "last byte too large" | "too long";
}

function decode(byteAt: (index: number) => number | undefined): Decoded {
  let value = 0n;
  for (let count = 0; count < MOST_BYTES;) {
    const byte = byteAt(count);
    if (byte === undefined) return { value, count, ending: "cut short" };
    const group = BigInt(byte & 0x7f) << BigInt(7 * count++);
    if (byte < CONTINUES) {
      return group >> 64n
        ? { value, count, ending: "last byte too large" }
        : { value: value | group, count, ending: "complete" };
    }
    value |= BigInt.asUintN(64, group);
  }
  return { value, count: MOST_BYTES, ending: "too long" };
}

/** A count of 0 means that the slice ended first, and a negative one that the value overflows. */
function decodeSlice(slice: Slice | null): [value: bigint, count: number] {
  const length = slice?.length ?? 0;
  const { value, count, ending } = decode((at) =>
    slice && at < length ? (slice.cells[slice.offset + at] as number) : undefined,
  );
  if (ending === "complete") return [value, count];
  if (ending === "last byte too large") return [0n, -count];
  return [0n, ending === "too long" && length > count ? -count - 1 : 0];
}

function decodeStream(host: Host, reader: Boxed | null): [value: bigint, error: Value] {
  let failure: Boxed | null = null;
  const { value, count, ending } = decode(() => {
    const [byte, error] = promisedMethod(host, reader, "ReadByte").invoke() as Transfer;
    failure = error;
    return error ? undefined : byte;
  });
  if (ending === "complete") return [value, null];
  if (ending !== "cut short") return [value, host.variable("encoding/binary", "errOverflow")];
  return [
    value,
    count > 0 && isSentinel(host, failure, "io", "EOF") ? host.variable("io", "ErrUnexpectedEOF") : failure,
  ];
}

export function bindVarints(host: Host): Record<string, Binding> {
  const family = (
    name: string,
    toUnsigned: (value: bigint) => bigint,
    fromUnsigned: (value: bigint) => bigint,
  ): Record<string, Binding> => {
    const bytesOf = (value: Integer): GoString => encode(toUnsigned(BigInt(value)));
    const results = ([value, second]: [bigint, Value]): Value => [toInteger(fromUnsigned(value)), second];
    return {
      [name]: (slice: Slice | null) => results(decodeSlice(slice)),
      [`Read${name}`]: (reader: Boxed | null) => results(decodeStream(host, reader)),
      [`Put${name}`]: (slice: Slice | null, value: Integer) => putBytes(slice, bytesOf(value)),
      // Go appends byte by byte, which shows in the capacity.
      [`Append${name}`]: (slice: Slice | null, value: Integer) =>
        Array.from(bytesOf(value)).reduce((grown, byte) => appendText(host, grown, byte), slice),
    };
  };
  return {
    errOverflow: () => newError(host, "binary: varint overflows a 64-bit integer"),
    ...family("Uvarint", BigInt, BigInt),
    // Zigzag encoding moves the sign to the lowest bit.
    ...family(
      "Varint",
      (value) => (value << 1n) ^ (value >> 63n),
      (value) => (value >> 1n) ^ -(value & 1n),
    ),
  };
}
