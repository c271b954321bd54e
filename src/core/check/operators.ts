import type {
  ArithmeticOperator,
  Binary,
  BinaryOperator,
  ComparisonOperator,
  Unary,
  UnaryOperator,
} from "../syntax/tree.ts";
import { comparisonFault, explainMismatch, isComparison } from "./comparisons.ts";
import type { Constant } from "./constant.ts";
import {
  calculate,
  compareConstants,
  complexParts,
  integerConstant,
  isZero,
  negateConstant,
} from "./constant-arithmetic.ts";
import { constantResult } from "./constant-results.ts";
import type { Context } from "./context.ts";
import { checkValue, checkValueOrType, record } from "./expressions.ts";
import { identical } from "./identity.ts";
import { integerFormatOf } from "./numeric.ts";
import { areConstant, constantOperand, markAddressed, type Operand, valueOperand, withoutValue } from "./operand.ts";
import { withoutParentheses } from "./parentheses.ts";
import { report, words } from "./problems.ts";
import { calculateReal, signOfReal } from "./real.ts";
import { checkShift } from "./shifts.ts";
import {
  belongsTo,
  type Category,
  defaultType,
  hasNil,
  isInterface,
  isInvalid,
  isUntyped,
  NUMERIC,
} from "./type-classes.ts";
import { requireValueType } from "./type-expressions.ts";
import { commonShape, everySpecificType } from "./type-sets.ts";
import { basic, type Type, underlying } from "./types.ts";
import { giveType, settle } from "./untyped.ts";

export function checkUnary(context: Context, node: Unary): Operand | undefined {
  if (node.operator === "*") return checkIndirection(context, node);
  const operand = checkValue(context, node.operand);
  if (!operand) return undefined;
  const { type, value } = operand;
  if (node.operator === "&") {
    if (operand.mode !== "variable" && withoutParentheses(node.operand).kind !== "composite") {
      const explanation = "Only a variable has an address. Store the value in one first, or use new(value).";
      return report(context, operand, words`invalid operation: cannot take address of ${operand}`, explanation);
    }
    markAddressed(operand);
    return valueOperand(node, { kind: "pointer", element: type });
  }
  if (node.operator === "~") {
    const hint = belongsTo(type, "integer") ? " (use ^ for bitwise complement)" : "";
    return report(
      context,
      node,
      `cannot use ~ outside of interface or type constraint${hint}`,
      "Go flips bits with ^x, not ~x.",
    );
  }
  if (
    !requireOperator(context, operand, node.operator, node.operator === "+" ? NUMERIC : categoriesFor(node.operator))
  ) {
    return undefined;
  }
  if (!value) return withoutValue(node, type, operand);
  return constantResult(context, node, [operand], type, unaryValue(context, node.operator, value, type));
}

function unaryValue(context: Context, operator: UnaryOperator, value: Constant, type: Type): Constant {
  if (value.kind === "bool") return { kind: "bool", value: !value.value };
  if (operator !== "^" || value.kind !== "int") return operator === "-" ? negateConstant(value) : value;
  const format = integerFormatOf(type, context.state.target);
  return integerConstant(format?.signed === false ? BigInt.asUintN(format.bits, ~value.value) : ~value.value);
}

function checkIndirection(context: Context, node: Unary): Operand | undefined {
  const operand = checkValueOrType(context, node.operand);
  if (!operand) return undefined;
  if (operand.mode === "type") {
    requireValueType(context, node.operand, operand.type);
    return { mode: "type", node, type: { kind: "pointer", element: operand.type } };
  }
  const shape = commonShape(operand.type);
  if (shape?.kind === "pointer") return { mode: "variable", node, type: shape.element };
  const message = everySpecificType(operand.type, (type) => underlying(type).kind === "pointer")
    ? words`pointers of ${operand} must have identical base types`
    : words`cannot indirect ${operand}`;
  const explanation = "A * before a value follows a pointer. If you meant a power, Go has no **: use math.Pow.";
  return report(context, operand, `invalid operation: ${message}`, explanation);
}

function categoriesFor(operator: BinaryOperator | UnaryOperator): readonly Category[] {
  if (operator === "+") return [...NUMERIC, "string"];
  if (operator === "-" || operator === "*" || operator === "/") return NUMERIC;
  return operator === "!" || operator === "&&" || operator === "||" ? ["boolean"] : ["integer"];
}

