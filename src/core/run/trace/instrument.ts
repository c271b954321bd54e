import { withoutParentheses } from "../../check/parentheses.ts";
import type { Type } from "../../check/types.ts";
import type { Integer } from "../../number/integer.ts";
import type { Span } from "../../syntax/source.ts";
import type { ArithmeticOperator, ComparisonOperator, Expression, ShiftOperator } from "../../syntax/tree.ts";
import type { Compiled, Context, Evaluate, TracedContext } from "../compile/context.ts";
import type { FusedOperation } from "../compile/fusing.ts";
import type { FloatOperator } from "../float-arithmetic.ts";
import type { Operation } from "../operations.ts";
import type { FloatDatum, FloatType, IntegerType, Loss, NumberDatum, NumberType, Operand } from "../step.ts";
import type { Value } from "../values.ts";
import { idealOfConstant } from "./constant-steps.ts";
import { datumOf, floatDatum, numberDatum, numberTypeOf } from "./data.ts";
import { idealResult, negatedIdeal } from "./ideals.ts";
import { conversionLosses, floatLosses, fusedLosses, integerLosses, NO_LOSS } from "./losses.ts";
import { givenShadow, idealOf, type Shadow } from "./shadows.ts";
import { operandOf, siteAt } from "./sites.ts";
import type { Tracer } from "./tracer.ts";

// The traced forms of expressions.

type Operator = ArithmeticOperator | ShiftOperator;
type Pair = readonly [Compiled, Compiled];
type Fused = FusedOperation & { readonly unfused: Operation };

/** The type that a step gives an untyped shift count. */
const COUNT_TYPE: IntegerType = { kind: "integer", name: "uint", bits: 64, signed: false };

export function traceConstant(context: TracedContext, node: Expression, value: Value, type: Type): Evaluate {
  const { tracer, target } = context.run;
  const steps = tracer.settings.constants.within(node);
  const site = siteAt(context, node);
  const numberType = numberTypeOf(type, target) ?? (Number.isInteger(value) ? COUNT_TYPE : undefined);
  let shadow: Shadow | undefined;
  let isMet = false;
  return (frame) => {
    if (!isMet) {
      isMet = true;
      tracer.recordConstants(steps, site, frame);
      if (numberType) {
        const step = Math.max(tracer.stepCount - (steps.length > 0 ? 1 : 0), 0);
        const losses = steps.at(-1)?.losses ?? NO_LOSS;
        shadow = { ...givenShadow(value, numberType), operation: "constant", site, step, losses };
        if (numberType.kind === "float") shadow.ideal = idealOfConstant(steps) ?? shadow.ideal;
        tracer.observer?.constant(shadow, node);
      }
    }
    tracer.shadows.latest = shadow;
    return value;
  };
}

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

/** The 1 of `x++` is written nowhere. */
function numberOperand(tracer: Tracer, { span }: Compiled, datum: NumberDatum): Operand<NumberDatum> {
  return { source: tracer.sourceOf(span) || "1", datum };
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

export function traceConversion(
  context: TracedContext,
  span: Span,
  operand: Compiled,
  type: Type,
  convert: (value: Value) => Value,
): Evaluate | undefined {
  const { tracer, target } = context.run;
  const [from, to] = [numberTypeOf(operand.type, target), numberTypeOf(type, target)];
  if (!from || !to) return undefined;
  const site = siteAt(context, span);
  const { shadows } = tracer;
  return (frame) => {
    const value = operand.evaluate(frame);
    const input = shadows.isFollowing ? (shadows.take(value) ?? givenShadow(value, from)) : undefined;
    const result = convert(value);
    const losses = conversionLosses(value as Integer, from, result as Integer, to);
    const shadow =
      input &&
      tracer.follow(site, "convert", [input], result, to, to.kind === "float" ? idealOf(input) : "same", losses);
    tracer.record(
      site,
      frame,
      losses,
      result,
      tracer.isInWindow() && {
        kind: "conversion",
        operand: numberOperand(tracer, operand, numberDatum(value, from, input)),
        result: numberDatum(result, to, shadow),
      },
    );
    return result;
  };
}

export function traceComparison(
  context: TracedContext,
  span: Span,
  operator: ComparisonOperator,
  [left, right]: Pair,
  apply: Operation<boolean>,
): Evaluate {
  const { tracer, target } = context.run;
  const site = siteAt(context, span);
  const { shadows, observer } = tracer;
  const type = numberTypeOf(left.type, target);
  return (frame) => {
    const a = left.evaluate(frame);
    const first = shadows.take(a);
    const b = right.evaluate(frame);
    const second = shadows.take(b);
    const result = apply(a, b);
    if (observer && shadows.isFollowing) {
      if (!type) [a, b].forEach((value) => observer.examined(value));
      else {
        const [x, y] = [first ?? givenShadow(a, type), second ?? givenShadow(b, type)];
        observer.compared(site, tracer.stepCount, operator, x, y, result);
      }
    }
    tracer.record(
      site,
      frame,
      NO_LOSS,
      result,
      tracer.isInWindow() && {
        kind: "comparison",
        operator,
        operands: [operandOf(context, tracer, left, a, first), operandOf(context, tracer, right, b, second)],
        result,
      },
    );
    return result;
  };
}
