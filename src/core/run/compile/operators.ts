import { complexPartBitsOf } from "../../check/numeric.ts";
import { type Type, underlying } from "../../check/types.ts";
import type { ArithmeticOperator, Binary, ComparisonOperator, ShiftOperator, Unary } from "../../syntax/tree.ts";
import type { Span } from "../../syntax/source.ts";
import { comparison, concatenation, numberArithmetic, type Operation, unaryArithmetic } from "../operations.ts";
import type { OperationNode } from "../optimiser/plan.ts";
import { type Compiled, type Context, type Evaluate, isTraced } from "./context.ts";
import { compileInCallOrder } from "./evaluation-order.ts";
import { compileExpression, owned } from "./expressions.ts";
import { fastPath } from "./fast-paths.ts";
import { fusedOperation, keepingFactors, notingComplexGuess } from "./fusing.ts";
import { Operand } from "./operands.ts";
import { compileAddress, compileLoad } from "./places.ts";

export function compileUnary(context: Context, node: Unary, type: Type): Evaluate {
  const { operator } = node;
  if (operator === "&") return compileAddress(context, node.operand);
  if (operator === "*") return compileLoad(context, node);
  const operand = compileExpression(context, node.operand);
  const { evaluate } = operand;
  if (operator === "!") return (frame) => !evaluate(frame);
  if (operator !== "-" && operator !== "^") return evaluate;
  const apply = unaryArithmetic(operator, type, context.run.target);
  const traced =
    isTraced(context) && context.run.tracer.instruments.traceUnary(context, node, operator, operand, apply);
  return traced || ((frame) => apply(evaluate(frame)));
}

export function compileBinary(context: Context, node: Binary): Evaluate {
  const { operator } = node;
  if (operator === "&&" || operator === "||") {
    const [left, right] = [compileInCallOrder(context, node.left), compileInCallOrder(context, node.right)];
    return operator === "&&" ? (frame) => left(frame) && right(frame) : (frame) => left(frame) || right(frame);
  }
  const [left, right] = [compileExpression(context, node.left), compileExpression(context, node.right)];
  switch (operator) {
    case "==":
    case "!=":
    case "<":
    case "<=":
    case ">":
    case ">=":
      return compileComparison(context, node, operator, left, right);
    default:
      return compileArithmetic(context, node, operator, left, right);
  }
}

function applying(apply: Operation, first: Evaluate, second: Evaluate): Evaluate {
  const [left, right] = [new Operand(first), new Operand(second)];
  return (frame) => apply(left.in(frame), right.in(frame));
}

export function compileArithmetic(
  context: Context,
  node: OperationNode,
  operator: ArithmeticOperator | ShiftOperator,
  left: Compiled,
  right: Compiled,
): Evaluate {
  const { machine, target } = context.run;
  const { type } = left;
  const plain =
    numberArithmetic(operator, type, context.plan.folded.has(node) ? "amd64" : target) ?? concatenation(machine);
  const product = context.plan.products.get(node);
  const fused = fusedOperation(context, node, type, plain);
  let apply = fused?.apply ?? plain;
  if (product) apply = keepingFactors(context, product, plain);
  if (target === "arm64" && operator === "*" && complexPartBitsOf(type))
    apply = notingComplexGuess(context, node, plain);
  if (isTraced(context)) {
    const fusion = fused && { ...fused, unfused: plain };
    return context.run.tracer.instruments.traceArithmetic(context, node, operator, [left, right], apply, fusion);
  }
  const [first, second] = [left.evaluate, right.evaluate];
  return (
    (apply === plain ? fastPath(context, operator, type, [first, second], plain) : undefined) ??
    applying(apply, first, second)
  );
}

export function compileComparison(
  context: Context,
  span: Span,
  operator: ComparisonOperator,
  left: Compiled,
  right: Compiled,
): Evaluate {
  const { machine } = context.run;
  const isNil = left.type.kind === "basic" && left.type.name === "untyped nil";
  const type = isNil || underlying(right.type).kind === "interface" ? right.type : left.type;
  const operands = [left, right].map((operand) =>
    underlying(type).kind === "interface"
      ? { span: operand.span, type, evaluate: owned(context, operand, type) }
      : operand,
  ) as [Compiled, Compiled];
  const [first, second] = operands.map(({ evaluate }) => evaluate);
  const apply = comparison(operator, type, machine);
  if (isTraced(context))
    return context.run.tracer.instruments.traceComparison(context, span, operator, operands, apply);
  return fastPath(context, operator, type, [first, second], apply) ?? applying(apply, first, second);
}
