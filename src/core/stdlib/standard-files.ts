import type { Host } from "../run/library.ts";
import type { Boxed, Slice } from "../run/values.ts";
import { Unsupported } from "../syntax/source.ts";
import type { GoString } from "../syntax/utf8.ts";
import type { Transfer } from "./streams.ts";

type StreamName = "stdin" | "stdout" | "stderr";

/** An `*os.File`. Its one field points to a struct that holds the stream's name. */
export type File = [[StreamName] | null] | null;

export function standardFile(stream: StreamName): File {
  return [[stream]];
}

export function writeFile(host: Host, file: File, text: GoString): Transfer {
  const stream = file?.[0]?.[0];
  if (!stream) return [0, host.variable("os", "ErrInvalid") as Boxed];
  if (stream === "stdin") throw new Unsupported("writing to standard input");
  host.write(stream, text);
  return [text.length, null];
}

export function readFile(host: Host, file: File, buffer: Slice | null): Transfer {
  const stream = file?.[0]?.[0];
  if (!stream) return [0, host.variable("os", "ErrInvalid") as Boxed];
  if (stream !== "stdin") throw new Unsupported("reading from an output stream");
  if (!buffer?.length) return [0, null];
  const { input } = host;
  const count = Math.min(buffer.length, input.bytes.length - input.position);
  for (let at = 0; at < count; at++) buffer.cells[buffer.offset + at] = input.bytes.charCodeAt(input.position++);
  return [count, count === 0 ? (host.variable("io", "EOF") as Boxed) : null];
}
