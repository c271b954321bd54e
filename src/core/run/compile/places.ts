import { withoutParentheses } from "../../check/parentheses.ts";
import { lookupMember } from "../../check/members.ts";
import { type Type, underlying } from "../../check/types.ts";
import type { Expression, Selector } from "../../syntax/tree.ts";
import { isAggregate, load, overwriter } from "../aggregates.ts";
import { typeOf } from "../instantiation.ts";
import { nilDereference } from "../panics.ts";
import { holdingShadow } from "../trace/instrument-copies.ts";
import { entityIn } from "../tree-queries.ts";
import { Pointer, type Value } from "../values.ts";
import { type Context, type Evaluate, factsOf } from "./context.ts";
import { accessElement, plainElementLoad, plainElementStore } from "./elements.ts";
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

export function compileLoad(context: Context, place: Expression): Evaluate {
  const type = typeOf(context, place);
  if (place.kind === "unary" && isAggregate(type)) {
    const pointer = compileExpression(context, place.operand).evaluate;
    return (frame) => load(pointer(frame), type);
  }
  if (place.kind === "index" && !context.run.tracer) return plainElementLoad(context, place);
  if (place.kind === "selector" && !context.run.tracer) {
    const [field, ...deeper] = fieldSelectedBy(context, place) ?? [];
    if (deeper.length === 0) {
      const struct = new Operand(compileExpression(context, place.operand).evaluate);
      return (frame) => cellsOf(struct.in(frame))[field];
    }
  }
  return accessPlace(context, place, cellReader(context.run)) as Evaluate;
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
  if (!isAggregate(type)) {
    if (node.kind === "index" && !context.run.tracer) return plainElementStore(context, node);
    return holdingShadow(context, accessPlace(context, node, cellWriter(context.run)));
  }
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
