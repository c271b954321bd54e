import * as v from "valibot";
import { targets } from "../../core/index.ts";
import { BIT_FORMATS, type Exercise } from "./exercise.ts";

const text = v.pipe(v.string(), v.trimEnd(), v.nonEmpty("must not be empty"));
const target = v.picklist(targets);

function atLeast<Item extends v.GenericSchema>(
  count: number,
  item: Item,
): v.GenericSchema<unknown, v.InferOutput<Item>[]> {
  return v.pipe(v.array(item), v.minLength(count, `needs at least ${count}`));
}

const decimal = v.pipe(v.string(), v.regex(/^-?\d+(\.\d+)?$/, "must be a plain decimal number"));
const flag = v.pipe(
  v.picklist(["true", "false"]),
  v.transform((word) => word === "true"),
);
const range = v.strictObject({ from: decimal, to: decimal, step: v.optional(decimal) });
const parameterName = v.pipe(v.string(), v.regex(/^[a-z]\w*$/i, "must be a name like a Go variable's"));
const slips = v.optional(v.array(v.strictObject({ answer: text, say: text })));

const common = {
  id: v.pipe(v.string(), v.regex(/^[a-z0-9]+(-[a-z0-9]+)*$/, "must be lower-case words joined by hyphens")),
  prompt: text,
  hints: atLeast(1, text),
  solution: text,
  vary: v.optional(v.record(parameterName, v.union([atLeast(2, text), range, v.strictObject({ go: text })]))),
  given: v.optional(text),
  where: v.optional(text),
  target: v.optional(target),
};

/** Of YAML read with the failsafe schema, where every scalar is a string: 1.10 and 0x1F stay as they were written. */
export const exerciseSchema: v.GenericSchema<unknown, Exercise> = v.variant("kind", [
  v.strictObject({ ...common, kind: v.literal("predict"), code: text, exact: v.optional(flag), slips }),
  v.strictObject({
    ...common,
    kind: v.literal("compiles"),
    code: text,
    compiles: text,
    reasons: atLeast(2, v.strictObject({ text, error: text, say: text })),
  }),
  v.strictObject({ ...common, kind: v.literal("bits"), type: v.picklist(BIT_FORMATS), value: text, slips }),
  v.strictObject({
    ...common,
    kind: v.literal("number-line"),
    code: text,
    marker: v.optional(text),
    ticks: atLeast(3, text),
    slips,
  }),
  v.strictObject({ ...common, kind: v.literal("pick-line"), code: text, slips }),
  v.strictObject({
    ...common,
    kind: v.literal("code"),
    starter: text,
    reference: text,
    support: v.optional(text),
    visible: atLeast(1, text),
    hidden: atLeast(3, text),
    tolerance: v.optional(v.pipe(v.string(), v.transform(Number), v.number(), v.gtValue(0))),
    targets: v.optional(atLeast(1, target)),
    wrong: v.optional(v.array(v.strictObject({ code: text, say: text }))),
  }),
  v.strictObject({
    ...common,
    kind: v.literal("choice"),
    code: v.optional(text),
    options: atLeast(3, v.strictObject({ text, say: text, holds: v.optional(text), right: v.optional(flag) })),
  }),
]);
