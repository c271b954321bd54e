import { isExported } from "../../check/identity.ts";
import { basicNameOf, integerFormatOf } from "../../check/numeric.ts";
import {
  basic,
  emptyInterface,
  underlying,
  type ArrayType,
  type MapType,
  type SliceType,
  type StructType,
  type Type,
} from "../../check/types.ts";
import { footprint, storeInCell, zeroValue } from "../../run/aggregates.ts";
import { mapKey } from "../../run/equality.ts";
import type { Host } from "../../run/library.ts";
import { MAP_ENTRY_BYTES } from "../../run/memory.ts";
import { runtimeTypeName } from "../../run/type-names.ts";
import { Boxed, GoMap, Slice, type Value } from "../../run/values.ts";
import { toGoString, type GoString } from "../../syntax/utf8.ts";
import { newError } from "../new-error.ts";
import { quote } from "../strconv/quote.ts";
import { decodeLiteral, literalAsAny, misusedStringOption, parseNumberAs, type Literal } from "./decode-literal.ts";
import {
  allocateAt,
  callHook,
  complain,
  complainOfType,
  destinationOf,
  type DecodeOptions,
  type Decoding,
} from "./decoding.ts";
import { describeType, jsonError, unlessAbandoned } from "./errors.ts";
import { memberForKey, type Member } from "./fields.ts";
import type { JsonNode } from "./parse.ts";
import { addressOf, deeper, hookOf, isEmptyInterface, placeHolding, valueAt, type Place } from "./places.ts";
import { unquoteString } from "./strings.ts";

type Items = readonly JsonNode[];

const ANY_SLICE: SliceType = { kind: "slice", element: emptyInterface };
const ANY_MAP: MapType = { kind: "map", key: /* @__PURE__ */ basic("string"), element: emptyInterface };

function literalOf({ text }: Decoding, { start, end }: JsonNode): Literal {
  return { text: text.slice(start, end), end };
}

/** Go reuses the slice's memory, and whatever its elements held. */
function decodeSlice(decoding: Decoding, items: Items, { cells, index }: Place, element: Type, depth: number): void {
  if (items.length === 0) cells[index] = new Slice([]);
  let slice = (cells[index] as Slice | null) ?? new Slice([]);
  for (const [at, item] of items.entries()) {
    const room = at < slice.capacity ? slice : decoding.host.append(slice, [zeroValue(element)], element);
    cells[index] = slice = room ? new Slice(room.cells, room.offset, at + 1, room.capacity) : slice;
    decodeValue(decoding, item, { type: element, cells: slice.cells, index: slice.offset + at }, depth);
  }
}

function decodeArray(decoding: Decoding, items: Items, cells: Value[], { element }: ArrayType, depth: number): void {
  for (let index = 0; index < cells.length; index++) {
    if (index < items.length) decodeValue(decoding, items[index], { type: element, cells, index }, depth);
    else storeInCell(cells, index, element, zeroValue(element));
  }
}

function hasTextKeys(host: Host, { key }: MapType): boolean {
  return hookOf(host, addressOf(placeHolding(key, zeroValue(key))), "UnmarshalText") !== undefined;
}

function canHoldKeys(host: Host, shape: MapType): boolean {
  return (
    basicNameOf(shape.key) === "string" || Boolean(integerFormatOf(shape.key, host.target)) || hasTextKeys(host, shape)
  );
}

function decodeKey(decoding: Decoding, node: JsonNode, shape: MapType): Value | undefined {
  const literal = literalOf(decoding, node);
  if (hasTextKeys(decoding.host, shape)) {
    const place = placeHolding(shape.key, zeroValue(shape.key));
    const pointer = addressOf(place);
    decodeLiteral(decoding, literal, placeHolding(pointer.type, pointer.value), true);
    return valueAt(place);
  }
  const text = unquoteString(literal.text);
  const parsed = parseNumberAs(decoding.host, text, shape.key) ?? { value: text };
  if (!parsed.fault) return parsed.value;
  complainOfType(decoding, `number ${text}`, shape.key, node.start + 1);
  return undefined;
}

function decodeMap(decoding: Decoding, items: Items, { cells, index }: Place, shape: MapType, depth: number): void {
  const { entries } = (cells[index] ??= new GoMap()) as GoMap;
  for (let at = 0; at < items.length; at += 2) {
    decoding.host.allocate(MAP_ENTRY_BYTES + footprint(shape.element));
    const element = placeHolding(shape.element, zeroValue(shape.element));
    decodeValue(decoding, items[at + 1], element, depth);
    const key = decodeKey(decoding, items[at], shape);
    if (key !== undefined) entries.set(mapKey(key, shape.key), [key, valueAt(element)]);
  }
}

