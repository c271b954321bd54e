import { type Integer, type IntegerFormat, toInteger } from "../number/integer.ts";
import type { ArithmeticOperator, ShiftOperator } from "../syntax/tree.ts";
import { runtimePanic } from "./panics.ts";

type Operator = ArithmeticOperator | ShiftOperator;
export type IntegerOperation = (a: Integer, b: Integer) => Integer;

const MOST_SAFE = Number.MAX_SAFE_INTEGER;
const WORD = 2 ** 32;

function divisor<Value extends Integer>(value: Value): Value {
  if (value === 0) throw runtimePanic("integer divide by zero");
  return value;
}

/** Any count past 64 acts as 64 does. */
function shiftCount(count: Integer): number {
  if (count < 0) throw runtimePanic("negative shift amount");
  return count > 64 ? 64 : (count as number);
}

/** Keeps the low bits of a safe integer. */
function narrowing({ bits, signed }: IntegerFormat): (value: number) => number {
  const spare = 32 - bits;
  return signed ? (value) => (value << spare) >> spare : (value) => (value << spare) >>> spare;
}

function wrapping64(signed: boolean): (value: bigint) => Integer {
  return signed ? (value) => toInteger(BigInt.asIntN(64, value)) : (value) => toInteger(BigInt.asUintN(64, value));
}

/** Converts any integer to the format. */
export function integerConversion(format: IntegerFormat): (value: Integer) => Integer {
  if (format.bits === 64) {
    const wrap = wrapping64(format.signed);
    return (value) => (typeof value === "number" && (format.signed || value >= 0) ? value : wrap(BigInt(value)));
  }
  const narrow = narrowing(format);
  return (value) => narrow(typeof value === "number" ? value : Number(BigInt.asUintN(32, value)));
}

export function integerOperation(operator: Operator, format: IntegerFormat): IntegerOperation {
  return format.bits === 64
    ? wideOperation(operator, format.signed)
    : (narrowOperation(operator, format) as IntegerOperation);
}

function narrowOperation(operator: Operator, format: IntegerFormat): (a: number, b: number) => number {
  const narrow = narrowing(format);
  switch (operator) {
    case "+":
      return (a, b) => narrow(a + b);
    case "-":
      return (a, b) => narrow(a - b);
    case "*":
      return (a, b) => narrow(Math.imul(a, b));
    case "/":
      return (a, b) => narrow(a / divisor(b));
    case "%":
      return (a, b) => narrow(a % divisor(b));
    case "&":
      return (a, b) => narrow(a & b);
    case "|":
      return (a, b) => narrow(a | b);
    case "^":
      return (a, b) => narrow(a ^ b);
    case "&^":
      return (a, b) => narrow(a & ~b);
    case "<<":
      return (a, b) => (shiftCount(b) < 32 ? narrow(a << b) : 0);
    case ">>":
      return format.signed ? (a, b) => a >> Math.min(shiftCount(b), 31) : (a, b) => (shiftCount(b) < 32 ? a >>> b : 0);
  }
}

/** Works in floats while the result is safe, and in BigInt beyond. Adding 0 turns -0 into 0. */
function wideOperation(operator: Operator, signed: boolean): IntegerOperation {
  const wrap = wrapping64(signed);
  const least = signed ? -MOST_SAFE : 0;
  const operation =
    (inFloats: (a: number, b: number) => number, exactly: (a: bigint, b: bigint) => bigint): IntegerOperation =>
    (a, b) => {
      if (typeof a === "number" && typeof b === "number") {
        const result = inFloats(a, b);
        if (result >= least && result <= MOST_SAFE) return result + 0;
      }
      return wrap(exactly(BigInt(a), BigInt(b)));
    };
  const checking =
    (check: (b: Integer) => Integer, apply: IntegerOperation): IntegerOperation =>
    (a, b) =>
      apply(a, check(b));
  const byWords =
    (combine: (a: number, b: number) => number) =>
    (a: number, b: number): number =>
      combine(Math.floor(a / WORD), Math.floor(b / WORD)) * WORD + (combine(a, b) >>> 0);

  switch (operator) {
    case "+":
      return operation(
        (a, b) => a + b,
        (a, b) => a + b,
      );
    case "-":
      return operation(
        (a, b) => a - b,
        (a, b) => a - b,
      );
    case "*":
      return operation(
        (a, b) => a * b,
        (a, b) => a * b,
      );
    case "/":
      // A quotient of safe integers is never so near a whole number that it rounds to it.
      return checking(
        divisor,
        operation(
          (a, b) => Math.trunc(a / b),
          (a, b) => a / b,
        ),
      );
    case "%":
      return checking(
        divisor,
        operation(
          (a, b) => a % b,
          (a, b) => a % b,
        ),
      );
    case "&":
      return operation(
        byWords((a, b) => a & b),
        (a, b) => a & b,
      );
    case "|":
      return operation(
        byWords((a, b) => a | b),
        (a, b) => a | b,
      );
    case "^":
      return operation(
        byWords((a, b) => a ^ b),
        (a, b) => a ^ b,
      );
    case "&^":
      return operation(
        byWords((a, b) => a & ~b),
        (a, b) => a & ~b,
      );
    case "<<":
      return checking(
        shiftCount,
        operation(
          (a, b) => a * powerOfTwo(b),
          (a, b) => a << b,
        ),
      );
    case ">>":
      return checking(
        shiftCount,
        operation(
          (a, b) => Math.floor(a / powerOfTwo(b)),
          (a, b) => a >> b,
        ),
      );
  }
}

function powerOfTwo(exponent: number): number {
  return exponent < 30 ? 1 << exponent : powerOfTwo(exponent - 29) * (1 << 29);
}
