import { basic, type MapType, type StructType, type Type, underlying } from "../../check/types.ts";
import type { CompositeLiteral } from "../../syntax/tree.ts";
import { footprint, OBJECT_BYTES, zeroValues } from "../aggregates.ts";
import { valueOfConstant } from "../constant-values.ts";
import { GoMap, Slice, type Value } from "../values.ts";
import { type Context, type Evaluate, factsOf } from "./context.ts";
import { compileOwned, compileZero } from "./expressions.ts";
import { mapInserter } from "./maps.ts";
import { pointerToNew } from "./places.ts";

interface Entry {
  readonly index: number;
  readonly value: Evaluate;
}

export function compileComposite(context: Context, node: CompositeLiteral, type: Type): Evaluate {
  const shape = underlying(type);
  switch (shape.kind) {
    case "pointer":
      return pointerToNew(compileComposite(context, node, shape.element), shape.element);
    case "struct":
      return filled(context, compileZero(context, type) as Evaluate<Value[]>, fieldEntries(context, node, shape));
    case "array":
      return filled(
        context,
        compileZero(context, type) as Evaluate<Value[]>,
        elementEntries(context, node, shape.element),
      );
    case "slice": {
      const { machine } = context.run;
      const entries = elementEntries(context, node, shape.element);
      const length = entries.reduce((longest, { index }) => Math.max(longest, index + 1), 0);
      const bytes = OBJECT_BYTES + length * footprint(shape.element);
      const blank = (): Value[] => {
        machine.allocate(bytes);
        return zeroValues(shape.element, length);
      };
      const cells = filled(context, blank, entries);
      return (frame) => new Slice(cells(frame));
    }
    case "map":
      return compileMapLiteral(context, node, shape);
    default:
      throw new Error(`a ${shape.kind} has no literal`);
  }
}

function filled(context: Context, blank: Evaluate<Value[]>, entries: readonly Entry[]): Evaluate<Value[]> {
  const { run } = context;
  return (frame) => {
    const cells = blank(frame);
    for (let at = 0; at < entries.length; at++) {
      const { index, value } = entries[at];
      if (run.tracer) run.tracer.shadows.store(cells, index, value(frame));
      else cells[index] = value(frame);
    }
    return cells;
  };
}

function fieldEntries(context: Context, node: CompositeLiteral, { fields }: StructType): Entry[] {
  return node.elements.map(({ key, value }, position) => {
    const index = key?.kind === "identifier" ? fields.findIndex((field) => field.name === key.name) : position;
    return { index, value: compileOwned(context, value, fields[index].type) };
  });
}

function elementEntries(context: Context, node: CompositeLiteral, element: Type): Entry[] {
  let index = -1;
  return node.elements.map(({ key, value }) => {
    const given = key && factsOf(context, key).constant;
    index = given ? Number(valueOfConstant(given, basic("int"))) : index + 1;
    return { index, value: compileOwned(context, value, element) };
  });
}

function compileMapLiteral(context: Context, node: CompositeLiteral, type: MapType): Evaluate {
  const insert = mapInserter(context, type);
  const entries = node.elements.flatMap(({ key, value }) =>
    key ? [[compileOwned(context, key, type.key), compileOwned(context, value, type.element)]] : [],
  );
  return (frame) => {
    const map = new GoMap();
    for (const [key, element] of entries) insert(map, key(frame), element(frame));
    return map;
  };
}
