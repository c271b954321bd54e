import type { Call } from "../syntax/tree.ts";
import { encodeRune } from "../syntax/utf8.ts";
import { type Objection, objectionToAny, whyNotAssignable } from "./assignability.ts";
import type { Constant } from "./constant.ts";
import { asInteger, integerConstant } from "./constant-arithmetic.ts";
import { constantText } from "./constant-text.ts";
import type { Context } from "./context.ts";
import { checkLoosely, checkValue } from "./expressions.ts";
import { identical, identicalIgnoringTags } from "./identity.ts";
import { basicNameOf } from "./numeric.ts";
import { constantOperand, type Operand, valueOperand } from "./operand.ts";
import { report, words } from "./problems.ts";
import { explainMisfit, represent } from "./representable.ts";
import {
  belongsTo,
  categoryOf,
  defaultType,
  isInterface,
  isSliceOf,
  isUnsafePointer,
  isUntyped,
  NUMERIC,
  throughArrayPointer,
} from "./type-classes.ts";
import { specificTypes } from "./type-sets.ts";
import { type Type, underlying } from "./types.ts";
import { recordConstant, recordFit, settle } from "./untyped.ts";

// https://go.dev/ref/spec#Conversions

export function checkConversion(context: Context, call: Call, to: Type): Operand | undefined {
  const usage = (): string => words`A conversion takes exactly one value, as in ${to}(x).`;
  const last = call.arguments.at(-1);
  if (!last) return report(context, call, words`missing argument in conversion to ${to}`, usage());
  if (call.arguments.length > 1) {
    checkLoosely(context, call.arguments);
    return report(context, last, words`too many arguments in conversion to ${to}`, usage());
  }
  const operand = checkValue(context, last);
  if (!operand) return undefined;
  const shape = underlying(to);
  if (shape.kind === "interface" && (shape.terms || shape.comparable)) {
    const message = words`cannot use interface ${to} in conversion (contains specific type constraints or is comparable)`;
    return report(context, call, message, "This interface can only be a constraint on a type parameter.");
  }
  if (call.spread) return report(context, last, words`invalid use of ... in conversion to ${to}`, usage());
  if (operand.mode === "constant" && categoryOf(to)) {
    return operand.value
      ? convertConstant(context, call, operand, operand.value, to)
      : constantOperand(call, to, undefined);
  }

  const objection =
    operand.value && to.kind === "parameter"
      ? whyConstantMisfitsParameter(context, operand, operand.value, to)
      : whyNotConvertible(context, operand, to);
  if (objection !== undefined) {
    const shown = operand.value && to.kind === "parameter" ? valueOperand(last, operand.type) : operand;
    const message = words`cannot convert ${shown} to type ${to}${objection && `: ${objection}`}`;
    return report(context, operand, message, explainInconvertible(operand.type, to));
  }
  settle(context, last, operand.value || isInterface(to) ? defaultType(operand.type) : to);
  return valueOperand(call, to);
}

function constantAs(context: Context, from: Type, value: Constant, to: Type): Constant | undefined {
  const isCodePoint = value.kind === "int" && categoryOf(from) === "integer" && categoryOf(to) === "string";
  return isCodePoint
    ? { kind: "string", value: encodeRune(Number(value.value)) }
    : represent(value, to, context.state.target);
}

function areIntegers(from: Type, to: Type): boolean {
  return categoryOf(from) === "integer" && categoryOf(to) === "integer";
}

