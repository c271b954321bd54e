import { basic, type Signature, type Type, underlying } from "../check/types.ts";
import type { Range } from "../syntax/tree.ts";
import { decodeRune, type GoString } from "../syntax/utf8.ts";
import type { Machine } from "./machine.ts";
import { nilDereference, runtimePanic } from "./panics.ts";
import { Closure, type GoMap, type Slice, type Value } from "./values.ts";

/** One pass of a range loop. It returns whether to go on. */
type Pass = (key: Value, element: Value) => boolean;

export interface Iteration {
  /** Of the key and the element. */
  readonly types: readonly Type[];
  readonly iterate: (operand: Value, pass: Pass) => void;
}

export const MAP_ORDER_NOTE =
  "Go ranges over a map in a different order on each run; here it is the order of insertion";

/** How `range` goes through a value of the type. */
export function iterationOf(
  type: Type,
  node: Range,
  machine: Machine,
  read: (cells: Value[], index: number) => Value,
): Iteration {
  const outer = underlying(type);
  const shape = outer.kind === "pointer" ? underlying(outer.element) : outer;
  const int = basic("int");
  switch (shape.kind) {
    case "slice":
      return {
        types: [int, shape.element],
        iterate(operand, pass) {
          if (operand === null) return;
          const { cells, offset, length } = operand as Slice;
          for (let at = 0; at < length; at++) if (!pass(at, read(cells, offset + at))) return;
        },
      };
    case "array":
      return {
        types: [int, shape.element],
        iterate(cells, pass) {
          if (cells === null && node.targets.length > 1) throw nilDereference();
          for (let at = 0; at < shape.length; at++) if (!pass(at, cells && read(cells as Value[], at))) return;
        },
      };
    case "map":
      return {
        types: [shape.key, shape.element],
        iterate(operand, pass) {
          if (operand === null) return;
          const { entries } = operand as GoMap;
          if (entries.size > 1) machine.note(node.operand, MAP_ORDER_NOTE);
          // Go may skip entries that the loop adds, and doing so keeps such a loop finite.
          for (const key of [...entries.keys()]) {
            const entry = entries.get(key);
            if (entry && !pass(entry[0], read(entry, 1))) return;
          }
        },
      };
    case "signature": {
      const yields = underlying(shape.parameters[0].type) as Signature;
      return { types: yields.parameters.map((parameter) => parameter.type), iterate: iterateFunction };
    }
    default:
      if (shape.kind === "basic" && shape.name.endsWith("string"))
        return { types: [int, basic("int32")], iterate: iterateString };
      return {
        types: [type],
        iterate(limit, pass) {
          for (let count = 0; count < (limit as number); count++) if (!pass(count, null)) return;
        },
      };
  }
}

function iterateString(operand: Value, pass: Pass): void {
  const text = operand as GoString;
  for (let at = 0; at < text.length;) {
    const { rune, width } = decodeRune(text, at);
    if (!pass(at, rune)) return;
    at += width;
  }
}

function iterateFunction(operand: Value, pass: Pass): void {
  if (operand === null) throw nilDereference();
  let stoppedBy: string | undefined;
  const body = new Closure(([key = null, element = null]) => {
    if (stoppedBy) throw runtimePanic(`range function continued iteration after ${stoppedBy}`);
    stoppedBy = "loop body panic";
    stoppedBy = pass(key, element) ? undefined : "function for loop body returned false";
    return stoppedBy === undefined;
  });
  (operand as Closure).invoke([body]);
  stoppedBy = "whole loop exit";
}
