import { add, compare, divide, type Fraction, multiply, subtract } from "../../number/fraction.ts";
import { fusedMultiplyAdd } from "../../number/fused-multiply-add.ts";
import type { Integer } from "../../number/integer.ts";
import { exactValue } from "../../number/native-float.ts";
import type { ArithmeticOperator, ShiftOperator } from "../../syntax/tree.ts";
import type { FloatOperator } from "../float-arithmetic.ts";
import { fitsInteger } from "../machine-conversions.ts";
import type { Loss, NumberType } from "../step.ts";

// Every step of a run passes through here, so fractions are the last resort.

export const NO_LOSS: readonly Loss[] = [];
const WRAPPED: readonly Loss[] = ["wrapped"];
const TRUNCATED: readonly Loss[] = ["truncated"];
const ROUNDED: readonly Loss[] = ["rounded"];

export const EXACT_OPERATIONS: Record<FloatOperator, (a: Fraction, b: Fraction) => Fraction> = {
  "+": add,
  "-": subtract,
  "*": multiply,
  "/": divide,
};

const LEAST_NORMAL = { 32: 1.1754943508222875e-38, 64: 2.2250738585072014e-308 };
/** A difference this much smaller than its operands has lost half of their bits. */
const CANCELLATION = { 32: 1 / 4096, 64: 1 / 67108864 };
/** Below this, the error of a product may itself underflow. */
const TINY = 1e-280;

function isExact(operator: FloatOperator, a: number, b: number, result: number): boolean {
  if (operator === "+") return result - a === b && result - b === a;
  if (operator === "-") return isExact("+", a, -b, result);
  if (a === 0 || b === 0) return true;
  if (Math.min(Math.abs(a), Math.abs(result)) < TINY) {
    return compare(EXACT_OPERATIONS[operator](exactValue(a), exactValue(b)), exactValue(result)) === 0;
  }
  return (operator === "*" ? fusedMultiplyAdd(a, b, -result) : fusedMultiplyAdd(result, b, -a)) === 0;
}

/** For a finite exact value that differs from the float that it was stored as. */
export function roundingLosses(stored: number, bits: 32 | 64): readonly Loss[] {
  if (!Number.isFinite(stored)) return ["overflowed"];
  return Math.abs(stored) < LEAST_NORMAL[bits] ? ["underflowed", "rounded"] : ROUNDED;
}

export function floatLosses(
  operator: FloatOperator,
  a: number,
  b: number,
  result: number,
  bits: 32 | 64,
): readonly Loss[] {
  if (!Number.isFinite(a) || !Number.isFinite(b) || (operator === "/" && b === 0)) return NO_LOSS;
  if (!Number.isFinite(result)) return ["overflowed"];
  const isSum = operator === "+" || operator === "-";
  const larger = Math.max(Math.abs(a), Math.abs(b));
  if (!isExact(operator, a, b, result)) {
    return isSum && Math.abs(result) === larger ? ["absorbed", "rounded"] : roundingLosses(result, bits);
  }
  const areCounts = Number.isSafeInteger(a) && Number.isSafeInteger(b);
  return isSum && result !== 0 && Math.abs(result) < larger * CANCELLATION[bits] && !areCounts
    ? ["cancelled"]
    : NO_LOSS;
}

export function fusedLosses(
  factors: readonly number[],
  addend: number,
  result: number,
  bits: 32 | 64,
): readonly Loss[] {
  if (![...factors, addend].every(Number.isFinite)) return NO_LOSS;
  const exact = add(multiply(exactValue(factors[0]), exactValue(factors[1])), exactValue(addend));
  return Number.isFinite(result) && compare(exact, exactValue(result)) === 0 ? NO_LOSS : roundingLosses(result, bits);
}

export function integerLosses(
  operator: ArithmeticOperator | ShiftOperator,
  first: Integer,
  second: Integer,
  stored: Integer,
): readonly Loss[] {
  if (typeof first === "number" && typeof second === "number" && typeof stored === "number") {
    // The stored value is a safe integer, so a result that JavaScript had to round cannot equal it.
    if (operator === "+") return first + second === stored ? NO_LOSS : WRAPPED;
    if (operator === "-") return first - second === stored ? NO_LOSS : WRAPPED;
    if (operator === "*") return first * second === stored ? NO_LOSS : WRAPPED;
    if (operator === "/") return first % second !== 0 ? TRUNCATED : first / second === stored ? NO_LOSS : WRAPPED;
  }
  if (operator === "%" || operator === "&" || operator === "|" || operator === "^") return NO_LOSS;
  const [a, b, result] = [BigInt(first), BigInt(second), BigInt(stored)];
  const wrappedUnless = (exact: bigint): readonly Loss[] => (exact === result ? NO_LOSS : WRAPPED);
  const count = b > 64n ? 64n : b;
  switch (operator) {
    case "+":
      return wrappedUnless(a + b);
    case "-":
      return wrappedUnless(a - b);
    case "*":
      return wrappedUnless(a * b);
    case "<<":
      return wrappedUnless(a << count);
    case "/":
      return a % b === 0n ? wrappedUnless(a / b) : TRUNCATED;
    case ">>":
      return result << count === a ? NO_LOSS : TRUNCATED;
    default:
      return NO_LOSS;
  }
}

export function conversionLosses(value: Integer, from: NumberType, result: Integer, to: NumberType): readonly Loss[] {
  if (from.kind === "float" && to.kind === "integer" && !fitsInteger(Number(value), to)) return ["machine-dependent"];
  // These operators compare a number with a BigInt exactly, and fail for a NaN.
  if (!(value < result || value > result)) return NO_LOSS;
  if (to.kind === "float") return roundingLosses(Number(result), to.bits);
  return from.kind === "float" ? TRUNCATED : WRAPPED;
}

/** Of a float argument, these give a whole number or an irrational one. */
const TRANSCENDENTAL = /^math\.(Exp(2|m1)?|Log(2|10|1p)?|A?(sin|cos|tan)h?|Atan2)$/i;

/** Only losses that are certain without knowing the function's exact value. */
export function libraryLosses(name: string, argument: unknown, result: unknown): readonly Loss[] {
  if (typeof result !== "number" || typeof argument !== "number" || !Number.isFinite(result)) return NO_LOSS;
  if (name === "math.Sqrt")
    return isExact("*", result, result, argument) && result * result === argument ? NO_LOSS : ROUNDED;
  const isPowerOfTwo = name === "math.Exp2" && Number.isInteger(argument);
  return !Number.isInteger(result) && !isPowerOfTwo && TRANSCENDENTAL.test(name) ? ROUNDED : NO_LOSS;
}
