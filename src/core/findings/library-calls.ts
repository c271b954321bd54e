import { type Type, underlying } from "../check/types.ts";
import { load } from "../run/aggregates.ts";
import { numberTypeOf } from "../run/trace/data.ts";
import { NO_LOSS } from "../run/trace/losses.ts";
import type { Argument, LibraryCall } from "../run/trace/observer.ts";
import { givenShadow, idealOf, type Shadows } from "../run/trace/shadows.ts";
import { Boxed, GoMap, Pointer, Slice, stringOfByteSlice, type Value } from "../run/values.ts";
import type { Target } from "../target.ts";
import { type BigNumbers, leavingValue } from "./big-numbers.ts";
import { type Followed, suspectsOf } from "./evidence.ts";
import { EXACT_FUNCTIONS, STEP_FUNCTIONS } from "./exact-functions.ts";
import { followFloat } from "./floats.ts";
import { isRight, readDecimal, valueText } from "./ideal-queries.ts";
import { followJump } from "./integers.ts";
import { errorOf, type Ledger } from "./ledger.ts";
import { confirmWrappedOrder, flagIgnoredError, flagMissingUnit } from "./misused-calls.ts";
import type { Printing } from "./printing.ts";
import type { Writing } from "./writing.ts";

export interface Surroundings {
  readonly ledger: Ledger;
  readonly writing: Writing;
  readonly printing: Printing;
  readonly bigNumbers: BigNumbers;
  readonly shadows: Shadows;
  readonly target: Target;
  /** Errors that the program compared or passed on, and NaNs and infinities that it tested for. */
  readonly examined: WeakSet<object>;
}

interface Found {
  readonly shadow: Followed;
  readonly cell?: readonly [Value[], number];
}

const MOST_NUMBERS = 4096;
const MOST_DEPTH = 5;
const SELECTS = /^(min|max|math\.(Min|Max)|slices\.(Min|Max))$/;
const SCANS = /^fmt\.[FS]?[Ss]can|^json\.(Unmarshal|Decoder\.Decode)$/;
const FORMATS = /^fmt\.(Sprint|Errorf|Append)|^strconv\.(Itoa|Format)|^json\.Marshal/;
const TAKES_ORDER = /^slices\.(Sort|SortStable|Sorted|BinarySearch|Min|Max)Func$/;
const MAKES_BITS = /^rand\..*(Uint|Int63$|Int64$|Int$)|^bits\.(Rotate|Reverse)|^math\.Float\d+bits$/;

/** The numbers in a call's arguments, in the order in which they print. */
function numbersIn({ shadows, target }: Surroundings, given: readonly Argument[]): Found[] {
  const found: Found[] = [];
  function visit(value: Value, type: Type, depth: number, shadow?: Followed, cell?: Found["cell"]): void {
    if (value === null || depth > MOST_DEPTH || found.length >= MOST_NUMBERS) return;
    if (value instanceof Boxed) return visit(value.value, value.type, depth, shadow, cell);
    const [numberType, shape] = [numberTypeOf(type, target), underlying(type)];
    const part = (cells: Value[], at: number, partType: Type): void =>
      visit(cells[at], partType, depth + 1, shadows.at(cells, at), [cells, at]);
    if (numberType) found.push({ shadow: shadow ?? givenShadow(value, numberType), cell });
    else if (shape.kind === "pointer") {
      if (value instanceof Pointer) part(value.cells, value.index, shape.element);
      else if (Array.isArray(value)) visit(load(value, shape.element), shape.element, depth + 1);
    } else if (shape.kind === "struct" && !(type.kind === "named" && type.packagePath !== "main"))
      shape.fields.forEach((field, at) => part(value as Value[], at, field.type));
    else if (shape.kind === "array" || shape.kind === "slice") {
      const { cells, offset, length } = value instanceof Slice ? value : new Slice(value as Value[]);
      for (let at = 0; at < Math.min(length, MOST_NUMBERS); at++) part(cells, offset + at, shape.element);
    } else if (shape.kind === "map" && value instanceof GoMap)
      for (const entry of value.entries.values()) part(entry, 1, shape.element);
  }
  for (const { value, type, shadow } of given) visit(value, type, 0, shadow);
  return found;
}