function convertConstant(
  context: Context,
  call: Call,
  operand: Operand,
  value: Constant,
  to: Type,
): Operand | undefined {
  const stored = constantAs(context, operand.type, value, to);
  recordFit(context, call, operand, to, stored);
  if (stored) {
    if (isUntyped(operand.type)) recordConstant(context, constantOperand(operand.node, to, stored));
    return constantOperand(call, to, stored);
  }
  // Go shows a float that is whole but too large with all its digits.
  const whole = categoryOf(to) === "integer" ? asInteger(value) : undefined;
  const shown = whole === undefined ? operand : { ...operand, value: integerConstant(whole) };
  const message = areIntegers(operand.type, to)
    ? words`constant ${constantText(value)} overflows ${to}`
    : words`cannot convert ${shown} to type ${to}`;
  const areNumbers = belongsTo(operand.type, ...NUMERIC) && belongsTo(to, ...NUMERIC);
  const explanation = areNumbers
    ? explainMisfit(value, to, context.state.target)
    : explainInconvertible(operand.type, to);
  return report(context, operand, message, explanation);
}

function whyConstantMisfitsParameter(context: Context, operand: Operand, value: Constant, to: Type): Objection {
  const types = specificTypes(to);
  if (types.length === 0) return words`${to} does not contain specific types`;
  const culprit = types
    .map(underlying)
    .find(
      (type) => !(value.kind === "string" && isBytesOrRunes(type)) && !constantAs(context, operand.type, value, type),
    );
  if (!culprit) return undefined;
  return areIntegers(operand.type, culprit)
    ? words`constant ${constantText(value)} overflows ${culprit} (in ${to})`
    : words`cannot convert ${operand} to type ${culprit} (in ${to})`;
}

function whyNotConvertible(context: Context, operand: Operand, to: Type): Objection {
  const objection = whyNotAssignable(context, operand, to);
  const from = operand.type;
  if (objection === undefined) return undefined;
  if (from.kind !== "parameter" && to.kind !== "parameter") return hasConversion(from, to) ? undefined : objection;
  const within = (specific: Type, whole: Type): string =>
    whole.kind === "parameter" ? words`${specific} (in ${whole})` : words`${specific}`;
  const objectionToSource = (source: Type): Objection =>
    objectionToAny(
      to,
      (goal) => whyNotConvertible(context, { ...operand, type: source }, goal),
      (goal) => `cannot convert ${within(source, from)} to type ${within(goal, to)}`,
    );
  const detail = objectionToAny(from, objectionToSource, () => "");
  return detail === "" ? objection : detail;
}

function isBytesOrRunes(type: Type): boolean {
  return isSliceOf(type, "uint8", "int32");
}

function isAddress(type: Type): boolean {
  return underlying(type).kind === "pointer" || basicNameOf(type) === "uintptr";
}

function hasConversion(from: Type, to: Type): boolean {
  const source = underlying(from);
  if (identicalIgnoringTags(source, underlying(to))) return true;
  if (from.kind === "pointer" && to.kind === "pointer") {
    return identicalIgnoringTags(underlying(from.element), underlying(to.element));
  }
  if (isUnsafePointer(from)) return isAddress(to);
  if (isUnsafePointer(to)) return isAddress(from);
  if (belongsTo(to, "integer", "float")) return belongsTo(from, "integer", "float");
  if (belongsTo(to, "complex")) return belongsTo(from, "complex");
  if (belongsTo(to, "string")) return belongsTo(from, "integer") || isBytesOrRunes(from);
  if (belongsTo(from, "string")) return isBytesOrRunes(to);
  const array = throughArrayPointer(to);
  return source.kind === "slice" && array.kind === "array" && identical(source.element, array.element);
}

function explainInconvertible(from: Type, to: Type): string {
  const start = words`There is no conversion from ${defaultType(from)} to ${to}.`;
  const goes = (source: string, goal: string): boolean => categoryOf(from) === source && categoryOf(to) === goal;
  if (isInterface(from)) return words`${start} An assertion such as x.(${to}) takes the value out of an interface.`;
  if (goes("string", "integer")) return `${start} strconv.Atoi reads a number from text.`;
  if (goes("string", "float")) return `${start} strconv.ParseFloat reads a number from text.`;
  if (goes("float", "string")) return `${start} fmt.Sprint writes a number as text.`;
  if (goes("complex", "float") || goes("float", "complex")) return `${start} Use real, imag or complex.`;
  return start;
}
