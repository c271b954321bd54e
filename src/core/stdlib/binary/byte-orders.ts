import type { Integer } from "../../number/integer.ts";
import type { Binding, Host } from "../../run/library.ts";
import { indexOutOfRange } from "../../run/panics.ts";
import { Slice, stringOfByteSlice, type Boxed, type Value } from "../../run/values.ts";
import type { GoString } from "../../syntax/utf8.ts";
import { promisedMethod } from "../methods.ts";
import { appendText, byteSliceOf } from "../streams.ts";
import { bytesOfInteger, integerOfBytes, putBytes, type Endianness } from "./integer-bytes.ts";

const WIDTHS = [16, 32, 64];
const ORDERS: readonly Endianness[] = ["little", "big"];
const VARIABLES = { littleEndian: "LittleEndian", bigEndian: "BigEndian", nativeEndian: "NativeEndian" };

function forEachWidth(line: (width: number) => string): string {
  return WIDTHS.map(line).join("\n");
}

export function byteOrderDeclarations(): string {
  const methods = ORDERS.map((order) =>
    forEachWidth(
      (width) => `
func (${order}Endian) Uint${width}(b []byte) uint${width}
func (${order}Endian) PutUint${width}(b []byte, v uint${width})
func (${order}Endian) AppendUint${width}(b []byte, v uint${width}) []byte`,
    ),
  );
  const variables = Object.entries(VARIABLES).map(
    ([type, name]) => `var ${name} ${type}; func (${type}) String() string; func (${type}) GoString() string`,
  );
  return `
type ByteOrder interface {
${forEachWidth((width) => `Uint${width}([]byte) uint${width}; PutUint${width}([]byte, uint${width})`)}
String() string
}
type AppendByteOrder interface {
${forEachWidth((width) => `AppendUint${width}([]byte, uint${width}) []byte`)}
String() string
}
type littleEndian struct{}
type bigEndian struct{}
type nativeEndian struct{ littleEndian }
${[...methods, ...variables].join("\n")}
`;
}

/** Go checks the last index first, so nothing is written into a slice that is too short. */
function firstBytes(slice: Slice | null, count: number): Slice {
  if (!slice || slice.length < count) throw indexOutOfRange(count - 1, slice?.length ?? 0);
  return new Slice(slice.cells, slice.offset, count);
}

export function bindByteOrders(host: Host): Record<string, Binding> {
  const bindings: Record<string, Binding> = {};
  for (const [type, name] of Object.entries(VARIABLES)) {
    bindings[`${type}.String`] = () => name;
    bindings[`${type}.GoString`] = () => `binary.${name}`;
  }
  for (const order of ORDERS) {
    for (const width of WIDTHS) {
      const count = width / 8;
      bindings[`${order}Endian.Uint${width}`] = (_: Value, slice: Slice | null) =>
        integerOfBytes(stringOfByteSlice(firstBytes(slice, count)), order);
      bindings[`${order}Endian.PutUint${width}`] = (_: Value, slice: Slice | null, value: Integer) => {
        putBytes(firstBytes(slice, count), bytesOfInteger(value, count, order));
      };
      bindings[`${order}Endian.AppendUint${width}`] = (_: Value, slice: Slice | null, value: Integer) =>
        appendText(host, slice, bytesOfInteger(value, count, order));
    }
  }
  return bindings;
}

/** Converts unsigned integers through a `ByteOrder`, which may be the program's own. One byte needs no order. */
export interface WordCodec {
  readonly read: (bytes: GoString) => Integer;
  readonly write: (value: Integer, count: number) => GoString;
}

export function codecOf(host: Host, order: Boxed | null): WordCodec {
  return {
    read: (bytes) =>
      bytes.length === 1
        ? bytes.charCodeAt(0)
        : (promisedMethod(host, order, `Uint${bytes.length * 8}`).invoke(byteSliceOf(host, bytes)) as Integer),
    write(value, count) {
      if (count === 1) return String.fromCharCode(Number(value));
      const buffer = byteSliceOf(host, "\0".repeat(count));
      promisedMethod(host, order, `PutUint${count * 8}`).invoke(buffer, value);
      return stringOfByteSlice(buffer);
    },
  };
}
