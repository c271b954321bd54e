import type { Integer } from "../../number/integer.ts";
import type { Binding, Host } from "../../run/library.ts";
import { textPanic } from "../../run/panics.ts";
import { checkBounds } from "../../run/slices.ts";
import { Slice, type Boxed, type Value } from "../../run/values.ts";
import type { GoString } from "../../syntax/utf8.ts";
import { isSentinel, newError } from "../new-error.ts";
import { appendText, byteSliceOf, readFrom, writeTo } from "../streams.ts";
import { subslice } from "../subslices.ts";
import { runeAt, sizeOfText } from "../text/decoding.ts";
import { contentOf } from "../text/flavour.ts";
import { copyText, reallocate } from "../text/storage.ts";
import { writeMethods } from "../text/writing.ts";

/** `lastRead` is the width of the rune just read, or one of the two constants below. */
type Buffer = [bytes: Slice | null, readUpTo: number, lastRead: number];

const NO_READ = 0;
const PLAIN_READ = -1;
const SMALLEST_BLOCK = 64;
const LEAST_READ = 512;

export function buffer(host: Host): Record<string, Binding> {
  return {
    NewBuffer: (bytes: Slice | null): Buffer => [bytes, 0, NO_READ],
    NewBufferString: (text: GoString): Buffer => [appendText(host, new Slice([]), text), 0, NO_READ],
    "Buffer.Bytes": unread,
    "Buffer.String": (self: Buffer | null) => {
      if (!self) return "<nil>";
      host.allocate(sizeOfText(unread(self)));
      return contentOf(host, unread(self));
    },
    "Buffer.Len": (self: Buffer) => sizeOfText(unread(self)),
    "Buffer.Cap": ([bytes]: Buffer) => bytes?.capacity ?? 0,
    "Buffer.Available": (self: Buffer) => spare(self)?.capacity ?? 0,
    "Buffer.AvailableBuffer": spare,
    "Buffer.Reset": reset,
    "Buffer.Truncate": (self: Buffer, size: number) => {
      if (size < 0 || size > sizeOfText(unread(self))) throw textPanic("bytes.Buffer: truncation out of range");
      if (size === 0) reset(self);
      self[0] = subslice(self[0], 0, self[1] + size);
      self[2] = NO_READ;
    },
    ...writing(host),
    ...reading(host),
  };
}

function unread([bytes, readUpTo]: Buffer): Slice | null {
  return subslice(bytes, readUpTo);
}

function spare([bytes]: Buffer): Slice | null {
  return subslice(bytes, sizeOfText(bytes));
}

function reset(self: Buffer): void {
  self[0] = subslice(self[0], 0, 0);
  self[1] = 0;
  self[2] = NO_READ;
}

function writing(host: Host): Record<string, Binding> {
  return {
    ...writeMethods(host, "Buffer", (self: Buffer, text) => {
      self[2] = NO_READ;
      if (text.length > (spare(self)?.capacity ?? 0)) makeRoom(host, self, text.length);
      self[0] = appendText(host, self[0], text);
      return [text.length, null];
    }),
    "Buffer.Grow": (self: Buffer, count: Integer) => {
      if (count < 0) throw textPanic("bytes.Buffer.Grow: negative count");
      makeRoom(host, self, Number(count));
    },
    "Buffer.ReadFrom": (self: Buffer, source: Boxed | null) => {
      self[2] = NO_READ;
      for (let total = 0; ;) {
        makeRoom(host, self, LEAST_READ);
        const [count, error] = readFrom(host, source, subslice(self[0], sizeOfText(self[0]), self[0]?.capacity));
        self[0] = subslice(self[0], 0, sizeOfText(self[0]) + count);
        total += count;
        if (error) return [total, isSentinel(host, error, "io", "EOF") ? null : error];
      }
    },
  };
}

