import { basicNameOf, floatBitsOf, integerFormatOf } from "../../check/numeric.ts";
import { basic, underlying, type Type } from "../../check/types.ts";
import type { Host } from "../../run/library.ts";
import { runtimeTypeName } from "../../run/type-names.ts";
import { Boxed, type Value } from "../../run/values.ts";
import type { GoString } from "../../syntax/utf8.ts";
import { newError } from "../new-error.ts";
import { parseSigned, parseUnsigned, parseWholeFloat, type Parsed } from "../strconv/parse-number.ts";
import { quote } from "../strconv/quote.ts";
import { byteSliceOf } from "../streams.ts";
import { callHook, complain, complainOfType, destinationOf, type Decoding } from "./decoding.ts";
import { Abandoned } from "./errors.ts";
import { isNumber } from "./parse.ts";
import { isEmptyInterface, isNumberType, type Place } from "./places.ts";
import { decodeBase64, isStringLiteral, unquoteString } from "./strings.ts";

export interface Literal {
  readonly text: GoString;
  /** Where it ends in the document. */
  readonly end: number;
  /** It came out of a string, by the `string` option, and so may be any text. */
  readonly wasQuoted?: boolean;
}

type LiteralKind = "null" | "bool" | "string" | "number";

const KINDS: Readonly<Partial<Record<string, LiteralKind>>> = { n: "null", t: "bool", f: "bool", '"': "string" };

function kindOf({ text }: Literal): LiteralKind {
  return KINDS[text[0]] ?? "number";
}

/** Nothing, for a type that is not a real number. */
export function parseNumberAs(host: Host, text: GoString, type: Type): Parsed<Value> | undefined {
  const [format, floatBits] = [integerFormatOf(type, host.target), floatBitsOf(type)];
  if (format) return (format.signed ? parseSigned : parseUnsigned)(text, 10, format.bits);
  return floatBits && parseWholeFloat(text, floatBits);
}

/** As an `any` holds it: every number becomes a float64, unless `UseNumber` was called. */
export function literalAsAny(decoding: Decoding, literal: Literal): Boxed | null {
  const { text, end } = literal;
  switch (kindOf(literal)) {
    case "null":
      return null;
    case "bool":
      return new Boxed(basic("bool"), text === "true");
    case "string":
      return new Boxed(basic("string"), unquoteString(text));
    case "number": {
      if (decoding.options.usesNumber) return new Boxed(decoding.host.type("encoding/json", "Number"), text);
      const { value, fault } = parseWholeFloat(text, 64);
      if (fault) complainOfType(decoding, `number ${text}`, basic("float64"), end + 1);
      return fault ? null : new Boxed(basic("float64"), value);
    }
  }
}

export function misusedStringOption(host: Host, found: GoString, type: Type): Boxed {
  return newError(
    host,
    `json: invalid use of ,string struct tag, trying to unmarshal ${found} into ${runtimeTypeName(type)}`,
  );
}

function reject(decoding: Decoding, literal: Literal, type: Type): undefined {
  const kind = kindOf(literal);
  if (literal.wasQuoted && kind !== "string")
    complain(decoding, misusedStringOption(decoding.host, quote(literal.text), type));
  else complainOfType(decoding, kind, type, literal.end);
  return undefined;
}

function stringContent(host: Host, { text, wasQuoted }: Literal, type: Type): GoString {
  if (wasQuoted && !isStringLiteral(text)) throw new Abandoned(misusedStringOption(host, quote(text), type));
  return unquoteString(text);
}

// Each of these gives the value to store, or nothing to leave the place as it is.

function stringValue(decoding: Decoding, literal: Literal, type: Type): Value | undefined {
  const { host } = decoding;
  const [shape, content] = [underlying(type), stringContent(host, literal, type)];
  if (isNumberType(type) && !isNumber(content)) {
    const complaint = `json: invalid number literal, trying to unmarshal ${quote(literal.text)} into Number`;
    throw new Abandoned(newError(host, complaint));
  }
  if (basicNameOf(type) === "string") return content;
  if (shape.kind !== "slice" || basicNameOf(shape.element) !== "uint8") return reject(decoding, literal, type);
  const bytes = decodeBase64(content);
  if (typeof bytes === "string") return byteSliceOf(host, bytes);
  complain(decoding, new Boxed(host.type("encoding/json", "corruptInputError"), bytes));
  return undefined;
}

function numberValue(decoding: Decoding, literal: Literal, type: Type): Value | undefined {
  const { host } = decoding;
  const { text } = literal;
  const parsed = isNumberType(type) ? { value: text } : parseNumberAs(host, text, type);
  if (literal.wasQuoted && !(parsed && /^[-\d]/.test(text)))
    throw new Abandoned(misusedStringOption(host, quote(text), type));
  if (!parsed) return reject(decoding, literal, type);
  if (!parsed.fault) return parsed.value;
  complainOfType(decoding, `number ${text}`, type, literal.end);
  return undefined;
}

function literalValue(decoding: Decoding, literal: Literal, type: Type): Value | undefined {
  const { text } = literal;
  const kind = kindOf(literal);
  if (kind === "null") {
    if (text !== "null") return reject(decoding, literal, type);
    return ["interface", "pointer", "map", "slice"].includes(underlying(type).kind) ? null : undefined;
  }
  if (isEmptyInterface(type)) return literalAsAny(decoding, literal) ?? undefined;
  if (kind === "string") return stringValue(decoding, literal, type);
  if (kind === "number") return numberValue(decoding, literal, type);
  const fits = basicNameOf(type) === "bool" && (text === "true" || text === "false");
  return fits ? text === "true" : reject(decoding, literal, type);
}

export function decodeLiteral(decoding: Decoding, literal: Literal, start: Place, isRoot: boolean): void {
  const { host } = decoding;
  const kind = kindOf(literal);
  if (literal.text === "") return reject(decoding, literal, start.type);
  const destination = destinationOf(host, start, kind === "null", isRoot);
  if (destination.kind === "place") {
    const { type, cells, index } = destination.place;
    const value = literalValue(decoding, literal, type);
    if (value !== undefined) cells[index] = value;
  } else if (destination.kind === "json") callHook(decoding, destination.hook, literal.text);
  else if (kind === "string") callHook(decoding, destination.hook, stringContent(host, literal, start.type));
  else reject(decoding, literal, start.type);
}
