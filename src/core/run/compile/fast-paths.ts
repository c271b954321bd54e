import { floatBitsOf, integerFormatOf } from "../../check/numeric.ts";
import type { Type } from "../../check/types.ts";
import type { BinaryOperator } from "../../syntax/tree.ts";
import type { Operation } from "../operations.ts";
import type { Value } from "../values.ts";
import type { Context, Evaluate } from "./context.ts";
import { comparing } from "./fast-comparisons.ts";
import { slotHolding } from "./operands.ts";

// The commonest operators, each in a closure of its own. The repetition is what makes them quick: an engine learns
// the types and callees of each place in the source, and code that is shared would be shared by all of them.
// Whatever is not the everyday case goes to the general operation. The operands are in slots `i` and `j`; where one
// is negative, that operand has to be evaluated.

/** An operand may turn out to be a BigInt or a `MarkedNaN`. */
export type Numeric<Result = number> = (frame: number[]) => Result;
export type Path = Numeric<Value> | undefined;

export function fastPath(
  context: Context,
  operator: BinaryOperator,
  type: Type,
  operands: readonly [Evaluate, Evaluate],
  general: Operation,
): Evaluate | undefined {
  const [format, bits] = [integerFormatOf(type, context.run.target), floatBitsOf(type)];
  if (!format && !bits) return undefined;
  const [i, j] = operands.map((operand) => slotHolding(context, operand));
  const [left, right] = operands as readonly Numeric<Value>[] as Numeric[];
  const parts = [i, j, left, right, general] as const;
  let path = comparing(operator, ...parts);
  if (format) {
    const most = Math.min(2 ** (format.signed ? format.bits - 1 : format.bits) - 1, Number.MAX_SAFE_INTEGER);
    path ??= integer(operator, ...parts, format.signed ? -most : 0, most);
  } else path ??= float(operator, ...parts, bits);
  return path as Evaluate | undefined;
}

/** JavaScript's bitwise operators work on these. */
function areInt32(a: number, b: number): boolean {
  return typeof a === "number" && typeof b === "number" && (a | 0) === a && (b | 0) === b;
}

/** Works in floats while the result is safe and needs no wrapping. Adding 0 turns -0 into 0. */
function integer(
  operator: BinaryOperator,
  i: number,
  j: number,
  left: Numeric,
  right: Numeric,
  general: Operation,
  least: number,
  most: number,
): Path {
  switch (operator) {
    case "+":
      return (frame) => {
        const a = i < 0 ? left(frame) : frame[i];
        const b = j < 0 ? right(frame) : frame[j];
        const result = typeof a === "number" && typeof b === "number" ? a + b : NaN;
        return result >= least && result <= most ? result : general(a, b);
      };
    case "-":
      return (frame) => {
        const a = i < 0 ? left(frame) : frame[i];
        const b = j < 0 ? right(frame) : frame[j];
        const result = typeof a === "number" && typeof b === "number" ? a - b : NaN;
        return result >= least && result <= most ? result : general(a, b);
      };
    case "*":
      return (frame) => {
        const a = i < 0 ? left(frame) : frame[i];
        const b = j < 0 ? right(frame) : frame[j];
        const result = typeof a === "number" && typeof b === "number" ? a * b + 0 : NaN;
        return result >= least && result <= most ? result : general(a, b);
      };
    case "/":
      // A quotient of safe integers is never so near a whole number that it rounds to it.
      return (frame) => {
        const a = i < 0 ? left(frame) : frame[i];
        const b = j < 0 ? right(frame) : frame[j];
        const result = typeof a === "number" && typeof b === "number" ? Math.trunc(a / b) + 0 : NaN;
        return result >= least && result <= most ? result : general(a, b);
      };
    case "%":
      // JavaScript's own % is slow for all operands once it has met large ones.
      return (frame) => {
        const a = i < 0 ? left(frame) : frame[i];
        const b = j < 0 ? right(frame) : frame[j];
        const result = typeof a === "number" && typeof b === "number" ? a - Math.trunc(a / b) * b : NaN;
        return result >= least && result <= most ? result : general(a, b);
      };
    case "&":
      return (frame) => {
        const a = i < 0 ? left(frame) : frame[i];
        const b = j < 0 ? right(frame) : frame[j];
        return areInt32(a, b) ? a & b : general(a, b);
      };
    case "|":
      return (frame) => {
        const a = i < 0 ? left(frame) : frame[i];
        const b = j < 0 ? right(frame) : frame[j];
        return areInt32(a, b) ? a | b : general(a, b);
      };
    case "^":
      return (frame) => {
        const a = i < 0 ? left(frame) : frame[i];
        const b = j < 0 ? right(frame) : frame[j];
        return areInt32(a, b) ? a ^ b : general(a, b);
      };
    case "<<":
      return (frame) => {
        const a = i < 0 ? left(frame) : frame[i];
        const b = j < 0 ? right(frame) : frame[j];
        const result = areInt32(a, b) && b >= 0 && b < 31 ? a * (1 << b) : NaN;
        return result >= least && result <= most ? result : general(a, b);
      };
    case ">>":
      return (frame) => {
        const a = i < 0 ? left(frame) : frame[i];
        const b = j < 0 ? right(frame) : frame[j];
        return areInt32(a, b) && b >= 0 && b < 32 ? a >> b : general(a, b);
      };
    default:
      return undefined;
  }
}

function float(
  operator: BinaryOperator,
  i: number,
  j: number,
  left: Numeric,
  right: Numeric,
  general: Operation,
  bits: number | undefined,
): Path {
  switch (operator) {
    case "+":
      return (frame) => {
        const a = i < 0 ? left(frame) : frame[i];
        const b = j < 0 ? right(frame) : frame[j];
        const result = a + b;
        return Number.isNaN(result) ? general(a, b) : bits === 32 ? Math.fround(result) : result;
      };
    case "-":
      return (frame) => {
        const a = i < 0 ? left(frame) : frame[i];
        const b = j < 0 ? right(frame) : frame[j];
        const result = a - b;
        return Number.isNaN(result) ? general(a, b) : bits === 32 ? Math.fround(result) : result;
      };
    case "*":
      return (frame) => {
        const a = i < 0 ? left(frame) : frame[i];
        const b = j < 0 ? right(frame) : frame[j];
        const result = a * b;
        return Number.isNaN(result) ? general(a, b) : bits === 32 ? Math.fround(result) : result;
      };
    case "/":
      return (frame) => {
        const a = i < 0 ? left(frame) : frame[i];
        const b = j < 0 ? right(frame) : frame[j];
        const result = a / b;
        return Number.isNaN(result) ? general(a, b) : bits === 32 ? Math.fround(result) : result;
      };
    default:
      return undefined;
  }
}
