import type { BinaryOperator } from "../../syntax/tree.ts";
import type { Operation } from "../operations.ts";
import type { Numeric, Path } from "./fast-paths.ts";

/** Compares two integers or two floats, in the manner of `fastPath`. */
export function comparing(
  operator: BinaryOperator,
  i: number,
  j: number,
  left: Numeric,
  right: Numeric,
  general: Operation,
): Path {
  switch (operator) {
    case "==":
      return (frame) => {
        const a = i < 0 ? left(frame) : frame[i];
        const b = j < 0 ? right(frame) : frame[j];
        return typeof a === "number" && typeof b === "number" ? a === b : general(a, b);
      };
    case "!=":
      return (frame) => {
        const a = i < 0 ? left(frame) : frame[i];
        const b = j < 0 ? right(frame) : frame[j];
        return typeof a === "number" && typeof b === "number" ? a !== b : general(a, b);
      };
    case "<":
      return (frame) => {
        const a = i < 0 ? left(frame) : frame[i];
        const b = j < 0 ? right(frame) : frame[j];
        return typeof a === "number" && typeof b === "number" ? a < b : general(a, b);
      };
    case "<=":
      return (frame) => {
        const a = i < 0 ? left(frame) : frame[i];
        const b = j < 0 ? right(frame) : frame[j];
        return typeof a === "number" && typeof b === "number" ? a <= b : general(a, b);
      };
    case ">":
      return (frame) => {
        const a = i < 0 ? left(frame) : frame[i];
        const b = j < 0 ? right(frame) : frame[j];
        return typeof a === "number" && typeof b === "number" ? a > b : general(a, b);
      };
    case ">=":
      return (frame) => {
        const a = i < 0 ? left(frame) : frame[i];
        const b = j < 0 ? right(frame) : frame[j];
        return typeof a === "number" && typeof b === "number" ? a >= b : general(a, b);
      };
    default:
      return undefined;
  }
}
