import type { Call } from "../syntax/tree.ts";
import { assign } from "./assignability.ts";
import { explainMismatch } from "./comparisons.ts";
import { asReal, compareConstants, complexParts, constantOfPart } from "./constant-arithmetic.ts";
import type { Context } from "./context.ts";
import { identical } from "./identity.ts";
import { basicNameOf } from "./numeric.ts";
import { areConstant, constantOperand, type Operand, valueOperand, withoutValue } from "./operand.ts";
import { matchTypes } from "./operators.ts";
import { report, words } from "./problems.ts";
import { belongsTo, isUntyped, NUMERIC, ORDERED } from "./type-classes.ts";
import { basic, type BasicName, type Type } from "./types.ts";
import { giveType, settle } from "./untyped.ts";

const COMPLEX_TYPES: readonly { readonly part: BasicName; readonly whole: BasicName }[] = [
  { part: "float32", whole: "complex64" },
  { part: "float64", whole: "complex128" },
  { part: "untyped float", whole: "untyped complex" },
];

function refuseGeneric(context: Context, operand: Operand, name: string): undefined {
  const message = words`${operand} not supported as argument to built-in ${name} for go1.18 (see go.dev/issue/50937)`;
  return report(context, operand, message, `${name} does not take a value of a type parameter. Convert it first.`);
}

function asPart(context: Context, operand: Operand, other: Operand): Operand | undefined {
  if (!isUntyped(operand.type)) return operand;
  if (!isUntyped(other.type)) return giveType(context, operand, other.type);
  if (!areConstant(operand, other)) return giveType(context, operand, basic("float64"));
  return operand.value && asReal(operand.value) ? { ...operand, type: basic("untyped float") } : operand;
}

export function checkComplex(context: Context, call: Call, first: Operand, second: Operand): Operand | undefined {
  const [x, y] = [asPart(context, first, second), asPart(context, second, first)];
  if (!x || !y) return undefined;
  if (!identical(x.type, y.type)) {
    return report(
      context,
      x,
      words`invalid operation: ${call} (mismatched types ${x.type} and ${y.type})`,
      explainMismatch(x, y),
    );
  }
  const name = COMPLEX_TYPES.find(({ part }) => part === basicNameOf(x.type))?.whole;
  if (!name) {
    if (belongsTo(x.type, "float")) return refuseGeneric(context, x, "complex");
    const message = words`invalid argument: arguments have type ${x.type}, expected floating-point`;
    return report(context, x, message, "complex takes two floats of the same type.");
  }
  const [real, imaginary] = [x, y].map(({ value }) => value && asReal(value));
  return real && imaginary
    ? constantOperand(call, basic(name), { kind: "complex", real, imaginary })
    : withoutValue(call, basic(name), x, y);
}

export function checkComplexPart(
  context: Context,
  call: Call,
  which: "real" | "imag",
  written: Operand,
): Operand | undefined {
  const operand = areConstant(written) ? written : giveType(context, written, basic("complex128"));
  if (!operand) return undefined;
  const { value } = operand;
  const type: Type =
    isUntyped(operand.type) && belongsTo(operand.type, ...NUMERIC) ? basic("untyped complex") : operand.type;
  const name = COMPLEX_TYPES.find(({ whole }) => whole === basicNameOf(type))?.part;
  if (!name) {
    if (belongsTo(type, "complex")) return refuseGeneric(context, operand, which);
    const message = words`invalid argument: argument has type ${type}, expected complex type`;
    return report(context, operand, message, `${which} takes a complex number.`);
  }
  if (!value) return withoutValue(call, basic(name), operand);
  return constantOperand(call, basic(name), constantOfPart(complexParts(value)[which === "real" ? 0 : 1]));
}

export function checkExtreme(
  context: Context,
  call: Call,
  name: "min" | "max",
  values: readonly Operand[],
): Operand | undefined {
  let best = values[0];
  for (const value of values) {
    if (!belongsTo(value.type, ...ORDERED)) {
      const explanation = `${name} takes integers, floats or strings, one by one. For a slice there is package slices.`;
      return report(context, value, words`invalid argument: ${value} cannot be ordered`, explanation);
    }
    if (value === values[0]) continue;
    const matched = matchTypes(context, best, value);
    if (!matched) return undefined;
    const [x, y] = matched;
    if (!identical(x.type, y.type)) {
      const message = words`invalid argument: mismatched types ${x.type} (previous argument) and ${y.type} (type of ${y.node})`;
      return report(context, y, message, explainMismatch(x, y));
    }
    if (!areConstant(x, y)) best = valueOperand(x.node, x.type);
    else best = x.value && y.value && compareConstants(y.value, name === "min" ? "<" : ">", x.value) ? y : x;
  }
  const result = areConstant(best) ? best : assign(context, best, undefined, `argument to built-in ${name}`);
  if (!result) return undefined;
  for (const { node } of values) settle(context, node, result.type);
  return areConstant(result) ? constantOperand(call, result.type, result.value) : valueOperand(call, result.type);
}
