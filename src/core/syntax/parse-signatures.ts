import type { Cursor } from "./cursor.ts";
import { nameBeginsType, parseType, parseUnion, startsType } from "./parse-types.ts";
import type { Span } from "./source.ts";
import type { FieldNode, FunctionType } from "./tree.ts";

/** `owner` is Go's word for what has the signature, when that may not have type parameters. */
export function parseSignature(cursor: Cursor, first: Span, owner?: string): FunctionType {
  if (owner !== undefined && cursor.is("[")) {
    cursor.fail(`${owner} must have no type parameters`, "Only a named function or type can have type parameters.");
  }
  const parameters = parseParameters(cursor);
  let results: FieldNode[] = [];
  if (cursor.is("(")) results = parseParameters(cursor);
  else if (startsType(cursor)) {
    const type = parseType(cursor);
    results = [{ name: undefined, type, start: type.start, end: type.end }];
  }
  return { kind: "function-type", parameters, results, ...cursor.spanFrom(first) };
}

export function parseParameters(cursor: Cursor): FieldNode[] {
  cursor.expect("(");
  const entries = cursor.listUntil(")", ",", "parameter list", () => parseEntry(cursor, ")"));
  return entries.some(({ name }) => name) ? shareTypes(cursor, entries, "parameter name", "parameter type") : entries;
}

export function parseTypeParameters(cursor: Cursor): FieldNode[] {
  cursor.expect("[");
  if (cursor.is("]"))
    cursor.fail("empty type parameter list", "Name a type parameter, as in [T any], or remove the brackets.");
  const entries = cursor.listUntil("]", ",", "parameter list", () => parseEntry(cursor, "]"));
  const missingName = `type parameter name${entries.length === 1 ? " or invalid array length" : ""}`;
  return shareTypes(cursor, entries, missingName, "type constraint");
}

/** A lone name comes back as a type, until the rest of the list shows which it is. */
function parseEntry(cursor: Cursor, close: ")" | "]"): FieldNode {
  const first = cursor.token;
  const isConstraint = close === "]";
  const startsEntryType = (): boolean => startsType(cursor) || cursor.is(isConstraint ? "~" : "...");
  if (!startsEntryType()) cursor.unexpected(`, expected ${close}`);
  const beginsType = !cursor.is("name") || nameBeginsType(cursor) || (isConstraint && cursor.peek(1).kind === "|");
  const name = beginsType ? undefined : cursor.name();
  if (name && !startsEntryType()) return { name: undefined, type: name, ...cursor.spanFrom(first) };
  const dots = cursor.is("...") ? { dotsAt: cursor.take().start } : undefined;
  if (dots && !startsType(cursor)) cursor.fail("... is missing type", "A type follows the dots, as in ...int.");
  const type = isConstraint ? parseUnion(cursor) : parseType(cursor);
  return { name, type, ...dots, ...cursor.spanFrom(first) };
}

/** In a list with names, `a, b int` gives both the type of the last. */
function shareTypes(cursor: Cursor, entries: readonly FieldNode[], nameWords: string, typeWords: string): FieldNode[] {
  const fields: FieldNode[] = [];
  let waiting: FieldNode[] = [];
  for (const entry of entries) {
    if (entry.name) {
      for (const { type, start } of waiting)
        if (type.kind === "identifier") fields.push({ ...entry, name: type, start });
      fields.push(entry);
      waiting = [];
    } else if (entry.type.kind === "identifier" && entry.dotsAt === undefined) {
      waiting.push(entry);
    } else {
      cursor.fail(`missing ${nameWords}`, "Either every parameter has a name and a type, or none has a name.", entry);
    }
  }
  if (waiting.length > 0) {
    cursor.fail(`missing ${typeWords}`, "Each name needs a type after it, as in (a, b int).", cursor.peek(-1));
  }
  return fields;
}
