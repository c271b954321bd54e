import { underlying } from "../../check/types.ts";
import type { Host } from "../../run/library.ts";
import type { NumberType } from "../../run/step.ts";
import { numberTypeOf } from "../../run/trace/data.ts";
import type { Given } from "../../run/trace/narrator.ts";
import { Boxed, Slice, type Value } from "../../run/values.ts";
import { parseFormat } from "../../stdlib/fmt/format-string.ts";
import { LONGEST_TEXT } from "./decimal-text.ts";

/** A number that a call turns into text. */
export interface Use {
  /** Which of the call's arguments holds it. */
  readonly at: number;
  readonly value: Value;
  readonly type: NumberType;
  /** A float's is one of strconv's. An integer's is one of fmt's, or empty where only the base is given. */
  readonly verb: string;
  readonly precision: number;
  readonly base: number;
}

interface Verb {
  readonly at: number;
  readonly verb: string;
  readonly precision: number | undefined;
}

const BASES: Partial<Record<string, number>> = { v: 10, d: 10, b: 2, o: 8, O: 8, x: 16, X: 16 };
const MOST_ELEMENTS = 64;

export function strconvUses(name: string, given: readonly Given[], host: Host): Use[] {
  const at = name.includes("Append") ? 1 : 0;
  const [{ value, type }, ...rest] = given.slice(at);
  const [first = 10, precision = -1, size] = rest.map((each) => Number(each.value));
  const numberType = numberTypeOf(type, host.target);
  if (numberType?.kind === "integer") return [{ at, value, type: numberType, verb: "", precision, base: first }];
  const bits = size === 32 ? 32 : 64;
  const stored = bits === 32 ? Math.fround(Number(value)) : value;
  return [
    {
      at,
      value: stored,
      type: { kind: "float", name: `float${bits}`, bits },
      verb: String.fromCharCode(first),
      precision,
      base: 10,
    },
  ];
}

export function fmtUses(name: string, given: readonly Given[], host: Host): Use[] {
  const first = /^fmt\.(F|Append)/.test(name) ? 1 : 0;
  const verbs = name.endsWith("f")
    ? verbsOf(given, first)
    : given.map((_, at): Verb => ({ at, verb: "v", precision: undefined })).slice(first);
  return verbs.flatMap((verb) => usesOf(given[verb.at], verb, host));
}

/** Pairs each verb with its argument. It gives up at a malformed index. */
function verbsOf(given: readonly Given[], formatAt: number): Verb[] {
  const format = given[formatAt].value;
  if (typeof format !== "string" || format.length > LONGEST_TEXT) return [];
  const verbs: Verb[] = [];
  let next = formatAt + 1;
  for (const { steps, style } of parseFormat(format).directives) {
    let { precision } = style;
    for (const step of steps) {
      if (step.kind === "index") {
        next = formatAt + 1 + step.index;
        if (step.index < 0 || next >= given.length) return verbs;
        continue;
      }
      const size = given.at(next++);
      const isCount = size && underlying(size.type).kind === "basic" && Number.isInteger(size.value);
      if (step.kind === "precision") precision = isCount && Number(size.value) >= 0 ? Number(size.value) : undefined;
    }
    if (style.verb !== "%" && next < given.length) verbs.push({ at: next++, verb: style.verb, precision });
  }
  return verbs;
}

function usesOf({ value, type }: Given, asked: Verb, host: Host): Use[] {
  const { at, verb } = asked;
  const ownMethods = "vsxXq".includes(verb) ? ["Format", "String", "Error"] : ["Format"];
  if (type.kind === "named" && ownMethods.some((method) => host.method(new Boxed(type, value), method))) return [];
  const shape = underlying(type);
  if ((shape.kind === "slice" || shape.kind === "array") && value !== null) {
    if (numberTypeOf(shape.element, host.target)?.kind !== "float") return [];
    const { cells, offset, length } = value instanceof Slice ? value : new Slice(value as Value[]);
    const elements = cells.slice(offset, offset + Math.min(length, MOST_ELEMENTS));
    return elements.flatMap((element) => usesOf({ value: element, type: shape.element }, asked, host));
  }
  const numberType = numberTypeOf(type, host.target);
  if (!numberType) return [];
  if (numberType.kind === "integer")
    return [{ at, value, type: numberType, verb, precision: -1, base: BASES[verb] ?? 0 }];
  const precision = asked.precision ?? (/^[ef]$/i.test(verb) ? 6 : -1);
  return [{ at, value, type: numberType, verb: verb === "v" ? "g" : verb === "F" ? "f" : verb, precision, base: 10 }];
}
