import type { Cursor } from "./cursor.ts";
import { parseBlock } from "./parse-statements.ts";
import { parseSignature } from "./parse-signatures.ts";
import { parseType, startsType } from "./parse-types.ts";
import { SyntaxFault } from "./tokens.ts";
import type {
  Binary,
  BinaryOperator,
  Call,
  CompositeElement,
  CompositeLiteral,
  Expression,
  Literal,
  UnaryOperator,
} from "./tree.ts";

/** https://go.dev/ref/spec#Operator_precedence */
// prettier-ignore
const PRECEDENCE: Record<BinaryOperator, number> = {
  "||": 1,
  "&&": 2,
  "==": 3, "!=": 3, "<": 3, "<=": 3, ">": 3, ">=": 3,
  "+": 4, "-": 4, "|": 4, "^": 4,
  "*": 5, "/": 5, "%": 5, "<<": 5, ">>": 5, "&": 5, "&^": 5,
};

const UNARY_OPERATORS: readonly UnaryOperator[] = ["+", "-", "!", "^", "&", "*", "~"];

function isBinaryOperator(kind: string): kind is BinaryOperator {
  return Object.hasOwn(PRECEDENCE, kind);
}

/** Keeps its own stack, so that precedence adds nothing to the depth of recursion. */
export function parseExpression(cursor: Cursor): Expression {
  const waiting: Pick<Binary, "left" | "operator" | "operatorAt">[] = [];
  for (;;) {
    let right = parseUnary(cursor);
    const { kind } = cursor.token;
    const operator = isBinaryOperator(kind) ? kind : undefined;
    const precedence = operator ? PRECEDENCE[operator] : 0;
    for (let top = waiting.at(-1); top && PRECEDENCE[top.operator] >= precedence; top = waiting.at(-1)) {
      waiting.pop();
      right = { kind: "binary", ...top, right, ...cursor.spanFrom(top.left) };
    }
    if (!operator) return right;
    waiting.push({ left: right, operator, operatorAt: cursor.take().start });
  }
}

export function parseExpressions(cursor: Cursor): Expression[] {
  return cursor.commaSeparated(() => parseExpression(cursor));
}

/** An expression between brackets of any kind. */
export function parseEnclosed(cursor: Cursor): Expression {
  return cursor.nested(() => parseExpression(cursor));
}

export function parseOptionalLiteral(cursor: Cursor): Literal | undefined {
  const { form, text, start, end } = cursor.token;
  if (form === undefined) return undefined;
  cursor.take();
  return { kind: "literal", form, text, start, end };
}

function parseUnary(cursor: Cursor): Expression {
  const operator = UNARY_OPERATORS.find((candidate) => candidate === cursor.token.kind);
  if (operator === undefined) return parsePrimary(cursor);
  const first = cursor.take();
  const operand = cursor.nested(() => parseUnary(cursor), cursor.isInHeader);
  return { kind: "unary", operator, operand, ...cursor.spanFrom(first) };
}

export function parsePrimary(cursor: Cursor): Expression {
  let operand = parseOperand(cursor);
  for (;;) {
    if (cursor.accept(".")) operand = parseSelection(cursor, operand);
    else if (cursor.accept("[")) operand = parseIndexOrSlicing(cursor, operand);
    else if (cursor.accept("(")) operand = parseCall(cursor, operand);
    else if (cursor.is("{") && opensComposite(cursor, operand)) operand = parseComposite(cursor, operand);
    else return operand;
  }
}

function parseOperand(cursor: Cursor): Expression {
  const first = cursor.token;
  if (cursor.is("name")) return cursor.name();
  if (cursor.accept("(")) {
    const inner = parseEnclosed(cursor);
    cursor.expect(")");
    return { kind: "parenthesized", inner, ...cursor.spanFrom(first) };
  }
  if (cursor.accept("func")) {
    const type = parseSignature(cursor, first, "function type");
    if (!cursor.is("{")) return type;
    // The literal and its body count as a level each, since together they take the stack of two.
    const body = cursor.nested(() => parseBlock(cursor));
    return { kind: "function-literal", type, body, ...cursor.spanFrom(first) };
  }
  if (startsType(cursor)) return parseType(cursor);
  return parseOptionalLiteral(cursor) ?? cursor.unexpected(", expected expression");
}

