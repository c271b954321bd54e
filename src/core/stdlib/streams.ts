import { basic } from "../check/types.ts";
import type { Host } from "../run/library.ts";
import { byteSliceOfString, type Boxed, type Slice } from "../run/values.ts";
import type { GoString } from "../syntax/utf8.ts";
import { promisedMethod } from "./methods.ts";

/** What `Read` and `Write` return. */
export type Transfer = [count: number, error: Boxed | null];

export function byteSliceOf(host: Host, text: GoString): Slice {
  host.allocate(text.length);
  return byteSliceOfString(text);
}

export function appendText(host: Host, slice: Slice | null, text: GoString): Slice | null {
  return host.append(slice, byteSliceOf(host, text).cells, basic("uint8"));
}

/** `writer.Write([]byte(text))`. */
export function writeTo(host: Host, writer: Boxed | null, text: GoString): Transfer {
  // The library's own writers do the same in both methods, and a string needs no copying.
  const type = writer?.type.kind === "pointer" ? writer.type.element : writer?.type;
  const direct = writer && type?.kind === "named" && type.packagePath !== "main" && host.method(writer, "WriteString");
  return (
    direct ? direct.invoke(text) : promisedMethod(host, writer, "Write").invoke(byteSliceOf(host, text))
  ) as Transfer;
}

/** `reader.Read(buffer)`. */
export function readFrom(host: Host, reader: Boxed | null, buffer: Slice | null): Transfer {
  host.spend(10 + (buffer?.length ?? 0));
  return promisedMethod(host, reader, "Read").invoke(buffer) as Transfer;
}