/** Makes the embedded structs on the way, where they are nil pointers. */
function placeOfMember(decoding: Decoding, fields: Value[], { through, last }: Member): Place | undefined {
  const { host } = decoding;
  let cells = fields;
  for (const { index, field } of through) {
    const { type } = field;
    if (type.kind === "pointer") {
      if (cells[index] === null && !isExported(field.name)) {
        const complaint = `json: cannot set embedded pointer to unexported struct: ${runtimeTypeName(type.element)}`;
        complain(decoding, newError(host, complaint));
        return undefined;
      }
      allocateAt(host, { type, cells, index }, type.element);
    }
    cells = cells[index] as Value[];
  }
  return { type: last.field.type, cells, index: last.index };
}

/** For the `string` option: the JSON is a string with a literal in it, or null. */
function decodeQuoted(decoding: Decoding, node: JsonNode, place: Place): void {
  const held = node.items ? undefined : literalAsAny(decoding, literalOf(decoding, node));
  if (held === null) decodeLiteral(decoding, { text: "null", end: node.end }, place, false);
  else if (held?.type.kind === "basic" && typeof held.value === "string") {
    decodeLiteral(decoding, { text: held.value, end: node.end, wasQuoted: true }, place, false);
  } else complain(decoding, misusedStringOption(decoding.host, "unquoted value", place.type));
}

function decodeStruct(decoding: Decoding, items: Items, struct: Place, shape: StructType, depth: number): void {
  const { host, within } = decoding;
  for (let at = 0; at < items.length; at += 2) {
    host.spend(10 * shape.fields.length);
    const key = unquoteString(literalOf(decoding, items[at]).text);
    const member = memberForKey(shape, key);
    if (!member && decoding.options.rejectsUnknownFields)
      complain(decoding, newError(host, `json: unknown field ${quote(key)}`));
    const place = member && placeOfMember(decoding, valueAt(struct) as Value[], member);
    if (!place) continue;
    const names = [...member.through.map(({ field }) => toGoString(field.name)), member.name];
    decoding.within = { struct: struct.type, path: (within ? `${within.path}.` : "") + names.join(".") };
    if (member.isQuoted) decodeQuoted(decoding, items[at + 1], place);
    else decodeValue(decoding, items[at + 1], place, depth);
    decoding.within = within;
  }
}

function decodeValue(decoding: Decoding, node: JsonNode, start: Place, depth: number): void {
  const { host, text } = decoding;
  const { items } = node;
  if (!items) return decodeLiteral(decoding, literalOf(decoding, node), start, depth === 0);
  const found = text[node.start] === "[" ? "array" : "object";
  const destination = destinationOf(host, start, false, depth === 0);
  if (destination.kind === "json") return callHook(decoding, destination.hook, text.slice(node.start, node.end));
  if (destination.kind !== "place") return complainOfType(decoding, found, start.type, node.start + 1);

  const isAny = isEmptyInterface(destination.place.type);
  const place = isAny ? placeHolding(found === "array" ? ANY_SLICE : ANY_MAP, null) : destination.place;
  const [shape, inner] = [underlying(place.type), deeper(depth)];
  if (found === "array" && shape.kind === "slice") decodeSlice(decoding, items, place, shape.element, inner);
  else if (found === "array" && shape.kind === "array")
    decodeArray(decoding, items, valueAt(place) as Value[], shape, inner);
  else if (found === "object" && shape.kind === "struct") decodeStruct(decoding, items, place, shape, inner);
  else if (found === "object" && shape.kind === "map" && canHoldKeys(host, shape))
    decodeMap(decoding, items, place, shape, inner);
  else complainOfType(decoding, found, place.type, node.start + 1);
  if (isAny) destination.place.cells[destination.place.index] = new Boxed(place.type, valueAt(place));
}

/** Stores a parsed value through a pointer, and returns the error. */
export function decode(
  host: Host,
  text: GoString,
  node: JsonNode,
  target: Boxed | null,
  options: DecodeOptions,
): Boxed | null {
  if (!target || underlying(target.type).kind !== "pointer" || target.value === null) {
    return jsonError(host, "InvalidUnmarshalError", target && describeType(target.type));
  }
  const decoding: Decoding = { host, text, options, firstError: null };
  return unlessAbandoned(() => {
    decodeValue(decoding, node, placeHolding(target.type, target.value), 0);
    return decoding.firstError;
  });
}
