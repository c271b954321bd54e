import { underlying } from "../../check/types.ts";
import type { Index } from "../../syntax/tree.ts";
import { indexOutOfRange } from "../panics.ts";
import { traceUse } from "../trace/instrument-copies.ts";
import type { Slice, Value } from "../values.ts";
import type { Context, Evaluate } from "./context.ts";
import { compileExpression } from "./expressions.ts";
import { Operand } from "./operands.ts";
import { cellsOf } from "./places.ts";
import type { Access, CellAction, Store } from "./variables.ts";

// The elements of slices and arrays.

function elementOperands(
  context: Context,
  node: Index,
): { isSlice: boolean; container: Operand; index: Operand<number> } {
  const { type, evaluate } = compileExpression(context, node.operand);
  const index = new Operand<number>(traceUse(context, compileExpression(context, node.indices[0]).evaluate));
  return { isSlice: underlying(type).kind === "slice", container: new Operand(evaluate), index };
}

// An index that is a BigInt is out of range, and fails these comparisons.

function inSlice(slice: Slice | null, at: number): number {
  if (slice === null || at < 0 || at >= slice.length) throw indexOutOfRange(at, slice?.length ?? 0);
  return slice.offset + at;
}

function inArray(cells: Value[], at: number): number {
  if (at < 0 || at >= cells.length) throw indexOutOfRange(at, cells.length);
  return at;
}

export function accessElement<Result>(context: Context, node: Index, act: CellAction<Result>): Access<Result> {
  const { isSlice, container, index } = elementOperands(context, node);
  if (isSlice) {
    return (frame, value) => {
      const slice = container.in(frame) as Slice;
      const at = inSlice(slice, index.in(frame));
      return act(slice.cells, at, value);
    };
  }
  return (frame, value) => {
    const cells = cellsOf(container.in(frame));
    return act(cells, inArray(cells, index.in(frame)), value);
  };
}

/** In a plain run, loading and storing each take one closure. */
export function plainElementLoad(context: Context, node: Index): Evaluate {
  const { isSlice, container, index } = elementOperands(context, node);
  if (isSlice) {
    return (frame) => {
      const slice = container.in(frame) as Slice;
      const at = inSlice(slice, index.in(frame));
      return slice.cells[at];
    };
  }
  return (frame) => {
    const cells = cellsOf(container.in(frame));
    return cells[inArray(cells, index.in(frame))];
  };
}

export function plainElementStore(context: Context, node: Index): Store {
  const { isSlice, container, index } = elementOperands(context, node);
  if (isSlice) {
    return (frame, value) => {
      const slice = container.in(frame) as Slice;
      const at = inSlice(slice, index.in(frame));
      slice.cells[at] = value;
    };
  }
  return (frame, value) => {
    const cells = cellsOf(container.in(frame));
    cells[inArray(cells, index.in(frame))] = value;
  };
}
