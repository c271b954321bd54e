import { toInteger, type Integer } from "../number/integer.ts";
import type { Host, LibraryPackage } from "../run/library.ts";
import { Boxed, Slice, stringOfByteSlice, type Value } from "../run/values.ts";
import { encodeRune, goStringOfBytes, type GoString } from "../syntax/utf8.ts";
import { wordBits } from "../target.ts";
import { putBytes } from "./binary/integer-bytes.ts";
import { boxedPointer, newError } from "./new-error.ts";
import { isPrint } from "./strconv/printable.ts";
import { appendText, byteSliceOf, writeTo } from "./streams.ts";

const declarations = `package hex

import ("errors"; "io")

var ErrLength error

type InvalidByteError byte
func (e InvalidByteError) Error() string

type encoder struct{ w io.Writer; err error }
func (e *encoder) Write(p []byte) (n int, err error)

func AppendDecode(dst, src []byte) ([]byte, error)
func AppendEncode(dst, src []byte) []byte
func Decode(dst, src []byte) (int, error)
func DecodeString(s string) ([]byte, error)
func DecodedLen(x int) int
func Dump(data []byte) string
func Encode(dst, src []byte) int
func EncodeToString(src []byte) string
func EncodedLen(n int) int
func NewEncoder(w io.Writer) io.Writer
`;

type Bytes = Slice | null;

const DUMP_LINE_BYTES = 16;
const DIGITS = "0123456789abcdef";

function encode(bytes: GoString): GoString {
  const digits = new Uint8Array(2 * bytes.length);
  return goStringOfBytes(
    digits.map((_, at) => DIGITS.charCodeAt((bytes.charCodeAt(at >> 1) >> (at % 2 ? 0 : 4)) & 15)),
  );
}

/** Decodes as far as the first fault. */
function decode(host: Host, text: GoString): [bytes: GoString, error: Value] {
  host.spend(5 * text.length);
  const stray = text.search(/[^\da-f]/i);
  const bytes = new Uint8Array((stray < 0 ? text.length : stray) >> 1);
  const decoded = goStringOfBytes(bytes.map((_, at) => parseInt(text.slice(2 * at, 2 * at + 2), 16)));
  if (stray >= 0) return [decoded, new Boxed(host.type("encoding/hex", "InvalidByteError"), text.charCodeAt(stray))];
  return [decoded, text.length % 2 === 1 ? host.variable("encoding/hex", "ErrLength") : null];
}

/** In the layout of `hexdump -C`. */
function dump(bytes: GoString): GoString {
  let text = "";
  for (let at = 0; at < bytes.length; at += DUMP_LINE_BYTES) {
    const line = bytes.slice(at, at + DUMP_LINE_BYTES);
    const columns = [line.slice(0, 8), line.slice(8)].map((half) => encode(half).replace(/../g, "$& ").padEnd(25));
    text += `${at.toString(16).padStart(8, "0")}  ${columns.join("")}|${line.replace(/[^ -~]/g, ".")}|\n`;
  }
  return text;
}

export const library: LibraryPackage = {
  declarations,
  missing: "Dumper NewDecoder",
  bind(host) {
    const contents = (slice: Bytes, growth: number): GoString => {
      host.allocate(growth * (slice?.length ?? 0));
      host.spend(growth * (slice?.length ?? 0));
      return stringOfByteSlice(slice);
    };
    const encoded = (slice: Bytes): GoString => encode(contents(slice, 2));
    /** Go makes room for the whole result before it meets a fault. */
    const appendDecoded = (start: Bytes, text: GoString, grow: (room: GoString) => Bytes): Value => {
      const [bytes, error] = decode(host, text);
      const grown = grow(bytes.padEnd(text.length >> 1, "\0"));
      return [
        grown && new Slice(grown.cells, grown.offset, (start?.length ?? 0) + bytes.length, grown.capacity),
        error,
      ];
    };
    return {
      ErrLength: () => newError(host, "encoding/hex: odd length hex string"),
      "InvalidByteError.Error": (byte: number) =>
        `encoding/hex: invalid byte: U+${byte.toString(16).toUpperCase().padStart(4, "0")}` +
        (isPrint(byte) ? ` '${encodeRune(byte)}'` : ""),
      EncodedLen: (length: Integer) => toInteger(BigInt.asIntN(wordBits(host.target), BigInt(length) * 2n)),
      DecodedLen: (length: Integer) => toInteger(BigInt(length) / 2n),
      Encode: (target: Bytes, source: Bytes) => putBytes(target, encoded(source)),
      EncodeToString: encoded,
      AppendEncode: (target: Bytes, source: Bytes) => appendText(host, target, encoded(source)),
      Decode(target: Bytes, source: Bytes) {
        const [bytes, error] = decode(host, stringOfByteSlice(source));
        return [putBytes(target, bytes), error];
      },
      DecodeString: (text: GoString) => appendDecoded(null, text, (room) => byteSliceOf(host, room)),
      AppendDecode: (target: Bytes, source: Bytes) =>
        appendDecoded(target, stringOfByteSlice(source), (room) => appendText(host, target, room)),
      Dump: (slice: Bytes) => dump(contents(slice, 10)),
      NewEncoder: (writer: Value) => boxedPointer(host.type("encoding/hex", "encoder"), [writer, null]),
      "encoder.Write"(encoder: [writer: Boxed | null, error: Boxed | null], slice: Bytes) {
        if (encoder[1] || !slice?.length) return [0, encoder[1]];
        const [count, error] = writeTo(host, encoder[0], encoded(slice));
        return [count >> 1, (encoder[1] = error)];
      },
    };
  },
};