/** A program can see the capacity, and whether an earlier `Bytes()` is overwritten, so the policy is Go's. */
function makeRoom(host: Host, self: Buffer, count: number): void {
  if (self[1] > 0 && sizeOfText(unread(self)) === 0) reset(self);
  const [bytes, readUpTo] = self;
  const { length, capacity } = bytes ?? new Slice([]);
  if (length + count <= capacity) return;
  const content = contentOf(host, unread(self));
  if (!bytes && count <= SMALLEST_BLOCK) self[0] = reallocate(host, "", SMALLEST_BLOCK);
  else if (content.length + count <= capacity >> 1) self[0] = subslice(bytes, 0, copyText(bytes, content));
  else self[0] = reallocate(host, content, Math.max(length + count, 2 * (capacity - readUpTo)));
  self[1] = 0;
}

function reading(host: Host): Record<string, Binding> {
  const endOfFile = (): Value => host.variable("io", "EOF");
  const take = (self: Buffer, most: number): Slice | null => {
    const count = Math.min(most, sizeOfText(unread(self)));
    const taken = subslice(unread(self), 0, count);
    self[1] += count;
    self[2] = count > 0 ? PLAIN_READ : NO_READ;
    return taken;
  };
  const resetIfDrained = (self: Buffer): boolean => {
    const isDrained = sizeOfText(unread(self)) === 0;
    if (isDrained) reset(self);
    return isDrained;
  };
  const takeThrough = (self: Buffer, delimiter: number): [GoString, Value] => {
    const { cells, offset, length } = unread(self) ?? new Slice([]);
    let at = 0;
    while (at < length && cells[offset + at] !== delimiter) at++;
    const line = contentOf(host, take(self, at + 1));
    self[2] = PLAIN_READ;
    return [line, at < length ? null : endOfFile()];
  };
  const giveBack = (self: Buffer, count: number): null => {
    if (self[1] >= count) self[1] -= count;
    self[2] = NO_READ;
    return null;
  };

  return {
    "Buffer.Next": (self: Buffer, count: Integer) => {
      if (count < 0) checkBounds([self[1], self[1] + Number(count)], Infinity, "capacity");
      return take(self, Number(count));
    },
    "Buffer.Peek": (self: Buffer, count: Integer) => {
      if (count < 0) checkBounds([self[1], self[1] + Number(count)], Infinity, "capacity");
      return sizeOfText(unread(self)) < count
        ? [unread(self), endOfFile()]
        : [subslice(unread(self), 0, Number(count)), null];
    },
    "Buffer.Read": (self: Buffer, target: Slice | null) =>
      resetIfDrained(self)
        ? [0, target?.length ? endOfFile() : null]
        : [copyText(target, contentOf(host, take(self, sizeOfText(target)))), null],
    "Buffer.ReadByte": (self: Buffer) =>
      resetIfDrained(self) ? [0, endOfFile()] : [contentOf(host, take(self, 1)).charCodeAt(0), null],
    "Buffer.ReadRune": (self: Buffer) => {
      if (resetIfDrained(self)) return [0, 0, endOfFile()];
      const { rune, width } = runeAt(self[0], self[1]);
      self[1] += width;
      self[2] = width;
      return [rune, width, null];
    },
    "Buffer.ReadString": takeThrough,
    "Buffer.ReadBytes": (self: Buffer, delimiter: number) => {
      const [line, error] = takeThrough(self, delimiter);
      return [line === "" ? null : byteSliceOf(host, line), error];
    },
    "Buffer.UnreadByte": (self: Buffer) =>
      self[2] === NO_READ
        ? newError(host, "bytes.Buffer: UnreadByte: previous operation was not a successful read")
        : giveBack(self, 1),
    "Buffer.UnreadRune": (self: Buffer) =>
      self[2] <= NO_READ
        ? newError(host, "bytes.Buffer: UnreadRune: previous operation was not a successful ReadRune")
        : giveBack(self, self[2]),
    "Buffer.WriteTo": (self: Buffer, writer: Boxed | null) => {
      const content = contentOf(host, unread(self));
      const [count, error] = content === "" ? [0, null] : writeTo(host, writer, content);
      self[1] += count;
      self[2] = NO_READ;
      if (error || count < content.length) return [count, error ?? host.variable("io", "ErrShortWrite")];
      reset(self);
      return [count, null];
    },
  };
}
