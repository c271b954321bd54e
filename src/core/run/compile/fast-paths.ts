import { floatBitsOf, integerFormatOf } from "../../check/numeric.ts";
import type { Type } from "../../check/types.ts";
import type { BinaryOperator } from "../../syntax/tree.ts";
import type { Target } from "../../target.ts";
import type { Operation } from "../operations.ts";
import type { Evaluate } from "./context.ts";

// The commonest operators, each in a closure of its own so that the JavaScript engine can make it a single
// instruction. Whatever is not the everyday case goes to the general operation.

type Numeric = Evaluate<number>;

export function fastPath(
  operator: BinaryOperator,
  type: Type,
  target: Target,
  operands: readonly [Evaluate, Evaluate],
  general: Operation,
): Evaluate | undefined {
  const [left, right] = operands as readonly [Numeric, Numeric];
  const format = integerFormatOf(type, target);
  if (format) {
    const most = Math.min(2 ** (format.signed ? format.bits - 1 : format.bits) - 1, Number.MAX_SAFE_INTEGER);
    return ordering(operator, left, right) ?? integer(operator, left, right, general, format.signed ? -most : 0, most);
  }
  const bits = floatBitsOf(type);
  if (!bits) return undefined;
  return ordering(operator, left, right) ?? (bits === 64 ? float64(operator, left, right, general) : undefined);
}

function ordering(operator: BinaryOperator, left: Numeric, right: Numeric): Evaluate | undefined {
  switch (operator) {
    case "<":
      return (frame) => left(frame) < right(frame);
    case "<=":
      return (frame) => left(frame) <= right(frame);
    case ">":
      return (frame) => left(frame) > right(frame);
    case ">=":
      return (frame) => left(frame) >= right(frame);
    default:
      return undefined;
  }
}

function integer(
  operator: BinaryOperator,
  left: Numeric,
  right: Numeric,
  general: Operation,
  least: number,
  most: number,
): Evaluate | undefined {
  const settle = (result: number, a: number, b: number): ReturnType<Operation> =>
    result >= least && result <= most ? result + 0 : general(a, b);
  const areNumbers = (a: unknown, b: unknown): boolean => typeof a === "number" && typeof b === "number";
  switch (operator) {
    case "==":
      return (frame) => left(frame) === right(frame);
    case "!=":
      return (frame) => left(frame) !== right(frame);
    case "+":
      return (frame) => {
        const a = left(frame),
          b = right(frame);
        return areNumbers(a, b) ? settle(a + b, a, b) : general(a, b);
      };
    case "-":
      return (frame) => {
        const a = left(frame),
          b = right(frame);
        return areNumbers(a, b) ? settle(a - b, a, b) : general(a, b);
      };
    case "*":
      return (frame) => {
        const a = left(frame),
          b = right(frame);
        return areNumbers(a, b) ? settle(a * b, a, b) : general(a, b);
      };
    case "/":
      return (frame) => {
        const a = left(frame),
          b = right(frame);
        return areNumbers(a, b) ? settle(Math.trunc(a / b), a, b) : general(a, b);
      };
    case "%":
      return (frame) => {
        const a = left(frame),
          b = right(frame);
        return areNumbers(a, b) ? settle(a % b, a, b) : general(a, b);
      };
    default:
      return undefined;
  }
}

function float64(operator: BinaryOperator, left: Numeric, right: Numeric, general: Operation): Evaluate | undefined {
  const settle = (result: number, a: number, b: number): ReturnType<Operation> =>
    Number.isNaN(result) ? general(a, b) : result;
  switch (operator) {
    case "+":
      return (frame) => {
        const a = left(frame),
          b = right(frame);
        return settle(a + b, a, b);
      };
    case "-":
      return (frame) => {
        const a = left(frame),
          b = right(frame);
        return settle(a - b, a, b);
      };
    case "*":
      return (frame) => {
        const a = left(frame),
          b = right(frame);
        return settle(a * b, a, b);
      };
    case "/":
      return (frame) => {
        const a = left(frame),
          b = right(frame);
        return settle(a / b, a, b);
      };
    default:
      return undefined;
  }
}
