import { quoted } from "../../check/quote.ts";
import { type Type, underlying } from "../../check/types.ts";
import { fromGoString } from "../../syntax/utf8.ts";
import { load } from "../aggregates.ts";
import type { Host } from "../library.ts";
import { reachableBytes } from "../memory.ts";
import { printedForm } from "../printed-forms.ts";
import { Boxed, type GoMap, type Slice, type Value } from "../values.ts";

const MOST_ITEMS = 8;
const MOST_DEPTH = 3;
const MOST_CHARACTERS = 160;
/** A big number past this size takes too long to write out at every step. */
const MOST_LIBRARY_BYTES = 8192;
const MOST_FLOAT_BITS = 4096;

function shortened(text: string): string {
  return text.length > MOST_CHARACTERS ? `${text.slice(0, MOST_CHARACTERS)}…` : text;
}

function listed<Item>(items: readonly Item[], total: number, write: (item: Item, at: number) => string): string {
  return items.slice(0, MOST_ITEMS).map(write).join(" ") + (total > MOST_ITEMS ? " …" : "");
}

/** A library type's own text. The program's methods are never called, since they may have effects. */
function libraryText(host: Host, value: Value, type: Type): string | undefined {
  const named = type.kind === "pointer" ? type.element : type;
  if (named.kind !== "named" || named.packagePath === "main" || underlying(named).kind === "interface")
    return undefined;
  const isStruct = underlying(type).kind === "struct";
  const boxed = new Boxed(isStruct ? { kind: "pointer", element: type } : type, value);
  // An error that wraps another asks that one for its text, and it may be the program's.
  const method = host.method(boxed, "String") ?? (named.name === "joinError" ? undefined : host.method(boxed, "Error"));
  if (!method) return isStruct || type.kind === "pointer" ? "{…}" : undefined;
  if (reachableBytes([value], MOST_LIBRARY_BYTES) > MOST_LIBRARY_BYTES) return "(too large to show)";
  return named.packagePath === "math/big" && named.name === "Float"
    ? bigFloatText(host, boxed)
    : fromGoString(method.invoke() as string);
}

/** As `Println` writes it. `String` stops at ten digits, which hides just what a big.Float is for. */
function bigFloatText(host: Host, float: Boxed): string {
  const call = (name: string, ...values: Value[]): Value | undefined => host.method(float, name)?.invoke(...values);
  if (Math.abs(Number(call("MantExp", null))) > MOST_FLOAT_BITS) return "(too many digits to show)";
  return call("Text", "g".charCodeAt(0), Number(call("Prec")) > MOST_FLOAT_BITS ? MOST_CHARACTERS : -1) as string;
}

function goText(host: Host, value: Value, type: Type, depth: number): string {
  if (value === null) return "nil";
  const own = libraryText(host, value, type);
  if (own !== undefined) return own;
  const shape = underlying(type);
  const inner = (part: Value, partType: Type): string =>
    depth < MOST_DEPTH ? goText(host, part, partType, depth + 1) : "…";
  switch (shape.kind) {
    case "basic":
      return typeof value === "string" ? quoted(value.slice(0, MOST_CHARACTERS)) : printedForm(value, type);
    case "interface":
      return goText(host, (value as Boxed).value, (value as Boxed).type, depth);
    case "pointer":
      return `&${inner(load(value, shape.element), shape.element)}`;
    case "array":
      return `[${listed(value as Value[], shape.length, (element) => inner(element, shape.element))}]`;
    case "slice": {
      const { cells, offset, length } = value as Slice;
      const shown = cells.slice(offset, offset + Math.min(length, MOST_ITEMS));
      return `[${listed(shown, length, (element) => inner(element, shape.element))}]`;
    }
    case "struct":
      return `{${listed(shape.fields, shape.fields.length, (field, at) => inner((value as Value[])[at], field.type))}}`;
    case "map": {
      const { entries } = value as GoMap;
      const shown = [];
      for (const entry of entries.values()) if (shown.push(entry) === MOST_ITEMS) break;
      return `map[${listed(shown, entries.size, ([key, element]) => `${inner(key, shape.key)}:${inner(element, shape.element)}`)}]`;
    }
    default:
      return "func";
  }
}

/** A short text for any value, much as `%v` writes it. */
export function valueText(host: Host, value: Value, type: Type): string {
  return shortened(goText(host, value, type, 0));
}
