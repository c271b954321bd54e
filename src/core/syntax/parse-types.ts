import type { Cursor } from "./cursor.ts";
import { parseEnclosed, parseFurtherTypeArguments, parseOptionalLiteral } from "./parse-expressions.ts";
import { parseSignature } from "./parse-signatures.ts";
import { SyntaxFault } from "./tokens.ts";
import type { Expression, FieldNode } from "./tree.ts";

const TYPE_STARTS: readonly string[] = ["name", "*", "[", "(", "func", "map", "struct", "interface", "chan", "<-"];

export function startsType(cursor: Cursor): boolean {
  return TYPE_STARTS.includes(cursor.token.kind);
}

export function parseType(cursor: Cursor): Expression {
  if (!startsType(cursor)) cursor.unexpected(", expected type");
  cursor.refuseConcurrency("chan", "<-");
  return cursor.nested(() => (cursor.is("name") ? parseTypeName(cursor) : parseTypeLiteral(cursor)));
}

function parseTypeLiteral(cursor: Cursor): Expression {
  const first = cursor.take();
  switch (first.kind) {
    case "*":
      return { kind: "unary", operator: "*", operand: parseType(cursor), ...cursor.spanFrom(first) };
    case "[": {
      if (cursor.accept("]")) return { kind: "slice-type", element: parseType(cursor), ...cursor.spanFrom(first) };
      const length = cursor.accept("...") ? "..." : parseEnclosed(cursor);
      if (cursor.is(","))
        cursor.fail("unexpected comma; expected ]", "An array has one length. For a grid, write [2][3]int.");
      cursor.expect("]");
      return { kind: "array-type", length, element: parseType(cursor), ...cursor.spanFrom(first) };
    }
    case "func":
      return parseSignature(cursor, first, "function type");
    case "map": {
      cursor.expect("[");
      const key = parseType(cursor);
      cursor.expect("]");
      return { kind: "map-type", key, element: parseType(cursor), ...cursor.spanFrom(first) };
    }
    case "struct": {
      cursor.expect("{");
      const fields = cursor.listUntil("}", ";", "struct type", () => parseFieldLine(cursor)).flat();
      return { kind: "struct-type", fields, ...cursor.spanFrom(first) };
    }
    case "interface": {
      cursor.expect("{");
      const elements = cursor.listUntil("}", ";", "interface type", () => parseInterfaceElement(cursor));
      return { kind: "interface-type", elements, ...cursor.spanFrom(first) };
    }
    default: {
      const inner = parseType(cursor);
      cursor.expect(")");
      return inner;
    }
  }
}

/** `T`, `pkg.T`, and either with type arguments. */
function parseTypeName(cursor: Cursor): Expression {
  let type: Expression = cursor.name();
  if (cursor.accept(".")) type = { kind: "selector", operand: type, name: cursor.name(), ...cursor.spanFrom(type) };
  if (!cursor.accept("[")) return type;
  if (cursor.is("]")) cursor.unexpected(", expected type argument list");
  const indices = [parseType(cursor), ...parseFurtherTypeArguments(cursor)];
  return { kind: "index", operand: type, indices, ...cursor.spanFrom(type) };
}

/** Whether the name at the cursor begins a type (`pkg.T`, `List[int]`) and so names no field or parameter (`a [4]int`). */
export function nameBeginsType(cursor: Cursor): boolean {
  const next = cursor.peek(1);
  if (next.kind !== "[" || next.closedAt === undefined) return next.kind === ".";
  return cursor.peek(2).kind !== "]" && !TYPE_STARTS.includes(cursor.tokenAt(next.closedAt + 1).kind);
}

function parseFieldLine(cursor: Cursor): FieldNode[] {
  const first = cursor.token;
  const isEmbedded =
    !cursor.is("name") || nameBeginsType(cursor) || ["literal", ";", "}"].includes(cursor.peek(1).kind);
  const names = isEmbedded ? [undefined] : cursor.commaSeparated(() => cursor.name());
  const type = isEmbedded ? parseEmbeddedField(cursor) : parseType(cursor);
  const tag = parseOptionalLiteral(cursor);
  return names.map((name) => ({ name, type, ...(tag && { tag }), ...cursor.spanFrom(name ?? first) }));
}

function parseEmbeddedField(cursor: Cursor): Expression {
  const first = cursor.token;
  if (!cursor.is("name", "*", "(")) cursor.unexpected(", expected field name or embedded type");
  const isPointer = cursor.accept("*");
  if (cursor.is("(")) cursor.fail("cannot parenthesize embedded type", "Remove the parentheses around the type.");
  const operand = parseTypeName(cursor);
  return isPointer ? { kind: "unary", operator: "*", operand, ...cursor.spanFrom(first) } : operand;
}

function parseInterfaceElement(cursor: Cursor): FieldNode {
  const first = cursor.token;
  const next = cursor.peek(1);
  if (cursor.is("name") && next.kind === "[" && cursor.tokenAt((next.closedAt ?? 0) + 1).kind === "(") {
    throw new SyntaxFault(
      next,
      "interface method must have no type parameters",
      "Give the type parameters to the interface itself.",
    );
  }
  const name = cursor.is("name") && next.kind === "(" ? cursor.name() : undefined;
  const type = name ? parseSignature(cursor, next, "interface method") : parseUnion(cursor);
  return { name, type, ...cursor.spanFrom(first) };
}

/** https://go.dev/ref/spec#General_interfaces */
export function parseUnion(cursor: Cursor): Expression {
  let left = parseTerm(cursor);
  while (cursor.is("|")) {
    const operatorAt = cursor.take().start;
    left = { kind: "binary", operator: "|", operatorAt, left, right: parseTerm(cursor), ...cursor.spanFrom(left) };
  }
  return left;
}

function parseTerm(cursor: Cursor): Expression {
  const first = cursor.token;
  if (cursor.accept("~"))
    return { kind: "unary", operator: "~", operand: parseType(cursor), ...cursor.spanFrom(first) };
  return startsType(cursor) ? parseType(cursor) : cursor.unexpected(", expected ~ term or type");
}
