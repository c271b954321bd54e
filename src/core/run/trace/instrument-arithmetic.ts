import { withoutParentheses } from "../../check/parentheses.ts";
import type { Integer } from "../../number/integer.ts";
import type { Span } from "../../syntax/source.ts";
import type { ArithmeticOperator, ShiftOperator } from "../../syntax/tree.ts";
import type { Compiled, Context, Evaluate, TracedContext } from "../compile/context.ts";
import type { FusedOperation } from "../compile/fusing.ts";
import type { FloatOperator } from "../float-arithmetic.ts";
import type { Operation } from "../operations.ts";
import type { FloatDatum, FloatType, Loss, NumberType } from "../step.ts";
import type { Value } from "../values.ts";
import { COUNT_TYPE, datumOf, floatDatum, numberDatum, numberTypeOf } from "./data.ts";
import { idealResult, negatedIdeal } from "./ideals.ts";
import { floatLosses, fusedLosses, integerLosses, NO_LOSS } from "./losses.ts";
import { givenShadow, idealOf, type Shadow } from "./shadows.ts";
import { numberOperand, operandOf, siteAt } from "./sites.ts";
import type { Tracer } from "./tracer.ts";

// The traced forms of arithmetic operators.

type Operator = ArithmeticOperator | ShiftOperator;
type Pair = readonly [Compiled, Compiled];
type Fused = FusedOperation & { readonly unfused: Operation };

export function traceArithmetic(
  context: TracedContext,
  span: Span,
  operator: Operator,
  operands: Pair,
  apply: Operation,
  fused: Fused | undefined,
): Evaluate {
  const { tracer, target } = context.run;
  const [left, right] = operands;
  const type = numberTypeOf(left.type, target);
  if (!type) return otherOperation(context, tracer, span, operands, apply);
  const site = siteAt(context, span);
  const { shadows } = tracer;
  const rightType = numberTypeOf(right.type, target) ?? COUNT_TYPE;
  const lossesOf = lossFinder(operator, type, fused);
  const isUnrounded = operator === "*" && isFusedAtOnce(context, span);
  return (frame) => {
    const a = left.evaluate(frame);
    const first = shadows.isFollowing ? (shadows.take(a) ?? givenShadow(a, type)) : undefined;
    const b = right.evaluate(frame);
    // A division by zero leaves the divisor's shadow as the latest, to be blamed for the panic.
    const result = apply(a, b);
    const second = shadows.isFollowing ? (shadows.take(b) ?? givenShadow(b, rightType)) : undefined;
    const losses = lossesOf(a, b, result);
    let shadow: Shadow | undefined;
    if (first && second) {
      const isFloat = type.kind === "float";
      const ideal = isFloat ? idealResult(operator as FloatOperator, idealOf(first), idealOf(second)) : "same";
      shadow = tracer.follow(site, operator, [first, second], result, type, ideal, losses);
    }
    tracer.record(
      site,
      frame,
      isUnrounded ? NO_LOSS : losses,
      result,
      tracer.isInWindow() && {
        kind: "arithmetic",
        operator,
        ...(isUnrounded && { isUnrounded }),
        operands: [
          numberOperand(tracer, left, numberDatum(a, type, first)),
          numberOperand(tracer, right, numberDatum(b, rightType, second)),
        ],
        result: numberDatum(result, type, shadow),
        ...(fused && type.kind === "float" && { fused: fusedFactors(fused, type) }),
      },
    );
    return result;
  };
}

/** A product that is kept in a variable may be read rounded as well, so only an operand as written counts. */
function isFusedAtOnce({ plan }: Context, span: Span): boolean {
  return [...plan.fusions].some(([node, { operand }]) => {
    const term =
      node.kind === "binary" ? [node.left, node.right][operand] : node.kind === "update" && operand === 1 && node.value;
    return term && withoutParentheses(term) === span;
  });
}

function fusedFactors(fused: Fused, type: FloatType): { operand: 0 | 1; factors: [FloatDatum, FloatDatum] } {
  const [x, y] = fused.factors();
  return { operand: fused.operand, factors: [floatDatum(x, type), floatDatum(y, type)] };
}

function lossFinder(
  operator: Operator,
  type: NumberType,
  fused: Fused | undefined,
): (a: Value, b: Value, result: Value) => readonly Loss[] {
  if (type.kind === "integer")
    return (a, b, result) => integerLosses(operator, a as Integer, b as Integer, result as Integer);
  if (!fused)
    return (a, b, result) => floatLosses(operator as FloatOperator, Number(a), Number(b), Number(result), type.bits);
  const secondSign = operator === "-" ? -1 : 1;
  return (a, b, result) => {
    const [x, y] = fused.factors();
    const [factor, addend] = fused.operand === 0 ? [x, secondSign * Number(b)] : [secondSign * x, Number(a)];
    const losses = fusedLosses([factor, y], addend, Number(result), type.bits);
    return Object.is(Number(result), Number(fused.unfused(a, b))) ? losses : ["fused", ...losses];
  };
}

function otherOperation(context: Context, tracer: Tracer, span: Span, [left, right]: Pair, apply: Operation): Evaluate {
  const site = siteAt(context, span);
  return (frame) => {
    const [a, b] = [left.evaluate(frame), right.evaluate(frame)];
    const result = apply(a, b);
    tracer.record(
      site,
      frame,
      NO_LOSS,
      result,
      tracer.isInWindow() && {
        kind: "other-operation",
        operands: [operandOf(context, tracer, left, a), operandOf(context, tracer, right, b)],
        result: datumOf(context.run.libraries.host, result, left.type),
      },
    );
    return result;
  };
}

export function traceUnary(
  context: TracedContext,
  span: Span,
  operator: "-" | "^",
  operand: Compiled,
  apply: (value: Value) => Value,
): Evaluate | undefined {
  const { tracer, target } = context.run;
  const type = numberTypeOf(operand.type, target);
  if (!type) return undefined;
  const site = siteAt(context, span);
  const { shadows } = tracer;
  const mayWrap = type.kind === "integer" && operator === "-";
  return (frame) => {
    const value = operand.evaluate(frame);
    const input = shadows.isFollowing ? (shadows.take(value) ?? givenShadow(value, type)) : undefined;
    const result = apply(value);
    const losses = mayWrap ? integerLosses("-", 0, value as Integer, result as Integer) : NO_LOSS;
    const before = type.kind === "float" ? idealOf(input) : undefined;
    const ideal = type.kind === "float" ? before && negatedIdeal(before) : "same";
    const operation = operator === "-" ? "negate" : "complement";
    const shadow = input && tracer.follow(site, operation, [input], result, type, ideal, losses);
    tracer.record(
      site,
      frame,
      losses,
      result,
      tracer.isInWindow() && {
        kind: "arithmetic",
        operator,
        operands: [numberOperand(tracer, operand, numberDatum(value, type, input))],
        result: numberDatum(result, type, shadow),
      },
    );
    return result;
  };
}
