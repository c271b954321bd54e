import { underlying } from "../../check/types.ts";
import { load } from "../../run/aggregates.ts";
import type { Host } from "../../run/library.ts";
import { datumOf, numberTypeOf } from "../../run/trace/data.ts";
import { type Given, type Narrator, unboxed } from "../../run/trace/narrator.ts";
import { GoMap, Slice, stringOfByteSlice, type Value } from "../../run/values.ts";
import { valuesPicture } from "../data.ts";
import { shortened } from "../wording.ts";
import { LONGEST_TEXT } from "./decimal-text.ts";
import { explainReading, firstLossy, type ReadFloat, readingLosses } from "./read-floats.ts";

type Stored = Omit<ReadFloat, "text">;

/** It also ends the walk of a value that points to itself. */
const MOST_VISITED = 500;
const STRING = /"(?:[^"\\]|\\.)*"/g;

export const narrator: Narrator = {
  calls: /^json\.Unmarshal$/,
  begin:
    (_name, given, host) =>
    ([error]) => {
      const [{ value: data }, target] = given;
      if (error !== null || !(data instanceof Slice) || data.length > LONGEST_TEXT) return undefined;
      const lossy = firstLossy(stringOfByteSlice(data).replace(STRING, ""), floatsIn(target, host));
      if (!lossy) return undefined;
      const opening = `The JSON number ${shortened(lossy.text, 30)} is decoded as a ${lossy.type.name}, with no error.`;
      return {
        losses: readingLosses(lossy),
        explain(call) {
          const reading = explainReading(lossy, opening);
          const decoded = { source: call.arguments[1].source, datum: datumOf(host, target.value, target.type) };
          return reading && { ...reading, pictures: [...reading.pictures, valuesPicture("Afterwards", [decoded])] };
        },
      };
    },
};

function floatsIn(root: Given, host: Host): Stored[] {
  const [queue, floats]: [Given[], Stored[]] = [[root], []];
  for (let at = 0; at < Math.min(queue.length, MOST_VISITED); at++) {
    const given = unboxed(queue[at]);
    const type = numberTypeOf(given.type, host.target);
    if (type?.kind === "float") floats.push({ value: Number(given.value), type });
    else if (given.value !== null) queue.push(...partsOf(given));
  }
  return floats;
}

function partsOf({ value, type }: Given): Given[] {
  const shape = underlying(type);
  if (shape.kind === "pointer") return [{ value: load(value, shape.element), type: shape.element }];
  if (shape.kind === "struct")
    return shape.fields.map((field, at) => ({ value: (value as Value[])[at], type: field.type }));
  if (shape.kind !== "map" && shape.kind !== "slice" && shape.kind !== "array") return [];
  const cells = value instanceof GoMap ? Array.from(value.entries.values(), ([, element]) => element) : value;
  const list = cells instanceof Slice ? cells : new Slice(cells as Value[]);
  const elements = list.cells.slice(list.offset, list.offset + Math.min(list.length, MOST_VISITED));
  return elements.map((element) => ({ value: element, type: shape.element }));
}
