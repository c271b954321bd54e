import { basic, type Signature, type Type, underlying } from "../check/types.ts";
import type { Range } from "../syntax/tree.ts";
import { decodeRune, type GoString } from "../syntax/utf8.ts";
import type { Machine } from "./machine.ts";
import { nilDereference, runtimePanic } from "./panics.ts";
import { isBlank } from "./tree-queries.ts";
import { Closure, GoMap, type Slice, type Value } from "./values.ts";

type Offer = (key: Value, element: Value) => void;

/** Offers the next key and element, if there are any, and says whether there were. */
type Cursor = () => boolean;

/** A function has neither `count` nor `open`, and drives the loop itself: see `iterateFunction`. */
export interface Iteration {
  /** Of the key and the element. */
  readonly types: readonly Type[];
  /** Where the keys count up from 0. */
  readonly count?: (operand: Value) => number;
  readonly elementAt?: (operand: Value, at: number) => Value;
  readonly open?: (operand: Value, offer: Offer) => Cursor;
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
        count: (slice) => (slice as Slice | null)?.length ?? 0,
        elementAt: (slice, at) => read((slice as Slice).cells, (slice as Slice).offset + at),
      };
    case "array":
      return {
        types: [int, shape.element],
        count(cells) {
          if (cells === null && node.targets.length > 1 && !isBlank(node.targets[1])) throw nilDereference();
          return shape.length;
        },
        elementAt: (cells, at) => read(cells as Value[], at),
      };
    case "map":
      return {
        types: [shape.key, shape.element],
        open(operand, offer) {
          const { entries } = (operand as GoMap | null) ?? new GoMap();
          if (entries.size > 1) machine.note(node.operand, MAP_ORDER_NOTE);
          machine.spend(entries.size);
          // Go may skip entries that the loop adds, and doing so keeps such a loop finite.
          const keys = [...entries.keys()].reverse();
          return () => {
            let entry;
            while (!entry && keys.length > 0) entry = entries.get(keys.pop());
            if (entry) offer(entry[0], read(entry, 1));
            return entry !== undefined;
          };
        },
      };
    case "signature":
      return {
        types: (underlying(shape.parameters[0].type) as Signature).parameters.map((parameter) => parameter.type),
      };
    default:
      if (shape.kind === "basic" && shape.name.endsWith("string"))
        return { types: [int, basic("int32")], open: openString };
      return { types: [type], count: Number };
  }
}

function openString(operand: Value, offer: Offer): Cursor {
  const text = operand as GoString;
  let at = 0;
  return () => {
    if (at >= text.length) return false;
    const { rune, width } = decodeRune(text, at);
    offer(at, rune);
    at += width;
    return true;
  };
}

/** `pass` is the loop's body, and returns whether to go on. */
export function iterateFunction(operand: Value, pass: (key: Value, element: Value) => boolean): void {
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