function parseSelection(cursor: Cursor, operand: Expression): Expression {
  if (cursor.is("name")) return { kind: "selector", operand, name: cursor.name(), ...cursor.spanFrom(operand) };
  if (!cursor.accept("(")) cursor.unexpected(", expected name or (");
  const type = cursor.accept("type") ? undefined : parseType(cursor);
  cursor.expect(")");
  return { kind: "assertion", operand, type, ...cursor.spanFrom(operand) };
}

/** What may follow the first index or type argument, up to the closing bracket. */
export function parseFurtherTypeArguments(cursor: Cursor): Expression[] {
  const types: Expression[] = [];
  while (cursor.accept(",") && startsType(cursor)) types.push(parseType(cursor));
  cursor.expect("]");
  return types;
}

function parseIndexOrSlicing(cursor: Cursor, operand: Expression): Expression {
  if (cursor.is("]")) cursor.unexpected(", expected operand");
  const low = cursor.is(":") ? undefined : parseEnclosed(cursor);
  if (low && cursor.is(",", "]")) {
    return {
      kind: "index",
      operand,
      indices: [low, ...parseFurtherTypeArguments(cursor)],
      ...cursor.spanFrom(operand),
    };
  }
  if (!cursor.accept(":")) cursor.unexpected(", expected comma, : or ]");
  const high = cursor.is(":", "]") ? undefined : parseEnclosed(cursor);
  let max: Expression | undefined;
  if (cursor.is(":")) {
    const missing = (which: string): SyntaxFault =>
      new SyntaxFault(
        cursor.token,
        `${which} index required in 3-index slice`,
        "In s[low:high:max] only low may be left out.",
      );
    if (!high) throw missing("middle");
    cursor.take();
    if (cursor.is("]")) throw missing("final");
    max = parseEnclosed(cursor);
  }
  cursor.expect("]");
  return { kind: "slicing", operand, low, high, max, ...cursor.spanFrom(operand) };
}

function parseCall(cursor: Cursor, callee: Expression): Call {
  const list: Expression[] = [];
  let spread = false;
  while (!spread && !cursor.is(")", "end")) {
    list.push(parseEnclosed(cursor));
    spread = cursor.accept("...");
    cursor.expectSeparator(")", ",", "argument list");
  }
  cursor.expect(")");
  return { kind: "call", callee, arguments: list, spread, ...cursor.spanFrom(callee) };
}

/** Whether the brace at the cursor belongs to a literal of this type: https://go.dev/ref/spec#Composite_literals */
function opensComposite(cursor: Cursor, operand: Expression): boolean {
  let type = operand;
  while (type.kind === "parenthesized") type = type.inner;
  const isNamed =
    type.kind === "identifier" ||
    type.kind === "selector" ||
    (type.kind === "index" && !type.indices.some(isPlainlyValue));
  const opens = isNamed
    ? !cursor.isInHeader
    : ["array-type", "slice-type", "struct-type", "map-type"].includes(type.kind);
  if (opens && type !== operand)
    cursor.fail("cannot parenthesize type in composite literal", "Remove the parentheses around the type.");
  return opens;
}

function isPlainlyValue(expression: Expression): boolean {
  return ["literal", "binary", "call", "composite", "slicing"].includes(expression.kind);
}

function parseComposite(cursor: Cursor, type: Expression | undefined): CompositeLiteral {
  const brace = cursor.take();
  const parsePart = (): Expression => (cursor.is("{") ? parseComposite(cursor, undefined) : parseExpression(cursor));
  const parseElement = (): CompositeElement => {
    const first = parsePart();
    return cursor.accept(":") ? { key: first, value: parsePart() } : { key: undefined, value: first };
  };
  const elements = cursor.nested(() => cursor.listUntil("}", ",", "composite literal", parseElement));
  return { kind: "composite", type, openBrace: brace.start, elements, ...cursor.spanFrom(type ?? brace) };
}
