import {
  underlying,
  type ArrayType,
  type BasicType,
  type Field,
  type MapType,
  type SliceType,
  type StructType,
  type Type,
  type UnderlyingType,
} from "../../check/types.ts";
import { opaqueType } from "../../check/universe.ts";
import { LimitReached, limits } from "../../limits.ts";
import type { Integer } from "../../number/integer.ts";
import { load } from "../../run/aggregates.ts";
import type { Host } from "../../run/library.ts";
import { runtimeTypeName } from "../../run/type-names.ts";
import { Boxed, Slice, stringOfByteSlice, type Complex, type GoMap, type Value } from "../../run/values.ts";
import { Unsupported } from "../../syntax/source.ts";
import { toGoString, type GoString } from "../../syntax/utf8.ts";
import { isError } from "../methods.ts";
import { addressOf } from "./addresses.ts";
import { compareKeys } from "./key-order.ts";
import { inBase, printComplex, printFloat, printInteger } from "./number-verbs.ts";
import { printWithMethod } from "./own-methods.ts";
import { printString, printVerbatim } from "./string-verbs.ts";
import { pad, PLAIN, type Style } from "./style.ts";
import { lengthAfter } from "./text-length.ts";

/** Where in an operand a value is. */
interface Place {
  readonly host: Host;
  readonly style: Style;
  readonly depth: number;
  /**
   * Methods are called only on what is "open". An unexported field is "hidden" with all that it holds, except that the
   * exported fields of an "embedded" one are open again.
   */
  readonly access: "open" | "embedded" | "hidden";
  /** "errorf" allows `%w`. In "panic", a panic's value is being printed, and a second panic is not caught. */
  readonly purpose: Purpose;
}

type Purpose = "print" | "errorf" | "panic";

/** Only a value that holds itself gets this deep; Go would overflow its stack. */
const DEEPEST = 2 * limits.nesting;

export function printOperand(host: Host, operand: Boxed | null, style: Style, purpose: Purpose = "print"): GoString {
  const { verb } = style;
  if (!operand) return verb === "v" || verb === "T" ? pad("<nil>", style) : `%!${verb}(<nil>)`;
  const { type, value } = operand;
  const simple = type.kind === "basic" ? printBasic(host, value, type, style) : undefined;
  if (simple !== undefined) return simple;
  if (verb === "T") return printVerbatim(runtimeTypeName(type), style);
  const place: Place = { host, style, depth: 0, access: "open", purpose };
  if (verb === "p") return printAddress(value, type, place) ?? printBadVerb(value, type, place);
  return printValue(value, type, place);
}

function printValue(value: Value, type: Type, place: Place): GoString {
  if (place.depth > DEEPEST) throw new LimitReached("call depth");
  const shape = underlying(type);
  if (shape.kind === "interface") {
    if (value instanceof Boxed) return printValue(value.value, value.type, inside(place));
    return place.style.goSyntax ? `${runtimeTypeName(type)}(nil)` : "<nil>";
  }
  const own = place.access === "open" && type.kind !== "basic" ? printItself(new Boxed(type, value), place) : undefined;
  return own ?? printShape(value, type, shape, place) ?? printBadVerb(value, type, place);
}

function inside(place: Place, access: Place["access"] = place.access === "open" ? "open" : "hidden"): Place {
  return { host: place.host, style: place.style, depth: place.depth + 1, access, purpose: place.purpose };
}

function printItself(operand: Boxed, place: Place): GoString | undefined {
  const { host, purpose } = place;
  let { style } = place;
  if (style.verb === "w" && !isPlainByteSlice(operand.type, place)) {
    if (purpose !== "errorf" || !isError(host, operand)) return printBadVerb(operand.value, operand.type, place);
    style = { ...style, verb: "v" };
  }
  return printWithMethod(host, operand, style, (panic) => {
    if (purpose === "panic") throw panic;
    return printOperand(host, panic.value, PLAIN, "panic");
  });
}

function printBadVerb(value: Value, type: Type, place: Place): GoString {
  const shown = printValue(value, type, { ...place, style: { ...place.style, verb: "v" }, depth: 0, access: "hidden" });
  return `%!${place.style.verb}(${runtimeTypeName(type)}=${shown})`;
}

/** Undefined when the verb does not suit. */
function printShape(value: Value, type: Type, shape: UnderlyingType, place: Place): GoString | undefined {
  switch (shape.kind) {
    case "basic":
      return printBasic(place.host, value, shape, place.style);
    case "struct":
      return printStruct(value as Value[], type, shape, place);
    case "array":
      return printList(new Slice(value as Value[]), type, shape, place);
    case "slice":
      return printList(value as Slice | null, type, shape, place);
    case "map":
      return printMap(value as GoMap | null, type, shape, place);
    case "pointer":
      if (place.depth === 0 && value !== null && isComposite(shape.element)) {
        return "&" + printValue(load(value, shape.element), shape.element, inside(place));
      }
      return printAddress(value, type, place);
    default:
      return printAddress(value, type, place);
  }
}

