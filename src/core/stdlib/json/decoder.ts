import { emptyInterface } from "../../check/types.ts";
import type { Binding, Host } from "../../run/library.ts";
import { Boxed, Opaque, Slice, stringOfByteSlice, type Value } from "../../run/values.ts";
import type { GoString } from "../../syntax/utf8.ts";
import { fieldsAt } from "../methods.ts";
import { isSentinel } from "../new-error.ts";
import { byteSliceOf, readFrom } from "../streams.ts";
import { decode } from "./decode.ts";
import type { DecodeOptions } from "./decoding.ts";
import { Abandoned, jsonError, unlessAbandoned } from "./errors.ts";
import {
  EXPECTING,
  invalidCharacter,
  parsePrefix,
  reserveForParsing,
  skipSpace,
  SyntaxFault,
  type JsonNode,
} from "./parse.ts";
import { addressOf, placeHolding, valueAt } from "./places.ts";

const LEAST_READ = 512;

/** Between the calls of `Token`, a decoder can be in the middle of a document. */
type Expecting = keyof typeof EXPECTING;

class Input extends Opaque {
  readonly reader: Boxed | null;
  readonly options: DecodeOptions = {};
  unread: GoString = "";
  consumed: number = 0;
  /** The offsets of syntax errors leave out what `Token` and `More` stepped over. */
  parsed: number = 0;
  /** Once set, it is the answer to every `Decode`. */
  failure: Boxed | null = null;
  /** The brackets that `Token` has yet to close. */
  readonly closers: string[] = [];
  expecting: Expecting = "value";
  isJustOpened: boolean = false;

  constructor(reader: Boxed | null) {
    super();
    this.reader = reader;
  }

  byteSize(): number {
    return this.unread.length + 8 * this.closers.length;
  }
}

function consume(input: Input, count: number): void {
  input.unread = input.unread.slice(count);
  input.consumed += count;
}

function readMore(host: Host, input: Input): Boxed | null {
  // Doubling keeps down the cost of parsing a long value again after each read.
  const buffer = byteSliceOf(host, "\0".repeat(LEAST_READ + input.unread.length));
  const [count, error] = readFrom(host, input.reader, buffer);
  input.unread += stringOfByteSlice(new Slice(buffer.cells, 0, count));
  return error;
}

/** The next byte that is not a space. */
function peek(host: Host, input: Input): string {
  for (let error: Boxed | null = null; ; error = readMore(host, input)) {
    const start = skipSpace(input.unread, 0);
    if (start < input.unread.length) {
      consume(input, start);
      return input.unread[0];
    }
    if (error) throw new Abandoned(error);
  }
}

function readValue(host: Host, input: Input): JsonNode | Boxed {
  for (let error: Boxed | null = null; ; error = readMore(host, input)) {
    const { unread } = input;
    const node = parsePrefix(unread);
    const isFault = node instanceof SyntaxFault;
    reserveForParsing(host, isFault ? node.offset : node.end);
    if (isFault && !node.isAtEnd) return jsonError(host, "SyntaxError", node.message, input.parsed + node.offset);
    const hasEnded = isSentinel(host, error, "io", "EOF");
    // A literal at the very end may go on in the next read.
    if (!isFault && (node.items || node.end < unread.length || hasEnded)) return node;
    if (hasEnded && skipSpace(unread, 0) < unread.length) return host.variable("io", "ErrUnexpectedEOF") as Boxed;
    if (error) return error;
  }
}

function syntaxError(host: Host, input: Input, message: GoString): Abandoned {
  return new Abandoned(jsonError(host, "SyntaxError", message, input.consumed));
}

function expect(input: Input, expecting: Expecting, isJustOpened: boolean = false): void {
  input.expecting = expecting;
  input.isJustOpened = isJustOpened;
}

function finishValue(input: Input): void {
  const closer = input.closers.at(-1);
  expect(input, closer === "]" ? "next element" : closer === "}" ? "next member" : "value");
}

