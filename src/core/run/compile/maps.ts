import type { MapType } from "../../check/types.ts";
import type { Index } from "../../syntax/tree.ts";
import { footprint } from "../aggregates.ts";
import { mapKey } from "../equality.ts";
import { MAP_ENTRY_BYTES } from "../memory.ts";
import { faultPanic } from "../panics.ts";
import { traceUse } from "../trace/instrument-copies.ts";
import type { GoMap, MapEntry, Value } from "../values.ts";
import type { Context, Evaluate } from "./context.ts";
import { compileExpression, compileOwned, compileZero } from "./expressions.ts";
import { cellReader, cellWriter, commaOk, type Store } from "./variables.ts";

export function compileMapLookup(context: Context, node: Index, type: MapType, withOk: boolean): Evaluate {
  const map = compileExpression(context, node.operand).evaluate as Evaluate<GoMap | null>;
  const key = traceUse(context, compileOwned(context, node.indices[0], type.key));
  const zero = compileZero(context, type.element);
  const [read, withSuccess] = [cellReader(context.run), commaOk(context.run)];
  return (frame) => {
    const entries = map(frame)?.entries;
    const wanted = mapKey(key(frame), type.key);
    const entry = entries?.get(wanted);
    const element = entry ? read(entry, 1) : zero(frame);
    return withOk ? withSuccess(element, entry !== undefined) : element;
  };
}

export function mapInserter(context: Context, type: MapType): (map: GoMap | null, key: Value, element: Value) => void {
  const { machine } = context.run;
  const bytes = MAP_ENTRY_BYTES + footprint(type.key) + footprint(type.element);
  const write = cellWriter(context.run);
  return (map, key, element) => {
    if (map === null) throw faultPanic("assignment to entry in nil map", "plainError");
    const entry: MapEntry = [key, null];
    write(entry, 1, element);
    const { size } = map.entries;
    if (map.entries.set(mapKey(key, type.key), entry).size > size) machine.allocate(bytes);
  };
}

export function compileMapStore(context: Context, node: Index, type: MapType): Store {
  const map = compileExpression(context, node.operand).evaluate as Evaluate<GoMap | null>;
  const key = traceUse(context, compileOwned(context, node.indices[0], type.key));
  const insert = mapInserter(context, type);
  return (frame, element) => insert(map(frame), key(frame), element);
}
