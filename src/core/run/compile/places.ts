import { withoutParentheses } from "../../check/parentheses.ts";
import { lookupMember } from "../../check/members.ts";
import { type Type, underlying } from "../../check/types.ts";
import type { Expression, Index, Selector } from "../../syntax/tree.ts";
import { isAggregate, load, overwriter } from "../aggregates.ts";
import { typeOf } from "../instantiation.ts";
import { indexOutOfRange, nilDereference } from "../panics.ts";
import { holdingShadow, traceUse } from "../trace/instrument-copies.ts";
import { entityIn } from "../tree-queries.ts";
import { Pointer, type Slice, type Value } from "../values.ts";
import { type Context, type Evaluate, factsOf } from "./context.ts";
import { compileExpression } from "./expressions.ts";
import { compileMapStore } from "./maps.ts";
import { Operand } from "./operands.ts";
import { type Access, accessVariable, type CellAction, cellReader, cellWriter, type Store } from "./variables.ts";

// A place is what can be assigned to: a variable, a field, an element, or what a pointer points to.

/** The field indices that lead to a selected field; undefined for a method. */
export function fieldSelectedBy(context: Context, selector: Selector): readonly number[] | undefined {
  if (factsOf(context, selector.operand).isType) return undefined;
  const member = lookupMember(typeOf(context, selector.operand), selector.name.name, "main");
  return member?.kind === "field" ? member.path : undefined;
}

/** The cells of a struct or array, or of one that is pointed to. */
export function cellsOf(value: Value): Value[] {
  if (value === null) throw nilDereference();
  return value as Value[];
}

export function follow(value: Value, path: readonly number[]): Value {
  let reached = value;
  for (const index of path) reached = cellsOf(reached)[index];
  return reached;
}

function accessField<Result>(context: Context, selector: Selector, act: CellAction<Result>): Access<Result> {
  const path = fieldSelectedBy(context, selector) ?? [];
  const operand = compileExpression(context, selector.operand).evaluate;
  const index = path[path.length - 1];
  const embedded = path.slice(0, -1);
  if (embedded.length === 0) return (frame, value) => act(cellsOf(operand(frame)), index, value);
  return (frame, value) => act(cellsOf(follow(operand(frame), embedded)), index, value);
}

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

function accessElement<Result>(context: Context, node: Index, act: CellAction<Result>): Access<Result> {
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

/** Not for an element of a map, nor for a struct or array behind `*`: those have no cell. */
function accessPlace<Result>(context: Context, place: Expression, act: CellAction<Result>): Access<Result> {
  const entity = entityIn(context.run.program, place);
  if (entity?.kind === "variable") return accessVariable(context, entity, act);
  const node = withoutParentheses(place);
  if (node.kind === "selector") return accessField(context, node, act);
  if (node.kind === "index") return accessElement(context, node, act);
  if (node.kind !== "unary") throw new Error(`a ${node.kind} is not a place`);
  const operand = compileExpression(context, node.operand).evaluate;
  return (frame, value) => {
    const pointer = operand(frame) as Pointer | null;
    if (pointer === null) throw nilDereference();
    return act(pointer.cells, pointer.index, value);
  };
}

/** The commonest loads, each in one closure. */
function plainLoad(context: Context, place: Expression): Evaluate | undefined {
  if (context.run.tracer) return undefined;
  if (place.kind === "index") {
    const { isSlice, container, index } = elementOperands(context, place);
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
  const path = place.kind === "selector" ? fieldSelectedBy(context, place) : undefined;
  if (place.kind !== "selector" || path?.length !== 1) return undefined;
  const struct = new Operand(compileExpression(context, place.operand).evaluate);
  const [field] = path;
  return (frame) => cellsOf(struct.in(frame))[field];
}

export function compileLoad(context: Context, place: Expression): Evaluate {
  const type = typeOf(context, place);
  if (place.kind === "unary" && isAggregate(type)) {
    const pointer = compileExpression(context, place.operand).evaluate;
    return (frame) => load(pointer(frame), type);
  }
  return plainLoad(context, place) ?? (accessPlace(context, place, cellReader(context.run)) as Evaluate);
}

export function compileAddress(context: Context, place: Expression): Evaluate {
  const isLiteral = withoutParentheses(place).kind === "composite";
  const type = typeOf(context, place);
  if (isLiteral || isAggregate(type)) return pointerToNew(compileExpression(context, place).evaluate, type);
  return accessPlace(context, place, (cells, index) => new Pointer(cells, index)) as Evaluate;
}

export function pointerToNew(value: Evaluate, type: Type): Evaluate {
  return isAggregate(type) ? value : (frame) => new Pointer([value(frame)], 0);
}

export function compileStore(context: Context, place: Expression): Store {
  const node = withoutParentheses(place);
  if (node.kind === "index") {
    const container = underlying(typeOf(context, node.operand));
    if (container.kind === "map") return holdingShadow(context, compileMapStore(context, node, container));
  }
  const type = typeOf(context, node);
  if (!isAggregate(type)) return holdingShadow(context, accessPlace(context, node, cellWriter(context.run)));
  const target = compileExpression(context, node).evaluate;
  const shadows = context.run.tracer?.shadows;
  const overwrite = overwriter(type);
  return (frame, value) => {
    const cells = target(frame) as Value[];
    overwrite(cells, value as Value[]);
    shadows?.copy(value, cells);
  };
}

/** The index and pointer operands that say which place is meant. */
export function operandsOfPlace(context: Context, place: Expression): Expression[] {
  if (entityIn(context.run.program, place)) return [];
  const node = withoutParentheses(place);
  if (node.kind === "unary") return [node.operand];
  if (node.kind !== "selector" && node.kind !== "index") return [];
  const outer = isAggregate(typeOf(context, node.operand)) ? operandsOfPlace(context, node.operand) : [node.operand];
  return node.kind === "index" ? [...outer, node.indices[0]] : outer;
}
