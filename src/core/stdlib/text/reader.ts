import { toInteger, type Integer } from "../../number/integer.ts";
import type { Binding, Host } from "../../run/library.ts";
import type { Boxed, Slice, Value } from "../../run/values.ts";
import { newError } from "../new-error.ts";
import { writeTo } from "../streams.ts";
import { copyText } from "./storage.ts";
import { bytesBetween, runeAt, sizeOfText, type Text } from "./decoding.ts";
import type { Flavour } from "./flavour.ts";

/** A seek may leave the position past the end. `lastRuneAt` is -1 unless the last act was to read a rune. */
type Reader = [text: Text, position: Integer, lastRuneAt: number];

export function reader(host: Host, { name }: Flavour): Record<string, Binding> {
  const endOfFile = (): Value => host.variable("io", "EOF");
  const failure = (text: string): Boxed => newError(host, `${name}.Reader.${text}`);
  const unread = ([text, position]: Reader): number => Math.max(0, sizeOfText(text) - Number(position));
  const moveTo = (self: Reader, position: Integer, lastRuneAt = -1): null => {
    self[1] = position;
    self[2] = lastRuneAt;
    return null;
  };
  const copyFrom = (text: Text, start: number, target: Slice | null): number => {
    host.spend(sizeOfText(target));
    return copyText(target, bytesBetween(text, start, start + sizeOfText(target)));
  };

  return {
    NewReader: (text: Text): Reader => [text, 0, -1],
    "Reader.Len": unread,
    "Reader.Size": ([text]: Reader) => sizeOfText(text),
    "Reader.Reset": (self: Reader, text: Text) => {
      self[0] = text;
      moveTo(self, 0);
    },
    "Reader.Read": (self: Reader, target: Slice | null) => {
      if (unread(self) === 0) return [0, endOfFile()];
      const count = copyFrom(self[0], Number(self[1]), target);
      return [count, moveTo(self, Number(self[1]) + count)];
    },
    "Reader.ReadAt": ([text]: Reader, target: Slice | null, start: Integer) => {
      if (start < 0) return [0, failure("ReadAt: negative offset")];
      if (start >= sizeOfText(text)) return [0, endOfFile()];
      const count = copyFrom(text, Number(start), target);
      return [count, count < sizeOfText(target) ? endOfFile() : null];
    },
    "Reader.ReadByte": (self: Reader) => {
      const at = Number(self[1]);
      if (unread(self) > 0) return [bytesBetween(self[0], at, at + 1).charCodeAt(0), moveTo(self, at + 1)];
      moveTo(self, self[1]);
      return [0, endOfFile()];
    },
    "Reader.ReadRune": (self: Reader) => {
      const at = Number(self[1]);
      const { rune, width } = runeAt(self[0], at);
      if (width > 0) return [rune, width, moveTo(self, at + width, at)];
      moveTo(self, self[1]);
      return [0, 0, endOfFile()];
    },
    "Reader.UnreadByte": (self: Reader) =>
      self[1] > 0
        ? moveTo(self, toInteger(BigInt(self[1]) - 1n))
        : failure(`UnreadByte: at beginning of ${name === "bytes" ? "slice" : "string"}`),
    "Reader.UnreadRune": (self: Reader) => {
      if (self[1] <= 0) return failure(`UnreadRune: at beginning of ${name === "bytes" ? "slice" : "string"}`);
      return self[2] < 0 ? failure("UnreadRune: previous operation was not ReadRune") : moveTo(self, self[2]);
    },
    "Reader.Seek": (self: Reader, offset: Integer, whence: number) => {
      moveTo(self, self[1]);
      if (whence < 0 || whence > 2) return [0, failure("Seek: invalid whence")];
      const position = toInteger(BigInt.asIntN(64, BigInt([0, self[1], sizeOfText(self[0])][whence]) + BigInt(offset)));
      return position < 0 ? [0, failure("Seek: negative position")] : [position, moveTo(self, position)];
    },
    "Reader.WriteTo": (self: Reader, writer: Boxed | null) => {
      const wanted = unread(self);
      const [count, error] = wanted > 0 ? writeTo(host, writer, bytesBetween(self[0], Number(self[1]))) : [0, null];
      moveTo(self, toInteger(BigInt(self[1]) + BigInt(count)));
      return [count, error ?? (count < wanted ? host.variable("io", "ErrShortWrite") : null)];
    },
  };
}
