import { type Type, underlying } from "../../check/types.ts";
import type { Integer } from "../../number/integer.ts";
import type { Expression, Index, Slicing } from "../../syntax/tree.ts";
import type { GoString } from "../../syntax/utf8.ts";
import { typeOf } from "../instantiation.ts";
import type { Frame } from "../machine.ts";
import { indexOutOfRange } from "../panics.ts";
import { checkBounds } from "../slices.ts";
import { traceUse } from "../trace/instrument-copies.ts";
import { Slice } from "../values.ts";
import type { Context, Evaluate } from "./context.ts";
import { compileExpression } from "./expressions.ts";
import { compileMapLookup } from "./maps.ts";
import { cellsOf, compileLoad } from "./places.ts";

export function compileIndex(context: Context, node: Index, type: Type): Evaluate {
  const container = underlying(typeOf(context, node.operand));
  if (container.kind === "map") return compileMapLookup(context, node, container, type.kind === "tuple");
  if (container.kind !== "basic") return compileLoad(context, node);
  const operand = compileExpression(context, node.operand).evaluate as Evaluate<GoString>;
  const index = traceUse(context, compileExpression(context, node.indices[0]).evaluate) as Evaluate<number>;
  return (frame) => {
    const text = operand(frame);
    const at = index(frame);
    if (at < 0 || at >= text.length) throw indexOutOfRange(at, text.length);
    return text.charCodeAt(at);
  };
}

export function compileSlicing(context: Context, node: Slicing): Evaluate {
  const { type, evaluate: operand } = compileExpression(context, node.operand);
  const [low, high, max] = [node.low, node.high, node.max].map(
    (bound: Expression | undefined) =>
      bound && (traceUse(context, compileExpression(context, bound).evaluate) as Evaluate<Integer>),
  );
  const { kind } = underlying(type);

  function bounds(frame: Frame, length: number, capacity: number): number[] {
    const values = [low?.(frame) ?? 0, high?.(frame) ?? length];
    if (max) values.push(max(frame));
    checkBounds(values, capacity, kind === "slice" ? "capacity" : "length");
    return values as number[];
  }

  if (kind === "basic") {
    return (frame) => {
      const text = operand(frame) as GoString;
      const [from, to] = bounds(frame, text.length, text.length);
      return text.slice(from, to);
    };
  }
  return (frame) => {
    const whole = kind === "slice" ? (operand(frame) as Slice | null) : new Slice(cellsOf(operand(frame)));
    const [from, to, limit] = bounds(frame, whole?.length ?? 0, whole?.capacity ?? 0);
    return whole && new Slice(whole.cells, whole.offset + from, to - from, (limit ?? whole.capacity) - from);
  };
}
