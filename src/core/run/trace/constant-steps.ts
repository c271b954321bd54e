import { constantText } from "../../check/constant-text.ts";
import type { Constant } from "../../check/constant.ts";
import type { CheckedProgram, ConstantEvent, TypedConstant } from "../../check/program.ts";
import { ON_FRACTIONS, type RealOperator } from "../../check/real.ts";
import { typeText } from "../../check/type-text.ts";
import type { Type } from "../../check/types.ts";
import { compare, fraction, type Fraction } from "../../number/fraction.ts";
import { contains } from "../../syntax/nodes.ts";
import type { Span } from "../../syntax/source.ts";
import type { ArithmeticOperator, ShiftOperator } from "../../syntax/tree.ts";
import type { Target } from "../../target.ts";
import { fractionOfReal, valueOfConstant } from "../constant-values.ts";
import type { Action, ConstantDatum, Loss, NumberDatum, Operand } from "../step.ts";
import { numberDatum, numberTypeOf } from "./data.ts";
import { integerLosses, NO_LOSS, roundingLosses } from "./losses.ts";

/** A piece of compile-time work that is worth a step. */
export interface ConstantStep {
  readonly span: Span;
  readonly action: Action;
  readonly losses: readonly Loss[];
}

const ARITHMETIC = ["+", "-", "*", "/", "%", "&", "|", "^", "&^", "<<", ">>"];

function exactOf(constant: Constant): Fraction | undefined {
  if (constant.kind === "int") return fraction(constant.value);
  return constant.kind === "float" ? fractionOfReal(constant.value) : undefined;
}

function isReal({ kind }: Constant): boolean {
  return kind === "int" || kind === "float";
}

function areEqual(a: Constant, b: Constant): boolean {
  const [first, second] = [exactOf(a), exactOf(b)];
  return first && second ? compare(first, second) === 0 : first === second;
}

function constantDatum(value: Constant, type: Type): ConstantDatum {
  return { kind: "constant", typeName: typeText(type), exact: exactOf(value), text: constantText(value) };
}

function typedDatum(value: Constant, type: Type, target: Target): NumberDatum | undefined {
  const numberType = numberTypeOf(type, target);
  return numberType && numberDatum(valueOfConstant(value, type), numberType);
}

function storingLosses(exact: Constant, stored: Constant | undefined, type: Type, target: Target): readonly Loss[] {
  if (!stored) return ["refused"];
  if (areEqual(exact, stored)) return NO_LOSS;
  const numberType = numberTypeOf(type, target);
  return numberType?.kind === "float"
    ? roundingLosses(Number(valueOfConstant(stored, type)), numberType.bits)
    : ["rounded"];
}

/** The checker rounds a very long float constant as it calculates, so its result may not be the exact one. */
function unrounded(result: Constant, operator: string, operands: readonly TypedConstant[]): Constant {
  if (result.kind !== "float" || "numerator" in result.value || !(operator in ON_FRACTIONS)) return result;
  const [a, b] = operands.map(({ value }) => exactOf(value));
  if (!a || !b || !exactOf(result)) return result;
  return { kind: "float", value: ON_FRACTIONS[operator as RealOperator](a, b) };
}

function stepOf(event: ConstantEvent, text: string, target: Target): ConstantStep | undefined {
  const { span, type, stored } = event;
  const operand = (constant: TypedConstant): Operand<ConstantDatum | NumberDatum> => ({
    source: text.slice(constant.span.start, constant.span.end),
    datum: typedDatum(constant.value, constant.type, target) ?? constantDatum(constant.value, constant.type),
  });
  const numberType = numberTypeOf(type, target);

  if (event.kind === "fit") {
    if (!numberType || !isReal(event.from.value)) return undefined;
    const result = stored && typedDatum(stored, type, target);
    const action: Action = { kind: "constant-fit", operand: operand(event.from), type: numberType, result };
    return { span, action, losses: storingLosses(event.from.value, stored, type, target) };
  }

  const { operands } = event;
  const exact = unrounded(event.exact, event.operator, operands);
  if (!ARITHMETIC.includes(event.operator) || ![exact, ...operands.map(({ value }) => value)].every(isReal))
    return undefined;
  const operator = event.operator as ArithmeticOperator | ShiftOperator;
  const action: Action = {
    kind: "constant-operation",
    operator,
    operands: operands.map(operand),
    exact: constantDatum(exact, type),
    type: numberType,
    result: stored && (typedDatum(stored, type, target) ?? constantDatum(stored, type)),
  };
  const [a, b] = operands.map(({ value }) => value);
  const mayTruncate =
    (operator === "/" || operator === ">>") && a.kind === "int" && b.kind === "int" && stored?.kind === "int";
  if (!mayTruncate) return { span, action, losses: storingLosses(exact, stored, type, target) };
  if (operator === "/") return { span, action, losses: integerLosses("/", a.value, b.value, stored.value) };
  return { span, action, losses: stored.value << b.value === a.value ? NO_LOSS : ["truncated"] };
}

/** A sign before a number is part of it to a reader, and a whole number that fits is no news. */
function isTrivial(event: ConstantEvent, step: ConstantStep, previous: ConstantStep | undefined): boolean {
  if (step.losses.length > 0) return false;
  if (event.kind === "operation") return event.operands.length === 1 && event.operator !== "^";
  const wasComputed = previous?.action.kind === "constant-operation" && contains(event.span, previous.span);
  return !wasComputed && exactOf(event.from.value)?.denominator === 1n;
}

/** The compile-time work of a program, to be found by where it is written. */
export class ConstantSteps {
  /** In the checker's order, which puts operands first. */
  private readonly all: readonly ConstantStep[];
  private readonly byStart: readonly { step: ConstantStep; order: number }[];

  constructor({ constantEvents, target }: CheckedProgram, text: string) {
    const steps: ConstantStep[] = [];
    for (const event of constantEvents) {
      const step = stepOf(event, text, target);
      if (step && !isTrivial(event, step, steps.at(-1))) steps.push(step);
    }
    this.all = steps;
    this.byStart = steps.map((step, order) => ({ step, order })).sort((a, b) => a.step.span.start - b.step.span.start);
  }

  /** For a program that does not compile. */
  untilRefused(): ConstantStep[] {
    const refusal = this.all.findIndex(({ losses }) => losses.includes("refused"));
    return refusal < 0 ? [] : this.all.slice(0, refusal + 1);
  }

  within(span: Span): ConstantStep[] {
    const { byStart } = this;
    let [low, high] = [0, byStart.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (byStart[middle].step.span.start < span.start) low = middle + 1;
      else high = middle;
    }
    while (high < byStart.length && byStart[high].step.span.start < span.end) high++;
    return byStart
      .slice(low, high)
      .filter(({ step }) => contains(span, step.span))
      .sort((a, b) => a.order - b.order)
      .map(({ step }) => step);
  }
}

/** The exact value that an untyped constant had before the last of these steps gave it a type. */
export function idealOfConstant(steps: readonly ConstantStep[]): Fraction | undefined {
  const action = steps.at(-1)?.action;
  return action?.kind === "constant-fit" && action.operand.datum.kind === "constant"
    ? action.operand.datum.exact
    : undefined;
}
