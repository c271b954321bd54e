import { basicNameOf, floatBitsOf, integerFormatOf } from "../../check/numeric.ts";
import { underlying, type MapType, type StructType, type Type } from "../../check/types.ts";
import { LimitReached, limits } from "../../limits.ts";
import { formatFloat } from "../../number/float-text.ts";
import type { Integer } from "../../number/integer.ts";
import { CELL_BYTES, zeroValue } from "../../run/aggregates.ts";
import type { BoundMethod, Host } from "../../run/library.ts";
import { GoPanic } from "../../run/panics.ts";
import { runtimeTypeName } from "../../run/type-names.ts";
import { Boxed, Complex, GoMap, Pointer, Slice, stringOfByteSlice, type Float, type Value } from "../../run/values.ts";
import type { GoString } from "../../syntax/utf8.ts";
import { errorText, newError } from "../new-error.ts";
import { quote } from "../strconv/quote.ts";
import { Abandoned, describeType, jsonError } from "./errors.ts";
import { membersOf, type Member } from "./fields.ts";
import { isNumber, parseDocument, SyntaxFault } from "./parse.ts";
import {
  addressOf,
  deeper,
  hookOf,
  isNumberType,
  placeHolding,
  pointee,
  valueAt,
  type HookName,
  type Place,
} from "./places.ts";
import { compact } from "./spacing.ts";
import { escapeForHtml, quoteString } from "./strings.ts";

interface Encoding {
  readonly host: Host;
  readonly escapesHtml: boolean;
  readonly pieces: GoString[];
  length: number;
  /** The pointers, slices and maps whose contents are being written. */
  readonly open: Place[];
}

/** What depends on the way to a value. */
interface Route {
  readonly depth: number;
  /** Only then do methods with a pointer receiver count. */
  readonly isAddressable: boolean;
  readonly isQuoted?: boolean;
}

type Marshalled = [bytes: Slice | null, error: Boxed | null];

/** Go starts to look for cycles at this depth, and names the type that it finds there. */
const CYCLE_SEARCH_DEPTH = 1000;

function emit(encoding: Encoding, text: GoString): void {
  encoding.host.spend(10 + text.length);
  encoding.length += text.length;
  if (encoding.length * CELL_BYTES > limits.memoryBytes) throw new LimitReached("memory");
  encoding.pieces.push(text);
}

function unsupportedType(host: Host, type: Type): Abandoned {
  return new Abandoned(jsonError(host, "UnsupportedTypeError", describeType(type)));
}

function unsupportedValue(host: Host, text: GoString): Abandoned {
  return new Abandoned(jsonError(host, "UnsupportedValueError", null, text));
}

/** As JavaScript writes numbers, but with the shortest digits for the float's own width. */
function floatText(host: Host, value: number, bits: 32 | 64): GoString {
  if (!Number.isFinite(value)) throw unsupportedValue(host, formatFloat(value, "g", -1, bits));
  const [least, most] = bits === 32 ? [Math.fround(1e-6), Math.fround(1e21)] : [1e-6, 1e21];
  const isPlain = value === 0 || (Math.abs(value) >= least && Math.abs(value) < most);
  return formatFloat(value, isPlain ? "f" : "e", -1, bits).replace("e-0", "e-");
}

function scalarText({ host, escapesHtml }: Encoding, type: Type, value: Value): GoString {
  const floatBits = floatBitsOf(type);
  if (floatBits) return floatText(host, Number(value as Float), floatBits);
  if (value instanceof Complex) throw unsupportedType(host, type);
  if (typeof value !== "string") return String(value as Integer | boolean);
  if (!isNumberType(type)) return quoteString(value, escapesHtml);
  if (value !== "" && !isNumber(value))
    throw new Abandoned(newError(host, `json: invalid number literal ${quote(value)}`));
  return value || "0";
}

/** For an interface, only a method that the interface itself promises. */
function hookAt(host: Host, place: Place, isAddressable: boolean, name: HookName): BoundMethod | undefined {
  const [shape, value] = [underlying(place.type), valueAt(place)];
  if (shape.kind === "interface") {
    return value instanceof Boxed && shape.methods.some((method) => method.name === name)
      ? hookOf(host, value, name)
      : undefined;
  }
  return hookOf(
    host,
    isAddressable && shape.kind !== "pointer" ? addressOf(place) : new Boxed(place.type, value),
    name,
  );
}

