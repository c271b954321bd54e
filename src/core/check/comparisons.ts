import type { BinaryOperator, ComparisonOperator } from "../syntax/tree.ts";
import { isAssignable } from "./assignability.ts";
import type { Context } from "./context.ts";
import { floatBitsOf } from "./numeric.ts";
import type { Operand } from "./operand.ts";
import { words } from "./problems.ts";
import { belongsTo, defaultType, hasNil, NUMERIC, ORDERED } from "./type-classes.ts";
import { constraintOf, isComparable } from "./type-sets.ts";
import { shapeName } from "./type-text.ts";
import { type Type, underlying } from "./types.ts";

interface ComparisonFault {
  readonly culprit: Operand;
  readonly cause: string;
  readonly explanation: string;
}

export function isComparison(operator: BinaryOperator): operator is ComparisonOperator {
  return ["==", "!=", "<", "<=", ">", ">="].includes(operator);
}

/** https://go.dev/ref/spec#Comparison_operators */
export function comparisonFault(
  context: Context,
  left: Operand,
  operator: ComparisonOperator,
  right: Operand,
): ComparisonFault | undefined {
  if (!isAssignable(context, left, right.type) && !isAssignable(context, right, left.type)) {
    const cause = words`mismatched types ${left.type} and ${right.type}`;
    return { culprit: right, cause, explanation: explainMismatch(left, right) };
  }
  const undefinedOn = (culprit: Operand | undefined, explanation: string): ComparisonFault | undefined => {
    if (!culprit) return undefined;
    if (left.type.kind === "parameter" || right.type.kind === "parameter") {
      const generic = left.type.kind === "parameter" ? culprit : right;
      return {
        culprit: generic,
        cause: words`type parameter ${generic.type} cannot use operator ${operator}`,
        explanation,
      };
    }
    const what = underlying(culprit.type).kind === "basic" ? culprit.type : shapeName(culprit.type);
    return { culprit, cause: words`operator ${operator} not defined on ${what}`, explanation };
  };
  if (operator !== "==" && operator !== "!=") {
    const unordered = [left, right].find(({ type }) => !belongsTo(type, ...ORDERED));
    return undefinedOn(unordered, "Only integers, floats and strings have an order.");
  }
  if (left.mode === "nil" || right.mode === "nil") {
    const other = left.mode === "nil" ? right : left;
    return undefinedOn(
      hasNil(other.type) ? undefined : right,
      "nil can be compared only with something that can be nil.",
    );
  }
  const culprit = [left, right].find(({ type }) => !isComparable(type));
  const explanation = "Slices, maps and functions have no ==, and neither has anything that may contain one.";
  return culprit && { culprit, cause: whyIncomparable(culprit.type), explanation };
}

function whyIncomparable(type: Type): string {
  const shape = underlying(type);
  if (shape.kind === "parameter") {
    return constraintOf(shape).terms?.length === 0 ? "empty type set" : "incomparable types in type set";
  }
  if (shape.kind === "array") return words`${type} cannot be compared`;
  const field = shape.kind === "struct" && shape.fields.find((field) => !isComparable(field.type));
  return field
    ? words`struct containing ${field.type} cannot be compared`
    : `${shapeName(type)} can only be compared to nil`;
}

export function explainMismatch(left: Operand, right: Operand, keepsLeft = false): string {
  const [first, second] = [defaultType(left.type), defaultType(right.type)];
  const start = words`Both sides must have the same type, but ${left.node} is ${first} and ${right.node} is ${second}.`;
  if (!belongsTo(first, ...NUMERIC) || !belongsTo(second, ...NUMERIC)) return start;
  const isRightWider = (floatBitsOf(second) ?? 0) > (floatBitsOf(first) ?? 0);
  const [narrow, wide] = isRightWider && !keepsLeft ? [left, second] : [right, first];
  return words`${start} Go never converts a number by itself: write ${wide}(${narrow.node}), for example.`;
}