/** Returns the error of storing the value, which has been consumed all the same. */
function decodeNext(host: Host, input: Input, target: Boxed | null): Boxed | null {
  const node = input.failure ?? readValue(host, input);
  if (node instanceof Boxed) throw new Abandoned((input.failure = node));
  const text = input.unread;
  consume(input, node.end);
  input.parsed += node.end;
  if (input.expecting === "key") expect(input, "colon");
  else finishValue(input);
  return decode(host, text, node, target, input.options);
}

function decodeInto(host: Host, input: Input, target: Boxed | null): Boxed | null {
  if (input.failure) return input.failure;
  if (input.expecting === "next element" || input.expecting === "colon") {
    const [separator, name] = input.expecting === "colon" ? [":", "colon"] : [",", "comma"];
    if (peek(host, input) !== separator)
      throw syntaxError(host, input, `expected ${name} ${EXPECTING[input.expecting]}`);
    consume(input, 1);
    expect(input, "value");
  }
  if (input.expecting !== "value") throw syntaxError(host, input, "not at beginning of value");
  return decodeNext(host, input, target);
}

/** Moves past a bracket, comma or colon, if that is what may come now. */
function takePunctuation(input: Input, next: string): boolean {
  const { expecting, closers } = input;
  const isAfterItem = expecting === "next element" || expecting === "next member";
  if (expecting === "value" && (next === "[" || next === "{")) {
    closers.push(next === "[" ? "]" : "}");
    expect(input, next === "[" ? "value" : "key", true);
  } else if (next === closers.at(-1) && (isAfterItem || input.isJustOpened)) {
    closers.pop();
    finishValue(input);
  } else if (next === "," && isAfterItem) expect(input, expecting === "next member" ? "key" : "value");
  else if (next === ":" && expecting === "colon") expect(input, "value");
  else return false;
  consume(input, 1);
  return true;
}

function nextToken(host: Host, input: Input): Value[] {
  let next = peek(host, input);
  for (; takePunctuation(input, next); next = peek(host, input)) {
    if (next !== "," && next !== ":") return [new Boxed(host.type("encoding/json", "Delim"), next.charCodeAt(0)), null];
  }
  const { expecting } = input;
  if (expecting === "key" ? next !== '"' : expecting !== "value" || "]},:".includes(next)) {
    // Go names no context straight after an opening brace.
    const context = expecting === "key" && input.isJustOpened ? "" : ` ${EXPECTING[expecting]}`;
    throw syntaxError(host, input, invalidCharacter(next) + context);
  }
  const token = placeHolding(emptyInterface, null);
  const error = decodeNext(host, input, addressOf(token));
  return [error ? null : valueAt(token), error];
}

type Decoder = [input: Input | null] | null;

export function bindDecoder(host: Host): Record<string, Binding> {
  const inputOf = (decoder: Decoder): Input => (fieldsAt(decoder)[0] ??= new Input(null));
  return {
    NewDecoder: (reader: Boxed | null) => [new Input(reader), reader],
    "Decoder.UseNumber"(decoder: Decoder) {
      inputOf(decoder).options.usesNumber = true;
    },
    "Decoder.DisallowUnknownFields"(decoder: Decoder) {
      inputOf(decoder).options.rejectsUnknownFields = true;
    },
    "Decoder.InputOffset": (decoder: Decoder) => inputOf(decoder).consumed,
    "Decoder.Decode": (decoder: Decoder, target: Boxed | null) =>
      unlessAbandoned(() => decodeInto(host, inputOf(decoder), target)),
    "Decoder.More": (decoder: Decoder) => unlessAbandoned(() => !"]}".includes(peek(host, inputOf(decoder)))) === true,
    "Decoder.Token"(decoder: Decoder) {
      const results = unlessAbandoned(() => nextToken(host, inputOf(decoder)));
      return results instanceof Boxed ? [null, results] : results;
    },
  };
}
