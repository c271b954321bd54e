import { runeValue, stringValue } from "../syntax/literals.ts";
import type { Expression, Literal, TypeAssertion } from "../syntax/tree.ts";
import { checkCall } from "./calls.ts";
import { checkComposite } from "./composite-literals.ts";
import { integerConstant } from "./constant-arithmetic.ts";
import { isTooLong, reportTooLong } from "./constant-results.ts";
import type { Context } from "./context.ts";
import { hasFiniteSize } from "./cycles.ts";
import { checkFunctionLiteral } from "./functions.ts";
import { whyLacksMethods } from "./implements.ts";
import { checkIndex, checkSlicing } from "./indexing.ts";
import { type Destination, requireInstance } from "./instantiation.ts";
import { checkName } from "./names.ts";
import { numberValue } from "./number-literals.ts";
import { constantOperand, type Operand, valueOperand } from "./operand.ts";
import { checkBinary, checkUnary } from "./operators.ts";
import { withoutParentheses } from "./parentheses.ts";
import { report, words } from "./problems.ts";
import { checkSelector } from "./selectors.ts";
import { isInterface, isInvalid } from "./type-classes.ts";
import { resolveType, resolveValueType } from "./type-expressions.ts";
import { interfaceBehind } from "./type-sets.ts";
import { basic, type Type } from "./types.ts";

const LONGEST_LITERAL = 10_000;

export function record(context: Context, operand: Operand | undefined): Operand | undefined {
  if (!operand || !hasFiniteSize(context, operand.type)) return undefined;
  const { node, type, value, mode } = operand;
  if (mode === "constant" && !value) context.state.facts.delete(node);
  else context.state.facts.set(node, mode === "type" ? { type, isType: true } : { type, constant: value });
  return operand;
}

/** Accepts anything: a type, a built-in, something generic, or any number of values. */
export function checkAnything(context: Context, node: Expression): Operand | undefined {
  return record(context, operandOf(context, node));
}

/** Anything that is not generic. */
export function checkExpression(context: Context, node: Expression, destination?: Destination): Operand | undefined {
  return requireInstance(context, checkAnything(context, node), destination);
}

export function checkValue(context: Context, node: Expression, destination?: Destination): Operand | undefined {
  return requireSingle(context, requireValue(context, checkExpression(context, node, destination)));
}

export function checkValueOrType(context: Context, node: Expression): Operand | undefined {
  return requireSingle(context, checkExpression(context, node));
}

/** One expression may stand for several values. */
export function checkValues(
  context: Context,
  nodes: readonly Expression[],
  check: typeof checkAnything = checkExpression,
): (Operand | undefined)[] {
  if (nodes.length !== 1)
    return nodes.map((node) => requireSingle(context, requireValue(context, check(context, node))));
  return valuesOf(requireValue(context, check(context, nodes[0])));
}

export function valuesOf(operand: Operand | undefined): (Operand | undefined)[] {
  return operand?.type.kind === "tuple"
    ? operand.type.types.map((type) => valueOperand(operand.node, type))
    : [operand];
}

/** After an error, so that what the expressions mention still counts as used. Says whether all were fine. */
export function checkLoosely(context: Context, nodes: readonly (Expression | undefined)[]): boolean {
  return nodes.map((node) => !node || isBlank(node) || checkAnything(context, node) !== undefined).every(Boolean);
}

export function isBlank(node: Expression): boolean {
  const inner = withoutParentheses(node);
  return inner.kind === "identifier" && inner.name === "_";
}

export function requireValue(context: Context, operand: Operand | undefined): Operand | undefined {
  switch (operand?.mode) {
    case "no value":
      return report(context, operand, words`${operand} used as value`, "This function returns nothing.");
    case "built-in":
      return report(
        context,
        operand,
        words`${operand} must be called`,
        "A built-in function is not a value; it can only be called.",
      );
    case "type":
      return report(
        context,
        operand,
        words`${operand} is not an expression`,
        words`${operand.node} is a type, and a value is needed here.`,
      );
    default:
      return operand;
  }
}

