import type { Type } from "../../check/types.ts";
import type { Integer } from "../../number/integer.ts";
import type { Span } from "../../syntax/source.ts";
import type { ComparisonOperator, Expression } from "../../syntax/tree.ts";
import type { Compiled, Evaluate, TracedContext } from "../compile/context.ts";
import type { Operation } from "../operations.ts";
import type { Value } from "../values.ts";
import { idealOfConstant } from "./constant-steps.ts";
import { COUNT_TYPE, numberDatum, numberTypeOf } from "./data.ts";
import { conversionLosses, NO_LOSS } from "./losses.ts";
import { givenShadow, idealOf, type Shadow } from "./shadows.ts";
import { numberOperand, operandOf, siteAt } from "./sites.ts";

// The traced forms of constants, conversions and comparisons.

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
  [left, right]: readonly [Compiled, Compiled],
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
