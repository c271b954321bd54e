import type { Type } from "../../check/types.ts";
import { negate } from "../../number/fraction.ts";
import type { Integer } from "../../number/integer.ts";
import type { Span } from "../../syntax/source.ts";
import type { ArithmeticOperator, ComparisonOperator, ShiftOperator } from "../../syntax/tree.ts";
import type { Compiled, Context, Evaluate } from "../compile/context.ts";
import type { FusedOperation } from "../compile/fusing.ts";
import type { FloatOperator } from "../float-arithmetic.ts";
import type { Operation } from "../operations.ts";
import type { FloatType, IntegerType, NumberDatum, Operand } from "../step.ts";
import type { Value } from "../values.ts";
import { idealOfConstant } from "./constant-steps.ts";
import { datumOf, floatDatum, numberDatum, numberTypeOf } from "./data.ts";
import { idealResult } from "./ideals.ts";
import { conversionLosses, floatLosses, fusedLosses, integerLosses, NO_LOSS } from "./losses.ts";
import { operandOf, siteAt } from "./sites.ts";
import type { Tracer } from "./tracer.ts";

// The traced forms of expressions. Each is undefined in a plain run.

type Operator = ArithmeticOperator | ShiftOperator;
type Pair = readonly [Compiled, Compiled];
type Fused = FusedOperation & { readonly unfused: Operation };

/** The type that a step gives an untyped shift count. */
const COUNT_TYPE: IntegerType = { kind: "integer", name: "uint", bits: 64, signed: false };

export function traceConstant(context: Context, span: Span, value: Value): Evaluate | undefined {
  const { tracer } = context.run;
  if (!tracer) return undefined;
  const steps = tracer.settings.constants.within(span);
  const { variables } = siteAt(context, span);
  const ideal = idealOfConstant(steps);
  return (frame) => {
    tracer.recordConstants(steps, variables, frame);
    tracer.ideals.computed(value, ideal);
    return value;
  };
}

export function traceArithmetic(
  context: Context,
  span: Span,
  operator: Operator,
  operands: Pair,
  apply: Operation,
  fused: Fused | undefined,
): Evaluate | undefined {
  const { tracer, target, libraries } = context.run;
  if (!tracer) return undefined;
  const [left, right] = operands;
  const type = numberTypeOf(left.type, target);
  if (type?.kind === "float") {
    return floatArithmetic(context, tracer, span, operator as FloatOperator, operands, type, apply, fused);
  }
  const site = siteAt(context, span);
  const rightType = numberTypeOf(right.type, target) ?? COUNT_TYPE;
  return (frame) => {
    const [a, b] = [left.evaluate(frame), right.evaluate(frame)];
    const result = apply(a, b);
    tracer.ideals.computed(result, undefined);
    if (!type) {
      tracer.record(site, frame, NO_LOSS, () => ({
        kind: "other-operation",
        operands: [operandOf(context, tracer, left, a), operandOf(context, tracer, right, b)],
        result: datumOf(libraries.host, result, left.type),
      }));
      return result;
    }
    const losses = integerLosses(operator, BigInt(a as Integer), BigInt(b as Integer), BigInt(result as Integer));
    tracer.record(site, frame, losses, () => ({
      kind: "arithmetic",
      operator,
      operands: [
        numberOperand(tracer, left, numberDatum(a, type)),
        numberOperand(tracer, right, numberDatum(b, rightType)),
      ],
      result: numberDatum(result, type),
    }));
    return result;
  };
}

/** The 1 of `x++` is written nowhere. */
function numberOperand(tracer: Tracer, { span }: Compiled, datum: NumberDatum): Operand<NumberDatum> {
  return { source: tracer.sourceOf(span) || "1", datum };
}

