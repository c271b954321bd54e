import type { Cursor } from "./cursor.ts";
import { parseFor, parseIf, parseSwitch } from "./parse-control.ts";
import { parseDeclarationStatement } from "./parse-declarations.ts";
import { parseExpression, parseExpressions, parsePrimary } from "./parse-expressions.ts";
import { startsType } from "./parse-types.ts";
import { SyntaxFault } from "./tokens.ts";
import type { Assignment, Block, Defer, Expression, ExpressionStatement, Labeled, Statement, Update } from "./tree.ts";

export type SimpleStatement = ExpressionStatement | Assignment | Update;

const UPDATE_OPERATORS: readonly Update["operator"][] = ["+", "-", "*", "/", "%", "&", "|", "^", "&^", "<<", ">>"];

export function parseBlock(cursor: Cursor): Block {
  const brace = cursor.expect("{");
  const statements = parseStatements(cursor);
  cursor.expect("}");
  return { kind: "block", statements, ...cursor.spanFrom(brace) };
}

export function parseStatements(cursor: Cursor): Statement[] {
  return cursor.nested(() => {
    const statements: Statement[] = [];
    for (let statement = parseStatement(cursor); statement; statement = parseStatement(cursor)) {
      statements.push(statement);
      if (!cursor.accept(";") && !cursor.is("}")) cursor.unexpected(" at end of statement");
    }
    return statements;
  });
}

/** Nothing, if no statement can start at the cursor. */
export function parseStatement(cursor: Cursor): Statement | undefined {
  cursor.refuseConcurrency("go", "select");
  const first = cursor.token;
  const keyword = first.kind;
  switch (keyword) {
    case "const":
    case "var":
    case "type":
      return parseDeclarationStatement(cursor);
    case "{":
      return parseBlock(cursor);
    case "if":
      return parseIf(cursor);
    case "for":
      return parseFor(cursor);
    case "switch":
      return parseSwitch(cursor);
    case "defer":
      return parseDefer(cursor);
    case "break":
    case "continue":
    case "goto":
    case "fallthrough": {
      cursor.take();
      const hasLabel = keyword === "goto" || (keyword !== "fallthrough" && cursor.is("name"));
      return { kind: "branch", keyword, label: hasLabel ? cursor.name() : undefined, ...cursor.spanFrom(first) };
    }
    case "return":
      cursor.take();
      return { kind: "return", values: cursor.is(";", "}") ? [] : parseExpressions(cursor), ...cursor.spanFrom(first) };
    case ";":
      return { kind: "empty", start: first.start, end: first.start };
    default:
      if (cursor.is("name") && cursor.peek(1).kind === ":") return parseLabeled(cursor);
      return startsType(cursor) || cursor.is("literal", "+", "-", "&", "^", "!")
        ? parseSimpleStatement(cursor)
        : undefined;
  }
}

/** `targets` is the expression list that opens the statement, for a caller that has read it already. */
export function parseSimpleStatement(
  cursor: Cursor,
  targets: Expression[] = parseExpressions(cursor),
): SimpleStatement {
  const { kind, start: operatorAt } = cursor.token;
  const [target = cursor.unexpected(", expected expression")] = targets;
  if (cursor.accept("=") || cursor.accept(":=")) {
    const values = parseExpressions(cursor);
    return { kind: "assignment", defines: kind === ":=", operatorAt, targets, values, ...cursor.spanFrom(target) };
  }
  if (targets.length > 1) cursor.unexpected(", expected := or = or comma");
  cursor.refuseConcurrency("<-");
  const isStep = kind === "++" || kind === "--";
  const operator = UPDATE_OPERATORS.find((candidate) => kind === candidate + (isStep ? candidate : "="));
  if (operator === undefined) return { kind: "expression", expression: target, ...cursor.spanFrom(target) };
  cursor.take();
  return {
    kind: "update",
    operator,
    operatorAt,
    target,
    value: isStep ? undefined : parseExpression(cursor),
    ...cursor.spanFrom(target),
  };
}

function parseLabeled(cursor: Cursor): Labeled {
  const label = cursor.name();
  const colon = cursor.take();
  const statement: Statement = cursor.is("}")
    ? { kind: "empty", start: colon.end, end: colon.end }
    : (cursor.nested(() => parseStatement(cursor)) ??
      cursor.fail(
        "missing statement after label",
        "A name and a colon make a label, and a statement must follow it.",
        colon,
      ));
  return { kind: "labeled", label, statement, ...cursor.spanFrom(label) };
}

function parseDefer(cursor: Cursor): Defer {
  const keyword = cursor.take();
  const call = parsePrimary(cursor);
  if (call.kind === "parenthesized") {
    throw new SyntaxFault(
      call,
      "expression in defer must not be parenthesized",
      "Remove the parentheses around the call.",
    );
  }
  return { kind: "defer", call, ...cursor.spanFrom(keyword) };
}
