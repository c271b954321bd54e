import type { Cursor } from "./cursor.ts";
import { stringValue } from "./literals.ts";
import { parseExpressions, parseOptionalLiteral } from "./parse-expressions.ts";
import { parseParameters, parseSignature, parseTypeParameters } from "./parse-signatures.ts";
import { parseBlock } from "./parse-statements.ts";
import { parseType, startsType } from "./parse-types.ts";
import { SyntaxFault } from "./tokens.ts";
import type {
  ConstantDeclaration,
  DeclarationStatement,
  FieldNode,
  FunctionDeclaration,
  Identifier,
  ImportDeclaration,
  TypeDeclaration,
  VariableDeclaration,
} from "./tree.ts";
import { fromGoString } from "./utf8.ts";

/** A keyword, then one line or a group of them in parentheses. */
function parseGroup<Line>(cursor: Cursor, parseLine: (cursor: Cursor) => Line): Line[] {
  cursor.take();
  return cursor.accept("(")
    ? cursor.listUntil(")", ";", "grouped declaration", () => parseLine(cursor))
    : [parseLine(cursor)];
}

export function parseImports(cursor: Cursor): ImportDeclaration[] {
  return parseGroup(cursor, parseImport);
}

function parseImport(cursor: Cursor): ImportDeclaration {
  const first = cursor.token;
  let name: Identifier | undefined;
  if (cursor.accept("name") || cursor.accept("."))
    name = { kind: "identifier", name: first.text, ...cursor.spanFrom(first) };
  const explanation = 'An import path goes in double quotes, as in import "fmt".';
  const literal = parseOptionalLiteral(cursor) ?? cursor.fail("missing import path", explanation);
  if (literal.form !== "string") cursor.fail("import path must be a string", explanation, literal);
  const path = fromGoString(stringValue(literal.text));
  return { name, path, pathSpan: cursor.spanFrom(literal), assumed: false, ...cursor.spanFrom(first) };
}

/** The cursor is at `const`, `var` or `type`. */
export function parseDeclarationStatement(cursor: Cursor): DeclarationStatement {
  const first = cursor.token;
  const declarations = cursor.is("const")
    ? parseConstants(cursor)
    : cursor.is("var")
      ? parseGroup(cursor, parseVariable)
      : parseGroup(cursor, parseTypeDeclaration);
  return { kind: "declaration", declarations, ...cursor.spanFrom(first) };
}

function acceptEquals(cursor: Cursor): boolean {
  if (cursor.is(":=")) cursor.expect("=");
  return cursor.accept("=");
}

function parseConstants(cursor: Cursor): ConstantDeclaration[] {
  let iota = 0;
  let spelledOut: ConstantDeclaration | undefined;
  return parseGroup(cursor, () => {
    const first = cursor.token;
    const names = cursor.commaSeparated(() => cursor.name());
    const type = startsType(cursor) ? parseType(cursor) : undefined;
    const values = acceptEquals(cursor) ? parseExpressions(cursor) : [];
    const isBare = type === undefined && values.length === 0;
    const repeats = isBare ? spelledOut : undefined;
    const line: ConstantDeclaration = {
      kind: "constant",
      names,
      type,
      values,
      iota: iota++,
      repeats,
      ...cursor.spanFrom(first),
    };
    if (!isBare) spelledOut = line;
    return line;
  });
}

function parseVariable(cursor: Cursor): VariableDeclaration {
  const first = cursor.token;
  const names = cursor.commaSeparated(() => cursor.name());
  const type = cursor.is("=", ":=") ? undefined : parseType(cursor);
  const values = acceptEquals(cursor) ? parseExpressions(cursor) : [];
  return { kind: "variable", names, type, values, ...cursor.spanFrom(first) };
}

function parseTypeDeclaration(cursor: Cursor): TypeDeclaration {
  const name = cursor.name();
  const typeParameters = opensTypeParameters(cursor) ? parseTypeParameters(cursor) : [];
  const isAlias = acceptEquals(cursor);
  if (!startsType(cursor)) cursor.unexpected(" in type declaration");
  return { kind: "type", name, typeParameters, isAlias, type: parseType(cursor), ...cursor.spanFrom(name) };
}

/**
 * Tells `type T[P any] …` from `type T [N * 2]int`. What could be an expression is an array's length:
 * https://go.dev/ref/spec#Type_parameter_declarations
 */
function opensTypeParameters(cursor: Cursor): boolean {
  if (!cursor.is("[") || cursor.peek(1).kind !== "name") return false;
  const typeOnly = ["[", "~", "func", "map", "struct", "interface", "chan"];
  const after = cursor.peek(2).kind;
  if (after !== "*" && after !== "(") return after === "name" || after === "," || typeOnly.includes(after);
  const close = cursor.token.closedAt ?? 0;
  for (let at = cursor.index + 2; at < close; at = (cursor.tokenAt(at).closedAt ?? at) + 1) {
    const { kind } = cursor.tokenAt(at);
    const next = cursor.tokenAt(at + 1).kind;
    if (
      kind === "," ||
      (kind === "(" ? next === "interface" : (kind === "*" || kind === "|") && typeOnly.includes(next))
    )
      return true;
  }
  return false;
}

export function parseFunction(cursor: Cursor): FunctionDeclaration {
  const first = cursor.take();
  const receiver = cursor.is("(") ? parseReceiver(cursor) : undefined;
  if (!receiver && !cursor.is("name")) cursor.unexpected(", expected name or (");
  const name = cursor.name();
  const typeParameters = !receiver && cursor.is("[") ? parseTypeParameters(cursor) : [];
  const type = parseSignature(cursor, cursor.token, receiver && "method");
  const body = cursor.is("{") ? parseBlock(cursor) : undefined;
  if (!body && cursor.is(";") && cursor.peek(1).kind === "{") {
    cursor.fail(
      "unexpected semicolon or newline before {",
      "The opening { must be on the same line as func.",
      cursor.peek(1),
    );
  }
  return {
    kind: "function",
    name,
    receiver,
    typeParameters,
    type,
    body,
    noInline: first.noInline ?? false,
    ...cursor.spanFrom(first),
  };
}

function parseReceiver(cursor: Cursor): FieldNode {
  const [receiver, extra] = parseParameters(cursor);
  if (receiver && !extra) return receiver;
  throw new SyntaxFault(
    cursor.token,
    receiver ? "method has multiple receivers" : "method has no receiver",
    "A function needs a name after func, and a method has exactly one receiver before its name.",
  );
}