export function followCall(
  around: Surroundings,
  name: string,
  given: readonly Argument[],
): (call: LibraryCall) => (Followed | undefined)[] {
  const { ledger, printing, bigNumbers, shadows, examined } = around;
  const inputs = numbersIn(around, given).map(({ shadow }) => shadow);
  for (const { value } of given) if (value instanceof Boxed) examined.add(value);
  if (/^math\.Is(NaN|Inf)$/.test(name)) inputs[0].suspects?.forEach(({ shadow }) => examined.add(shadow));
  if (/^(time|fmt|log)\./.test(name)) for (const input of inputs) flagMissingUnit(ledger, around.writing, input);
  const earlier = TAKES_ORDER.test(name) ? new Set(ledger.incidents()) : undefined;

  return (call) => {
    const [result] = call.results;
    if (earlier) confirmWrappedOrder(ledger, earlier);
    if (/^big\.(NewFloat|\w+\.SetFloat64)$/.test(name)) bigNumbers.enter(call, inputs[0]);
    bigNumbers.printed(call.printed);
    if (call.printed) printing.follow(call, call.printed, name.includes("rint") ? inputs : [], false);
    else if (FORMATS.test(name) && typeof result === "string")
      printing.follow(call, result, name.startsWith("strconv") ? inputs.slice(0, 1) : inputs, true);
    else if (name.startsWith("fmt.Fprint")) printing.follow(call, inputs.map(valueText).join(" "), inputs, true);
    else if (/^(sort|slices)\./.test(name)) {
      const byValue = new Map(inputs.map((shadow) => [shadow.value, shadow]));
      for (const { shadow, cell } of numbersIn(around, given))
        if (cell) shadows.put(...cell, byValue.get(shadow.value));
    } else if (SCANS.test(name)) followScan(around, call);
    else if (/^(big|time|strings|json|binary)\./.test(name))
      inputs.forEach((input) => input.type.bits > 8 && ledger.confirmSuspects(input));
    if (call.printed || SCANS.test(name)) return [];
    return call.results.map((value, at) => {
      const type = numberTypeOf(call.resultTypes[at], around.target);
      if (type && SELECTS.test(name)) return selected(inputs, value);
      return (
        type &&
        followResult(around, call, {
          ...givenShadow(value, type),
          operation: name,
          site: call.site,
          step: call.step,
          inputs: inputs.slice(0, 4),
        })
      );
    });
  };
}

/** A NaN may come out with other bits than it went in with. */
function selected(inputs: readonly Followed[], value: Value): Followed | undefined {
  if (!Number.isNaN(Number(value))) return inputs.find((input) => Object.is(input.value, value));
  const nan = inputs.find((input) => Number.isNaN(Number(input.value)));
  return nan && { ...nan, value };
}

/** A library result that is off from its ideal counts as rounded, unless the function only passes errors on. */
function withRounding(shadow: Followed, isOwn: boolean): Followed {
  const isUnderflow = shadow.value === 0 && shadow.operation.startsWith("math.");
  const isLossy = isOwn && shadow.ideal && !isRight(shadow) && errorOf(shadow) !== undefined;
  return { ...shadow, losses: isLossy ? [isUnderflow && errorOf(shadow) === 0 ? "underflowed" : "rounded"] : NO_LOSS };
}

function followResult(around: Surroundings, call: LibraryCall, made: Followed): Followed {
  const { ledger } = around;
  const {
    name,
    arguments: [first],
  } = call;
  if (name.startsWith("strconv.") && flagIgnoredError(around.ledger, around.examined, call, made)) return made;
  const big = leavingValue(call);
  if (made.type.kind === "integer") {
    made.isBits = MAKES_BITS.test(name);
    made.suspects = /^(bits|binary)\./.test(name) ? undefined : suspectsOf(made.inputs);
    if (made.suspects) made.ideal = undefined;
    if (big && made.type.bits === 64) around.bigNumbers.narrow(big, made);
    return made;
  }
  const ideals = made.inputs.flatMap((input) => idealOf(input) ?? []);
  if (name === "strconv.ParseFloat") Object.assign(made, { ideal: readDecimal(first.value as string), inputs: [] });
  else if (big) made.ideal = big;
  else if (/^rand\.|frombits$/.test(name)) made.ideal = "same";
  else made.ideal = ideals.length === made.inputs.length ? EXACT_FUNCTIONS[name]?.(...ideals) : undefined;
  const isStep = name in STEP_FUNCTIONS;
  const shadow = withRounding(made, !isStep && name !== "math.Abs");
  followFloat(ledger, shadow);
  const isJump = name !== "math.Mod" || Math.abs(errorOf(shadow) ?? 0) > Math.abs(Number(made.inputs[1].value)) / 2;
  if (isStep && shadow.value !== 0 && isRight(shadow)) shadow.blame = undefined;
  else if (isStep && isJump && !isRight(shadow) && Number.isFinite(shadow.value)) followJump(ledger, shadow);
  ledger.pass(shadow);
  return shadow;
}

/** Gives shadows to the numbers that a call has stored through its pointers. */
function followScan(around: Surroundings, call: LibraryCall): void {
  const isJson = call.name.startsWith("json");
  const source = call.arguments.at(0)?.value;
  const longNumbers: string[] =
    (isJson && source instanceof Slice ? stringOfByteSlice(source).match(/-?\d{16,}/g) : null) ?? [];
  const targets = isJson ? call.arguments.slice(-1) : call.arguments.filter(({ value }) => value instanceof Pointer);
  targets.forEach((target, at) => {
    const isUnread = !isJson && at >= Number(call.results[0]);
    for (const { shadow: found, cell } of numbersIn(around, [target])) {
      let shadow: Followed = {
        ...givenShadow(found.value, found.type),
        operation: call.name,
        site: call.site,
        step: call.step,
      };
      if (
        !(isUnread && flagIgnoredError(around.ledger, around.examined, call, shadow)) &&
        found.type.kind === "float"
      ) {
        const written = longNumbers.findIndex((digits) => Number(digits) === found.value);
        shadow.ideal = readDecimal(written < 0 ? valueText(shadow) : longNumbers.splice(written, 1)[0]);
        followFloat(around.ledger, (shadow = withRounding(shadow, true)));
      }
      if (cell) around.shadows.put(...cell, shadow);
    }
  });
}
