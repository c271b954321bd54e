import type { Host } from "../../run/library.ts";
import { Slice, type Boxed } from "../../run/values.ts";
import { decodeRune, encodeRune, type GoString } from "../../syntax/utf8.ts";
import { methodWithSignature } from "../methods.ts";
import { isSentinel } from "../new-error.ts";
import { readFrom } from "../streams.ts";

export type RuneRead = [rune: number, size: number, error: Boxed | null];

/** An `io.RuneScanner`. */
export interface RuneSource {
  read(): RuneRead;
  unread(): void;
}

/** Gives a byte, or the error that keeps it from doing so. */
type ByteSource = () => GoString | Boxed;

export function sourceOfText(host: Host, text: GoString): RuneSource {
  let at = 0;
  return decoding(host, () => (at < text.length ? text[at++] : (host.variable("io", "EOF") as Boxed)));
}

export function sourceOfReader(host: Host, reader: Boxed | null): RuneSource {
  const read = reader && methodWithSignature(host, reader, "ReadRune", "func() (int32, int, error)");
  const unread = reader && methodWithSignature(host, reader, "UnreadRune", "func() error");
  if (read && unread) return { read: () => read.invoke() as RuneRead, unread: () => void unread.invoke() };
  const cells = [0];
  const buffer = new Slice(cells);
  return decoding(host, () => {
    for (;;) {
      const [count, error] = readFrom(host, reader, buffer);
      if (count > 0) return String.fromCharCode(cells[0]);
      if (error) return error;
    }
  });
}

/** As in Go, a rune that has been put back is lost when the scan ends: the byte source cannot take it. */
function decoding(host: Host, nextByte: ByteSource): RuneSource {
  let pending: GoString = "";
  let last = 0;
  let isPutBack = false;
  return {
    read(): RuneRead {
      if (isPutBack) {
        isPutBack = false;
        return [last, encodeRune(last).length, null];
      }
      while (isUnfinished(pending)) {
        const byte = nextByte();
        if (typeof byte === "string") pending += byte;
        else if (pending && isSentinel(host, byte, "io", "EOF")) break;
        else return [0, 0, byte];
      }
      const { rune, width } = decodeRune(pending, 0);
      pending = pending.slice(width);
      last = rune;
      return [rune, width, null];
    },
    unread(): void {
      isPutBack = true;
    },
  };
}

/** Whether more bytes could still make these into one valid rune. */
function isUnfinished(bytes: GoString): boolean {
  if (bytes < "\x80") return bytes === "";
  // Every lead byte accepts one of these two as its second byte.
  return ["\x80\x80\x80", "\xa0\x80\x80"].some((rest) => decodeRune(bytes + rest, 0).width > bytes.length);
}