/** The JSON that a value's own method gives, if it has one. */
function marshalledText({ host, escapesHtml }: Encoding, place: Place, route: Route): GoString | undefined {
  for (const name of ["MarshalJSON", "MarshalText"] as const) {
    const hook = hookAt(host, place, route.isAddressable, name);
    if (!hook) continue;
    const failure = (cause: Boxed): Abandoned =>
      new Abandoned(jsonError(host, "MarshalerError", describeType(place.type), cause, name));
    const [bytes, error] = hook.invoke() as Marshalled;
    if (error) throw failure(error);
    const text = stringOfByteSlice(bytes);
    if (name === "MarshalText") return quoteString(text, escapesHtml);
    const parsed = parseDocument(text);
    if (parsed instanceof SyntaxFault) throw failure(jsonError(host, "SyntaxError", parsed.message, 0));
    return escapesHtml ? escapeForHtml(compact(text)) : compact(text);
  }
  return undefined;
}

function isZero(value: Value): boolean {
  if (value instanceof Complex) return value.real === 0 && value.imaginary === 0;
  return value === null || value === 0 || value === "" || value === false;
}

function isAllZero(value: Value, type: Type): boolean {
  const shape = underlying(type);
  if (shape.kind === "array") return (value as Value[]).every((element) => isAllZero(element, shape.element));
  if (shape.kind === "struct") return shape.fields.every((field, at) => isAllZero((value as Value[])[at], field.type));
  return isZero(value);
}

function isOmitted(host: Host, { options }: Member, place: Place): boolean {
  const [shape, value] = [underlying(place.type), valueAt(place)];
  if (options.includes("omitempty")) {
    const length = value instanceof GoMap ? value.entries.size : value instanceof Slice ? value.length : undefined;
    if (length === 0 || (shape.kind === "array" ? shape.length === 0 : !(value instanceof Complex) && isZero(value))) {
      return true;
    }
  }
  if (!options.includes("omitzero")) return false;
  if (value === null && shape.kind === "pointer") return true;
  const hook = hookAt(host, place, true, "IsZero");
  if (!hook) return isAllZero(value, place.type);
  return (value instanceof Boxed && value.type.kind === "pointer" && value.value === null) || hook.invoke() === true;
}

function encodeStruct(encoding: Encoding, shape: StructType, fields: Value[], route: Route): void {
  let separator = "";
  emit(encoding, "{");
  for (const member of membersOf(shape)) {
    const cells = member.through.reduce<Value[] | null>(
      (outer, { index }) => outer && (outer[index] as Value[]),
      fields,
    );
    const place = cells && { type: member.last.field.type, cells, index: member.last.index };
    if (!place || isOmitted(encoding.host, member, place)) continue;
    emit(encoding, `${separator}${quoteString(member.name, encoding.escapesHtml)}:`);
    separator = ",";
    const isAddressable = route.isAddressable || member.through.some(({ field }) => field.type.kind === "pointer");
    encodeValue(encoding, place, { depth: route.depth, isAddressable, isQuoted: member.isQuoted });
  }
  emit(encoding, "}");
}

function keyText(host: Host, mapType: Type, keyType: Type, key: Value): GoString {
  if (typeof key === "string") return key;
  const hook = hookAt(host, placeHolding(keyType, key), false, "MarshalText");
  if (key === null) return "";
  if (!hook) return String(key as Integer);
  const [bytes, error] = hook.invoke() as Marshalled;
  if (!error) return stringOfByteSlice(bytes);
  const complaint = `json: encoding error for type ${quote(runtimeTypeName(mapType))}: ${quote(errorText(host, error))}`;
  throw new Abandoned(newError(host, complaint));
}

function canBeKey(host: Host, type: Type): boolean {
  const shape = underlying(type);
  if (shape.kind === "interface") return shape.methods.some(({ name }) => name === "MarshalText");
  const isPlain = basicNameOf(type) === "string" || integerFormatOf(type, host.target) !== undefined;
  return isPlain || hookOf(host, new Boxed(type, zeroValue(type)), "MarshalText") !== undefined;
}