function floatArithmetic(
  context: Context,
  tracer: Tracer,
  span: Span,
  operator: FloatOperator,
  [left, right]: Pair,
  type: FloatType,
  apply: Operation,
  fused: Fused | undefined,
): Evaluate {
  const site = siteAt(context, span);
  const { ideals } = tracer;
  const secondSign = operator === "-" ? -1 : 1;
  return (frame) => {
    const a = left.evaluate(frame);
    const idealA = ideals.of(a);
    const b = right.evaluate(frame);
    const idealB = ideals.of(b);
    const result = apply(a, b);
    const ideal = idealResult(operator, idealA, idealB);
    const [x, y] = fused?.factors() ?? [0, 0];

    let losses = floatLosses(operator, Number(a), Number(b), Number(result), type.bits);
    if (fused) {
      const [factor, addend] = fused.operand === 0 ? [x, secondSign * Number(b)] : [secondSign * x, Number(a)];
      losses = fusedLosses([factor, y], addend, Number(result), type.bits);
      if (!Object.is(Number(result), Number(fused.unfused(a, b)))) losses = ["fused", ...losses];
    }
    tracer.record(site, frame, losses, () => ({
      kind: "arithmetic",
      operator,
      operands: [
        numberOperand(tracer, left, numberDatum(a, type, idealA)),
        numberOperand(tracer, right, numberDatum(b, type, idealB)),
      ],
      result: numberDatum(result, type, ideal),
      ...(fused && { fused: { operand: fused.operand, factors: [floatDatum(x, type), floatDatum(y, type)] } }),
    }));
    ideals.computed(result, ideal);
    return result;
  };
}

export function traceUnary(
  context: Context,
  span: Span,
  operator: "-" | "^",
  operand: Compiled,
  apply: (value: Value) => Value,
): Evaluate | undefined {
  const { tracer, target } = context.run;
  const type = numberTypeOf(operand.type, target);
  if (!tracer || !type) return undefined;
  const site = siteAt(context, span);
  const mayWrap = type.kind === "integer" && operator === "-";
  return (frame) => {
    const value = operand.evaluate(frame);
    const before = type.kind === "float" ? tracer.ideals.of(value) : undefined;
    const [result, ideal] = [apply(value), before && negate(before)];
    const losses = mayWrap ? integerLosses("-", 0n, BigInt(value as Integer), BigInt(result as Integer)) : NO_LOSS;
    tracer.record(site, frame, losses, () => ({
      kind: "arithmetic",
      operator,
      operands: [numberOperand(tracer, operand, numberDatum(value, type, before))],
      result: numberDatum(result, type, ideal),
    }));
    tracer.ideals.computed(result, ideal);
    return result;
  };
}

export function traceConversion(
  context: Context,
  span: Span,
  operand: Compiled,
  type: Type,
  convert: (value: Value) => Value,
): Evaluate | undefined {
  const { tracer, target } = context.run;
  const [from, to] = [numberTypeOf(operand.type, target), numberTypeOf(type, target)];
  if (!tracer || !from || !to) return undefined;
  const site = siteAt(context, span);
  return (frame) => {
    const value = operand.evaluate(frame);
    const ideal = tracer.ideals.of(value);
    const result = convert(value);
    tracer.record(site, frame, conversionLosses(value as Integer, from, result as Integer, to), () => ({
      kind: "conversion",
      operand: numberOperand(tracer, operand, numberDatum(value, from, ideal)),
      result: numberDatum(result, to, ideal),
    }));
    tracer.ideals.computed(result, to.kind === "float" ? ideal : undefined);
    return result;
  };
}

export function traceComparison(
  context: Context,
  span: Span,
  operator: ComparisonOperator,
  [left, right]: Pair,
  apply: Operation<boolean>,
): Evaluate | undefined {
  const { tracer } = context.run;
  if (!tracer) return undefined;
  const site = siteAt(context, span);
  return (frame) => {
    const a = left.evaluate(frame);
    const idealA = tracer.ideals.of(a);
    const b = right.evaluate(frame);
    const idealB = tracer.ideals.of(b);
    const result = apply(a, b);
    tracer.record(site, frame, NO_LOSS, () => ({
      kind: "comparison",
      operator,
      operands: [operandOf(context, tracer, left, a, idealA), operandOf(context, tracer, right, b, idealB)],
      result,
    }));
    return result;
  };
}
