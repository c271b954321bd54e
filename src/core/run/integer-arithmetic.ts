import type { Integer, IntegerFormat } from "../number/integer.ts";
import { highWord, int64s, lowWord, registerResult, setRegister, setWords, uint64s } from "../number/registers.ts";
import type { ArithmeticOperator, ShiftOperator } from "../syntax/tree.ts";
import { runtimePanic } from "./panics.ts";

type Operator = ArithmeticOperator | ShiftOperator;
export type IntegerOperation = (a: Integer, b: Integer) => Integer;

const POWERS_OF_TWO = /* @__PURE__ */ Array.from({ length: 65 }, (_, count) => Number(1n << BigInt(count)));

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
function narrow(value: number, bits: number, signed: boolean): number {
  const spare = 32 - bits;
  return signed ? (value << spare) >> spare : (value << spare) >>> spare;
}

/** Converts any integer to the format. */
export function integerConversion({ bits, signed }: IntegerFormat): (value: Integer) => Integer {
  return (value) => {
    if (typeof value === "number" && bits < 64) return narrow(value, bits, signed);
    setRegister(0, value);
    return bits < 64 ? narrow(lowWord(0), bits, signed) : registerResult(signed);
  };
}

export function integerOperation(operator: Operator, format: IntegerFormat): IntegerOperation {
  return format.bits === 64
    ? wideOperation(operator, format.signed)
    : (narrowOperation(operator, format) as IntegerOperation);
}

function narrowOperation(operator: Operator, { bits, signed }: IntegerFormat): (a: number, b: number) => number {
  switch (operator) {
    case "+":
      return (a, b) => narrow(a + b, bits, signed);
    case "-":
      return (a, b) => narrow(a - b, bits, signed);
    case "*":
      return (a, b) => narrow(Math.imul(a, b), bits, signed);
    case "/":
      return (a, b) => narrow(a / divisor(b), bits, signed);
    case "%":
      return (a, b) => narrow(a % divisor(b), bits, signed);
    case "&":
      return (a, b) => narrow(a & b, bits, signed);
    case "|":
      return (a, b) => narrow(a | b, bits, signed);
    case "^":
      return (a, b) => narrow(a ^ b, bits, signed);
    case "&^":
      return (a, b) => narrow(a & ~b, bits, signed);
    case "<<":
      return (a, b) => (shiftCount(b) < 32 ? narrow(a << b, bits, signed) : 0);
    case ">>":
      return signed ? (a, b) => a >> Math.min(shiftCount(b), 31) : (a, b) => (shiftCount(b) < 32 ? a >>> b : 0);
  }
}

function load(a: Integer, b: Integer): void {
  setRegister(0, a);
  setRegister(1, b);
}

function ofWords(high: number, low: number, signed: boolean): Integer {
  setWords(0, high, low);
  return registerResult(signed);
}

function product(a: Integer, b: Integer, signed: boolean): Integer {
  load(a, b);
  int64s[0] *= int64s[1];
  return registerResult(signed);
}

/** Whether both registers mean the same as int64 values, which engines divide far more quickly. */
function dividesAsSigned(signed: boolean): boolean {
  return signed || (highWord(0) | highWord(1)) >= 0;
}

function wideOperation(operator: Operator, signed: boolean): IntegerOperation {
  switch (operator) {
    case "+":
      return (a, b) => {
        load(a, b);
        int64s[0] += int64s[1];
        return registerResult(signed);
      };
    case "-":
      return (a, b) => {
        load(a, b);
        int64s[0] -= int64s[1];
        return registerResult(signed);
      };
    case "*":
      return (a, b) => product(a, b, signed);
    case "/":
      return (a, b) => {
        load(a, divisor(b));
        if (dividesAsSigned(signed)) int64s[0] /= int64s[1];
        else uint64s[0] /= uint64s[1];
        return registerResult(signed);
      };
    case "%":
      return (a, b) => {
        load(a, divisor(b));
        if (dividesAsSigned(signed)) int64s[0] %= int64s[1];
        else uint64s[0] %= uint64s[1];
        return registerResult(signed);
      };
    case "&":
      return (a, b) => {
        load(a, b);
        return ofWords(highWord(0) & highWord(1), lowWord(0) & lowWord(1), signed);
      };
    case "|":
      return (a, b) => {
        load(a, b);
        return ofWords(highWord(0) | highWord(1), lowWord(0) | lowWord(1), signed);
      };
    case "^":
      return (a, b) => {
        load(a, b);
        return ofWords(highWord(0) ^ highWord(1), lowWord(0) ^ lowWord(1), signed);
      };
    case "&^":
      return (a, b) => {
        load(a, b);
        return ofWords(highWord(0) & ~highWord(1), lowWord(0) & ~lowWord(1), signed);
      };
    case "<<":
      return (a, b) => product(a, POWERS_OF_TWO[shiftCount(b)], signed);
    case ">>":
      return (a, b) => {
        const count = shiftCount(b);
        setRegister(0, a);
        // The bits that leave the high word become its fraction, and from there the top of the low word.
        const high = (signed ? highWord(0) : highWord(0) >>> 0) / POWERS_OF_TWO[count];
        const low = Math.floor(high * POWERS_OF_TWO[32]) | (count < 32 ? lowWord(0) >>> count : 0);
        return ofWords(Math.floor(high), low, signed);
      };
  }
}
