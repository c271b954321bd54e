import { complexPartBitsOf, floatBitsOf, integerFormatOf } from "../check/numeric.ts";
import { type Type, underlying } from "../check/types.ts";
import type { Integer } from "../number/integer.ts";
import type { ArithmeticOperator, ComparisonOperator, ShiftOperator } from "../syntax/tree.ts";
import type { GoString } from "../syntax/utf8.ts";
import type { Target } from "../target.ts";
import { footprint, isAggregate } from "./aggregates.ts";
import { divideComplex, multiplyComplex, resizeComplex } from "./complex-arithmetic.ts";
import { valuesEqual } from "./equality.ts";
import { floatOperation, type FloatOperator, negateFloat } from "./float-arithmetic.ts";
import { integerOperation } from "./integer-arithmetic.ts";
import type { Machine } from "./machine.ts";
import { Complex, type Float, type Value } from "./values.ts";

// Picks, for an operator and a type, the function that applies it to values.

export type Operation<Result = Value> = (a: Value, b: Value) => Result;

/** Undefined for strings. */
export function numberArithmetic(
  operator: ArithmeticOperator | ShiftOperator,
  type: Type,
  target: Target,
): Operation | undefined {
  const format = integerFormatOf(type, target);
  if (format) return integerOperation(operator, format) as Operation;
  const floatBits = floatBitsOf(type);
  if (floatBits) return floatOperation(operator as FloatOperator, floatBits, target) as Operation;
  const partBits = complexPartBitsOf(type);
  const apply = COMPLEX_OPERATIONS[operator as FloatOperator];
  return partBits && ((a, b) => resizeComplex(apply(a as Complex, b as Complex, target), partBits));
}

export function concatenation(machine: Machine): Operation {
  return (a, b) => {
    machine.allocate((a as GoString).length + (b as GoString).length);
    const joined = (a as GoString) + (b as GoString);
    // JavaScript keeps the pieces apart, at many times their size, until the text is read.
    if (joined.length >> 14 !== (a as GoString).length >> 14) machine.spend(joined.charCodeAt(0));
    return joined;
  };
}

const COMPLEX_OPERATIONS: Record<FloatOperator, (a: Complex, b: Complex, target: Target) => Complex> = {
  "+": (a, b) => new Complex(a.real + b.real, a.imaginary + b.imaginary),
  "-": (a, b) => new Complex(a.real - b.real, a.imaginary - b.imaginary),
  "*": multiplyComplex,
  "/": divideComplex,
};

export function unaryArithmetic(operator: "-" | "^", type: Type, target: Target): (value: Value) => Value {
  const format = integerFormatOf(type, target);
  if (format) {
    // In two's complement, flipping every bit is subtracting from -1.
    const subtract = integerOperation("-", format);
    const minuend = operator === "-" ? 0 : -1;
    return (value) => subtract(minuend, value as Integer);
  }
  if (floatBitsOf(type)) return (value) => negateFloat(value as Float);
  return (value) => new Complex(-(value as Complex).real, -(value as Complex).imaginary);
}

/** JavaScript orders numbers, BigInts, marked NaNs and byte strings just as Go orders what they stand for. */
export const ORDERINGS: Record<ComparisonOperator, (a: number, b: number) => boolean> = {
  "<": (a, b) => a < b,
  "<=": (a, b) => a <= b,
  ">": (a, b) => a > b,
  ">=": (a, b) => a >= b,
  "==": (a, b) => a <= b && a >= b,
  "!=": (a, b) => !(a <= b && a >= b),
};

export function comparison(operator: ComparisonOperator, type: Type, machine: Machine): Operation<boolean> {
  const shape = underlying(type);
  const order = ORDERINGS[operator] as Operation<boolean>;
  if (shape.kind === "basic" && shape.name.endsWith("string")) {
    return (a, b) => {
      machine.spend((a as GoString).length >> 6);
      return order(a, b);
    };
  }
  const wanted = operator === "==";
  if (shape.kind === "basic" && !complexPartBitsOf(type)) {
    return floatBitsOf(type) || !(wanted || operator === "!=") ? order : (a, b) => (a === b) === wanted;
  }
  const work = isAggregate(type) ? footprint(type) >> 3 : 0;
  return (a, b) => {
    machine.spend(work);
    return valuesEqual(a, b, type) === wanted;
  };
}
