import { underlying } from "../../check/types.ts";
import type { Host, LibraryPackage } from "../../run/library.ts";
import { nilDereference } from "../../run/panics.ts";
import { runtimeTypeName } from "../../run/type-names.ts";
import { Boxed, Slice, stringOfByteSlice, type Value } from "../../run/values.ts";
import type { GoString } from "../../syntax/utf8.ts";
import { readAtLeast } from "../io.ts";
import { newError } from "../new-error.ts";
import { appendText, byteSliceOf, writeTo } from "../streams.ts";
import { bindByteOrders, byteOrderDeclarations, codecOf } from "./byte-orders.ts";
import { decodeData, encodeData, fixedSizeData, isPlainScalar, type Data } from "./fixed-size.ts";
import { putBytes } from "./integer-bytes.ts";
import { bindVarints } from "./varints.ts";

const declarations = `package binary

import ("errors"; "io")

const (
	MaxVarintLen16 = 3
	MaxVarintLen32 = 5
	MaxVarintLen64 = 10
)

var errBufferTooSmall, errOverflow error

func Append(buf []byte, order ByteOrder, data any) ([]byte, error)
func Decode(buf []byte, order ByteOrder, data any) (int, error)
func Encode(buf []byte, order ByteOrder, data any) (int, error)
func Read(r io.Reader, order ByteOrder, data any) error
func Write(w io.Writer, order ByteOrder, data any) error
func Size(v any) int

func AppendUvarint(buf []byte, x uint64) []byte
func AppendVarint(buf []byte, x int64) []byte
func PutUvarint(buf []byte, x uint64) int
func PutVarint(buf []byte, x int64) int
func ReadUvarint(r io.ByteReader) (uint64, error)
func ReadVarint(r io.ByteReader) (int64, error)
func Uvarint(buf []byte) (uint64, int)
func Varint(buf []byte) (int64, int)
`;

/** An interface value. */
type Any = Boxed | null;
/** Brings the given number of bytes, or an error. */
type Supply = (size: number) => GoString | Boxed;

function isNilPlainPointer({ type, value }: Boxed): boolean {
  return value === null && type.kind === "pointer" && isPlainScalar(type.element);
}

/** The data, or the error that the named function gives for it. */
function dataToEncode(host: Host, caller: string, value: Any): Data | Boxed {
  if (!value || isNilPlainPointer(value)) throw nilDereference();
  return (
    fixedSizeData(value) ??
    newError(host, `binary.${caller}: some values are not fixed-sized in type ${runtimeTypeName(value.type)}`)
  );
}

function decodeInto(host: Host, caller: string, value: Any, order: Any, supply: Supply): [size: number, error: Any] {
  if (!value) throw nilDereference();
  const { kind } = underlying(value.type);
  const isWritable = kind === "pointer" || kind === "slice";
  // Go fetches the bytes of a plain number before it finds that it has nowhere to put them.
  const stray = isNilPlainPointer(value) && value.type.kind === "pointer" ? new Boxed(value.type.element, 0) : value;
  const data = fixedSizeData(stray);
  if (data && (isWritable || data.isPlain)) {
    const bytes = supply(data.size);
    if (bytes instanceof Boxed) return [0, bytes];
    if (stray !== value) throw nilDereference();
    if (isWritable) {
      decodeData(host, data, codecOf(host, order), bytes);
      return [data.size, null];
    }
  }
  return [0, newError(host, `binary.${caller}: invalid type ${runtimeTypeName(value.type)}`)];
}

export const library: LibraryPackage = {
  declarations: declarations + byteOrderDeclarations(),
  missing: "",
  bind(host) {
    const tooSmall = (): Boxed => host.variable("encoding/binary", "errBufferTooSmall") as Boxed;
    const encoded = (data: Data, order: Any): GoString => {
      host.allocate(data.size);
      return encodeData(host, data, codecOf(host, order));
    };
    return {
      ...bindByteOrders(host),
      ...bindVarints(host),
      errBufferTooSmall: () => newError(host, "buffer too small"),
      Size: (value: Any) => (value && fixedSizeData(value))?.size ?? -1,
      Write(writer: Any, order: Any, value: Any): Value {
        const data = dataToEncode(host, "Write", value);
        return data instanceof Boxed ? data : writeTo(host, writer, encoded(data, order))[1];
      },
      Encode(buffer: Slice | null, order: Any, value: Any): Value {
        const data = dataToEncode(host, "Encode", value);
        if (data instanceof Boxed) return [0, data];
        return (buffer?.length ?? 0) < data.size ? [0, tooSmall()] : [putBytes(buffer, encoded(data, order)), null];
      },
      Append(buffer: Slice | null, order: Any, value: Any): Value {
        const data = dataToEncode(host, "Append", value);
        return data instanceof Boxed ? [null, data] : [appendText(host, buffer, encoded(data, order)), null];
      },
      Read: (reader: Any, order: Any, value: Any) =>
        decodeInto(host, "Read", value, order, (size) => {
          const buffer = byteSliceOf(host, "\0".repeat(size));
          return readAtLeast(host, reader, buffer, size)[1] ?? stringOfByteSlice(buffer);
        })[1],
      Decode: (buffer: Slice | null, order: Any, value: Any) =>
        decodeInto(host, "Decode", value, order, (size) =>
          (buffer?.length ?? 0) < size
            ? tooSmall()
            : stringOfByteSlice(buffer && new Slice(buffer.cells, buffer.offset, size)),
        ),
    };
  },
};