function requireOperator(
  context: Context,
  operand: Operand,
  operator: string,
  categories: readonly Category[],
): boolean {
  if (belongsTo(operand.type, ...categories)) return true;
  const needs = categories.length > 1 ? "numbers" : `${categories[0]}s`;
  const floatHints: Partial<Record<string, string>> = {
    "%": " math.Mod gives a float's remainder.",
    "^": " It is exclusive or; math.Pow gives a power.",
  };
  const hint = belongsTo(operand.type, "float") ? (floatHints[operator] ?? "") : "";
  const explanation = words`${operator} works on ${needs}, and ${operand.node} is ${defaultType(operand.type)} here.${hint}`;
  report(context, operand, words`invalid operation: operator ${operator} not defined on ${operand}`, explanation);
  return false;
}

export function checkBinary(context: Context, node: Binary): Operand | undefined {
  // A long sum leans to the left, and is walked without recursion.
  const chain = [node];
  for (let left = node.left; left.kind === "binary"; left = left.left) chain.push(left);
  let result = checkValue(context, chain[chain.length - 1].left);
  for (const link of chain.reverse()) {
    const right = checkValue(context, link.right);
    result = record(context, result && right && combine(context, link, result, right));
  }
  return result;
}

/** For `x op= y`, the node is a stand-in. */
export function combine(
  context: Context,
  node: Binary,
  first: Operand,
  second: Operand,
  isUpdate = false,
): Operand | undefined {
  const { operator } = node;
  if (operator === "<<" || operator === ">>") return checkShift(context, node, first, second);
  const matched = matchTypes(context, first, second);
  if (!matched || isInvalid(first.type) || isInvalid(second.type)) return undefined;
  const [left, right] = matched;
  if (isComparison(operator)) return compare(context, node, left, operator, right);
  if (!identical(left.type, right.type)) {
    const written = words`${left.node} ${operator}${isUpdate ? "=" : ""} ${right.node}`;
    const message = words`invalid operation: ${written} (mismatched types ${left.type} and ${right.type})`;
    return report(context, node, message, explainMismatch(left, right, isUpdate));
  }
  if (!requireOperator(context, left, operator, categoriesFor(operator))) return undefined;
  if (dividesByZero(left, operator, right)) {
    const explanation = "The divisor is the constant 0. Only a float variable divided by zero gives Inf or NaN.";
    return report(context, right, "invalid operation: division by zero", explanation);
  }
  if (!left.value || !right.value) return withoutValue(node, left.type, left, right);
  const exact = calculate(left.value, operator, right.value, belongsTo(left.type, "integer") ? "whole" : "exact");
  return constantResult(context, node, matched, left.type, exact);
}

function dividesByZero(left: Operand, operator: ArithmeticOperator | "&&" | "||", { value }: Operand): boolean {
  if ((operator !== "/" && operator !== "%") || !value) return false;
  if (!left.value || !belongsTo(left.type, "complex"))
    return isZero(value) && (areConstant(left) || belongsTo(left.type, "integer"));
  // Complex division squares the parts, which may underflow.
  return complexParts(value).every((part) => {
    const square = calculateReal(part, "*", part);
    return square && signOfReal(square) === 0;
  });
}

function compare(
  context: Context,
  node: Binary,
  left: Operand,
  operator: ComparisonOperator,
  right: Operand,
): Operand | undefined {
  const fault = comparisonFault(context, left, operator, right);
  if (fault)
    return report(context, fault.culprit, words`invalid operation: ${node} (${fault.cause})`, fault.explanation);
  const type = basic("untyped bool");
  if (left.value && right.value) {
    return constantResult(context, node, [left, right], type, {
      kind: "bool",
      value: compareConstants(left.value, operator, right.value),
    });
  }
  if (areConstant(left, right)) return constantOperand(node, type, { kind: "bool", value: false });
  for (const side of [left, right]) settle(context, side.node, defaultType(side.type));
  return valueOperand(node, type);
}

/** Gives an untyped operand the other's type, unless they are so unlike that "mismatched types" says it better. */
export function matchTypes(context: Context, left: Operand, right: Operand): [Operand, Operand] | undefined {
  if (!couldMatch(left, right)) return [left, right];
  const first = giveType(context, left, right.type);
  const second = first && giveType(context, right, first.type);
  return first && second && [first, second];
}

function couldMatch(left: Operand, right: Operand): boolean {
  const [a, b] = [left.type, right.type];
  const agree = (...categories: readonly Category[]): boolean =>
    belongsTo(a, ...categories) === belongsTo(b, ...categories);
  if ((!isUntyped(a) && !isUntyped(b)) || !agree(...NUMERIC)) return false;
  if (isInterface(a) || isInterface(b)) return true;
  if (!agree("boolean") || !agree("string")) return false;
  if (left.mode === "nil" || right.mode === "nil") return hasNil(left.mode === "nil" ? b : a);
  return underlying(a).kind !== "pointer" && underlying(b).kind !== "pointer";
}