function encodeMap(encoding: Encoding, type: Type, shape: MapType, map: GoMap, depth: number): void {
  const entries = Array.from(map.entries.values(), ([key, element]) => ({
    name: keyText(encoding.host, type, shape.key, key),
    element,
  })).sort((a, b) => Number(a.name > b.name) - Number(a.name < b.name));
  emit(encoding, "{");
  for (const [at, { name, element }] of entries.entries()) {
    emit(encoding, `${at > 0 ? "," : ""}${quoteString(name, encoding.escapesHtml)}:`);
    encodeValue(encoding, placeHolding(shape.element, element), { depth, isAddressable: false });
  }
  emit(encoding, "}");
}

function encodeList(encoding: Encoding, element: Type, { cells, offset, length }: Slice, route: Route): void {
  emit(encoding, "[");
  for (let at = 0; at < length; at++) {
    if (at > 0) emit(encoding, ",");
    encodeValue(encoding, { type: element, cells, index: offset + at }, route);
  }
  emit(encoding, "]");
}

function isPlainByte(host: Host, type: Type): boolean {
  const hasHook = (name: HookName): boolean => hookAt(host, placeHolding(type, 0), true, name) !== undefined;
  return basicNameOf(type) === "uint8" && !hasHook("MarshalJSON") && !hasHook("MarshalText");
}

function isSameReference(a: Value, b: Value): boolean {
  if (a instanceof Pointer && b instanceof Pointer) return a.cells === b.cells && a.index === b.index;
  if (a instanceof Slice && b instanceof Slice)
    return a.cells === b.cells && a.offset === b.offset && a.length === b.length;
  return a === b;
}

function enterReference({ host, open }: Encoding, place: Place): void {
  host.spend(open.length);
  const first = open.findIndex((outer) => isSameReference(valueAt(outer), valueAt(place)));
  if (first >= 0) {
    const { type } = open[first + ((CYCLE_SEARCH_DEPTH - first) % (open.length - first))];
    throw unsupportedValue(host, `encountered a cycle via ${runtimeTypeName(type)}`);
  }
  open.push(place);
}

function encodeValue(encoding: Encoding, place: Place, route: Route): void {
  const { host } = encoding;
  const { type } = place;
  const [shape, value] = [underlying(type), valueAt(place)];
  const marshalled = value === null && shape.kind === "pointer" ? "null" : marshalledText(encoding, place, route);
  if (marshalled !== undefined) return emit(encoding, marshalled);
  if (shape.kind === "basic") {
    const text = scalarText(encoding, type, value);
    return emit(encoding, route.isQuoted ? quoteString(text, false) : text);
  }
  if (shape.kind === "signature" || (shape.kind === "map" && !canBeKey(host, shape.key)))
    throw unsupportedType(host, type);
  if (value === null) return emit(encoding, "null");
  if (value instanceof Boxed) {
    return encodeValue(encoding, placeHolding(value.type, value.value), { depth: route.depth, isAddressable: false });
  }
  const inner = { depth: deeper(route.depth), isAddressable: route.isAddressable };
  if (shape.kind === "struct") return encodeStruct(encoding, shape, value as Value[], inner);
  if (shape.kind === "array") return encodeList(encoding, shape.element, new Slice(value as Value[]), inner);

  enterReference(encoding, place);
  if (shape.kind === "map") encodeMap(encoding, type, shape, value as GoMap, inner.depth);
  else if (shape.kind === "pointer") {
    encodeValue(encoding, pointee(value, shape.element), { ...inner, isAddressable: true, isQuoted: route.isQuoted });
  } else if (shape.kind === "slice" && !isPlainByte(host, shape.element)) {
    encodeList(encoding, shape.element, value as Slice, { ...inner, isAddressable: true });
  } else emit(encoding, `"${btoa(stringOfByteSlice(value as Slice))}"`);
  encoding.open.pop();
}

/** The JSON text, or an error. */
export function encode(host: Host, value: Boxed | null, escapesHtml: boolean): GoString | Boxed {
  if (!value) return "null";
  const encoding: Encoding = { host, escapesHtml, pieces: [], length: 0, open: [] };
  try {
    encodeValue(encoding, placeHolding(value.type, value.value), { depth: 0, isAddressable: false });
    return encoding.pieces.join("");
  } catch (thrown) {
    if (thrown instanceof Abandoned) return thrown.error;
    if (!(thrown instanceof GoPanic)) throw thrown;
    // Go's encoder recovers every panic and raises again those that are not its own, which the panic line shows.
    thrown.isRecovered = true;
    throw Object.assign(new GoPanic(thrown.value), { span: thrown.span, interrupted: thrown });
  }
}