export function requireSingle(context: Context, operand: Operand | undefined): Operand | undefined {
  if (operand?.mode === "no value") {
    return report(context, operand, words`${operand} used as value or type`, "This function returns nothing.");
  }
  if (operand?.type.kind !== "tuple") return operand;
  const explanation = `This call gives ${operand.type.types.length} values where one is needed. Assign them to variables first.`;
  return report(context, operand, words`multiple-value ${operand} in single-value context`, explanation);
}

function operandOf(context: Context, node: Expression): Operand | undefined {
  switch (node.kind) {
    case "identifier":
      return checkName(context, node);
    case "literal":
      return checkLiteral(context, node);
    case "composite":
      return checkComposite(context, node);
    case "function-literal":
      return valueOperand(node, checkFunctionLiteral(context, node));
    case "parenthesized": {
      const inner = checkExpression(context, node.inner);
      return inner && { ...inner, node };
    }
    case "selector":
      return checkSelector(context, node);
    case "index":
      return checkIndex(context, node);
    case "slicing":
      return checkSlicing(context, node);
    case "assertion":
      return checkAssertion(context, node);
    case "call":
      return checkCall(context, node);
    case "unary":
      return checkUnary(context, node);
    case "binary":
      return checkBinary(context, node);
    default:
      return { mode: "type", node, type: resolveType(context, node) };
  }
}

function checkLiteral(context: Context, node: Literal): Operand | undefined {
  const { form, text } = node;
  if (form === "string")
    return constantOperand(node, basic("untyped string"), { kind: "string", value: stringValue(text) });
  if (form === "rune") return constantOperand(node, basic("untyped rune"), integerConstant(runeValue(text)));
  if (text.length > LONGEST_LITERAL) {
    const message = `excessively long constant: ${text.slice(0, 10)}... (${text.length} chars)`;
    return report(context, node, message, `The compiler reads at most ${LONGEST_LITERAL} characters of a number.`);
  }
  const value = numberValue(form, text);
  if (!value)
    return report(context, node, `malformed constant: ${text}`, "This exponent is too large even for a constant.");
  const type = basic(`untyped ${form === "imaginary" ? "complex" : form}`);
  return constantOperand(node, type, isTooLong(value) ? reportTooLong(context, node, value) : value);
}

function checkAssertion(context: Context, node: TypeAssertion): Operand | undefined {
  if (!node.type) {
    report(
      context,
      node,
      "invalid syntax tree: use of .(type) outside type switch",
      "x.(type) can only follow the word switch.",
    );
    checkLoosely(context, [node.operand]);
    return undefined;
  }
  const operand = checkValue(context, node.operand);
  if (!operand || !requireInterface(context, operand, "assertion")) return undefined;
  const type = resolveValueType(context, node.type);
  if (isInvalid(type)) return undefined;
  const lack = whyNeverHolds(operand, type);
  if (lack) {
    const message = words`impossible type assertion: ${node}\n\t${type} does not implement ${operand.type} ${lack}`;
    report(context, node, message, words`A ${operand.type} can never hold a ${type}, which lacks one of its methods.`);
  }
  return { mode: "comma, ok expression", node, type };
}

export function requireInterface(context: Context, operand: Operand, use: "assertion" | "switch"): boolean {
  if (isInterface(operand.type)) return true;
  const problem =
    operand.type.kind === "parameter"
      ? words`cannot use type ${use} on type parameter value ${operand}`
      : words`${operand} is not an interface`;
  const explanation = words`Only an interface value can be asked for its type; any(${operand.node}) makes one. To change a number's type, write T(x).`;
  report(context, operand, (use === "assertion" ? "invalid operation: " : "") + problem, explanation);
  return false;
}

export function whyNeverHolds(operand: Operand, type: Type): string | undefined {
  const required = interfaceBehind(operand.type);
  return required && !interfaceBehind(type) ? whyLacksMethods(type, required, operand.node) : undefined;
}
