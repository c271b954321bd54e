import { bitLength } from "../number/fraction.ts";
import type { Span } from "../syntax/source.ts";
import type { Binary, Unary } from "../syntax/tree.ts";
import type { Constant } from "./constant.ts";
import { isNumber } from "./constant-arithmetic.ts";
import type { Context } from "./context.ts";
import { PRECISION } from "./long-float.ts";
import { constantOperand, type Operand } from "./operand.ts";
import { pivotOf, report } from "./problems.ts";
import { represent } from "./representable.ts";
import { isUntyped } from "./type-classes.ts";
import type { Type } from "./types.ts";
import { reportMisfit } from "./untyped.ts";

const OPERATION_NAMES: Partial<Record<string, string>> = {
  "+": "addition ",
  "-": "subtraction ",
  "*": "multiplication ",
  "^": "bitwise XOR ",
  "<<": "shift ",
};

/** Fits the exact result of an operation on constants to its type, and records the step. */
export function constantResult(
  context: Context,
  node: Binary | Unary,
  operands: readonly Operand[],
  type: Type,
  exact: Constant | undefined,
): Operand | undefined {
  const at = pivotOf(context, node);
  if (!exact) {
    report(context, at, "constant result is not representable", "Even a constant cannot go beyond about 10^646456992.");
    return constantOperand(node, type, undefined);
  }
  const stored = isUntyped(type)
    ? isTooLong(exact)
      ? undefined
      : exact
    : represent(exact, type, context.state.target);
  const numbers = operands.flatMap(({ node: { start, end }, type, value }) =>
    value && isNumber(value) ? [{ span: { start, end }, type, value }] : [],
  );
  if (numbers.length > 0) {
    const span = { start: node.start, end: node.end };
    context.state.constantEvents.push({
      kind: "operation",
      span,
      operator: node.operator,
      operands: numbers,
      type,
      exact,
      stored,
    });
  }
  if (stored) return constantOperand(node, type, stored);
  if (!isUntyped(type)) return reportMisfit(context, constantOperand(node, type, exact), type);
  const name =
    node.kind === "binary" ? OPERATION_NAMES[node.operator] : node.operator === "^" ? "bitwise complement " : "";
  reportTooLong(context, at, exact, name);
  return constantOperand(node, type, undefined);
}

export function isTooLong(constant: Constant): boolean {
  return constant.kind === "int" && bitLength(constant.value) > PRECISION;
}

export function reportTooLong(context: Context, at: Span, constant: Constant, operation = ""): undefined {
  const bits = constant.kind === "int" ? bitLength(constant.value) : 0;
  const explanation = `This integer needs ${bits} bits, and the compiler allows a constant ${PRECISION}. math/big goes further.`;
  return report(context, at, `constant ${operation}overflow`, explanation);
}