function isComposite(type: Type): boolean {
  const { kind } = underlying(type);
  return kind === "struct" || kind === "array" || kind === "slice" || kind === "map";
}

function printBasic(host: Host, value: Value, { name }: BasicType, style: Style): GoString | undefined {
  switch (name) {
    case "float64":
    case "float32":
      return printFloat(Number(value), name === "float32" ? 32 : 64, style);
    case "string":
      return printString(host, value as GoString, style);
    case "bool":
      return style.verb === "v" || style.verb === "t" ? pad(value ? "true" : "false", style) : undefined;
    case "complex128":
    case "complex64":
      return printComplex(value as Complex, name === "complex64" ? 32 : 64, style);
    default:
      return printInteger(value as Integer, name[0] === "i", style);
  }
}

function printAddress(value: Value, type: Type, { host, style }: Place): GoString | undefined {
  const shape = underlying(type);
  const { kind } = shape;
  const hasAddress = kind === "pointer" || kind === "slice" || kind === "map" || kind === "signature";
  if (!hasAddress || !"vpbodxX".includes(style.verb)) return undefined;
  const address = addressOf(host, value, shape);
  if (style.verb !== "v" && style.verb !== "p") return printInteger(address, false, style);
  const hexadecimal = inBase(address, 16, style.sharp ? "" : "0x", style);
  if (style.goSyntax) return `(${runtimeTypeName(type)})(${address === 0 ? "nil" : hexadecimal})`;
  return address === 0 && style.verb === "v" ? pad("<nil>", style) : hexadecimal;
}

function printItems(count: number, { host, style }: Place, printItem: (index: number) => GoString): GoString {
  const items: GoString[] = [];
  for (let index = 0, length = 0; index < count; index++) {
    items.push(printItem(index));
    length = lengthAfter(host, length, items[index]);
  }
  return items.join(style.goSyntax ? ", " : " ");
}

function printStruct(values: Value[], type: Type, shape: StructType, place: Place): GoString {
  const { style } = place;
  const real = realFields(place.host, values, type, shape);
  const items = printItems(real.fields.length, place, (index) => {
    const field = real.fields[index];
    const label = style.fieldNames || style.goSyntax ? toGoString(field.name) + ":" : "";
    return label + printValue(real.values[index], field.type, inside(place, accessTo(field, place)));
  });
  return `${style.goSyntax ? runtimeTypeName(type) : ""}{${items}}`;
}

/** A library type that keeps its state in a form of its own says with `goFields` what Go's fields would hold. */
function realFields(
  host: Host,
  values: Value[],
  type: Type,
  { fields }: StructType,
): { fields: readonly Field[]; values: Value[] } {
  const isLibraryType = type.kind === "named" && type.packagePath !== "main";
  const stand = isLibraryType
    ? (host.method(new Boxed(type, values), "goFields")?.invoke() as Boxed | undefined)
    : undefined;
  if (stand) return { fields: (underlying(stand.type) as StructType).fields, values: stand.value as Value[] };
  if (fields.some((field) => field.type === opaqueType))
    throw new Unsupported(`printing the private fields of ${runtimeTypeName(type)}`);
  return { fields, values };
}

function accessTo(field: Field, { access }: Place): Place["access"] {
  if (access === "hidden") return "hidden";
  return /^\p{Lu}/u.test(field.name) ? "open" : field.embedded ? "embedded" : "hidden";
}

function isByte(type: Type): boolean {
  return type.kind === "basic" && type.name === "uint8";
}

/** Go knows an operand of this very type without reflection, and calls it `[]byte`. */
function isPlainByteSlice(type: Type, { depth }: Place): boolean {
  return depth === 0 && type.kind === "slice" && isByte(type.element);
}

function printList(
  list: Slice | null,
  type: Type,
  { element }: ArrayType | SliceType,
  place: Place,
): GoString | undefined {
  const { host, style } = place;
  if ("sqxX".includes(style.verb) && isByte(underlying(element)))
    return printString(host, stringOfByteSlice(list), style);
  const inner = inside(place);
  const items =
    list && printItems(list.length, place, (index) => printValue(list.cells[list.offset + index], element, inner));
  if (!style.goSyntax) return `[${items ?? ""}]`;
  return (isPlainByteSlice(type, place) ? "[]byte" : runtimeTypeName(type)) + (items === null ? "(nil)" : `{${items}}`);
}

function printMap(map: GoMap | null, type: Type, { key, element }: MapType, place: Place): GoString {
  const { host, style } = place;
  const entries = [...(map?.entries.values() ?? [])].sort((a, b) => {
    host.spend(5);
    return compareKeys(host, a[0], b[0], key);
  });
  const inner = inside(place);
  const items = printItems(entries.length, place, (index) => {
    return `${printValue(entries[index][0], key, inner)}:${printValue(entries[index][1], element, inner)}`;
  });
  return style.goSyntax ? runtimeTypeName(type) + (map ? `{${items}}` : "(nil)") : `map[${items}]`;
}
