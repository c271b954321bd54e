import type { Call } from "../syntax/tree.ts";
import { assign, isAssignable } from "./assignability.ts";
import { passArguments, whyNoCommonShape } from "./calls.ts";
import { integerConstant } from "./constant-arithmetic.ts";
import type { Context } from "./context.ts";
import { identical } from "./identity.ts";
import { checkIndexValue } from "./indexing.ts";
import { constantOperand, type Operand, valueOperand, withoutValue } from "./operand.ts";
import { report, words } from "./problems.ts";
import { belongsTo, defaultType, isInvalid, isSliceOf, throughArrayPointer } from "./type-classes.ts";
import { resolveValueType } from "./type-expressions.ts";
import { commonShape, everySpecificType, specificTypes } from "./type-sets.ts";
import { basic, type Signature, type Type, underlying } from "./types.ts";
import { byteType } from "./universe.ts";
import { settle } from "./untyped.ts";

function sliceElement(context: Context, operand: Operand, name: "append" | "copy"): Type | undefined {
  const refuse = (cause: string): undefined =>
    report(context, operand, `invalid ${name}: ${cause}`, `${name} works on slices. For an array a, write a[:].`);
  const shapes = specificTypes(operand.type).map(underlying);
  if (shapes.length === 0 || !shapes.every((shape) => shape.kind === "slice")) {
    return refuse(words`argument must be a slice; have ${operand.mode === "nil" ? "untyped nil" : operand}`);
  }
  const { element } = shapes[0];
  const odd = shapes.find((shape) => !identical(shape.element, element));
  return odd ? refuse(words`mismatched slice element types ${element} and ${odd.element} in ${operand}`) : element;
}

/** `append` and `copy` take a string's bytes as if they were a slice. */
function takesText(context: Context, slice: Operand, source: Operand): boolean {
  const isAllowed =
    isAssignable(context, slice, { kind: "slice", element: byteType }) &&
    everySpecificType(source.type, (type) => belongsTo(type, "string") || isSliceOf(type, "uint8")) &&
    specificTypes(source.type).some((type) => belongsTo(type, "string"));
  if (isAllowed) settle(context, source.node, defaultType(source.type));
  return isAllowed;
}

export function checkAppend(context: Context, call: Call, values: readonly Operand[]): Operand | undefined {
  const [slice, second] = values;
  const element = sliceElement(context, slice, "append");
  if (!element) return undefined;
  if (!(call.spread && values.length === 2 && takesText(context, slice, second))) {
    const parameters = [slice.type, { kind: "slice", element } as const].map((type) => ({ name: "", type }));
    const signature: Signature = { kind: "signature", typeParameters: [], parameters, results: [], variadic: true };
    passArguments(context, call, valueOperand(call.callee, signature), signature, values);
  }
  return valueOperand(call, slice.type);
}

export function checkCopy(context: Context, call: Call, target: Operand, source: Operand): Operand | undefined {
  const to = sliceElement(context, target, "copy");
  if (!to) return undefined;
  if (takesText(context, target, source)) return valueOperand(call, basic("int"));
  const from = belongsTo(source.type, "string") ? byteType : sliceElement(context, source, "copy");
  if (!from) return undefined;
  if (identical(to, from)) return valueOperand(call, basic("int"));
  const message = words`invalid copy: arguments ${target} and ${source} have different element types ${to} and ${from}`;
  return report(context, target, message, words`copy does not convert ${from} to ${to}. Use a loop.`);
}

export function checkLength(
  context: Context,
  call: Call,
  name: "len" | "cap",
  operand: Operand,
  hasCall: boolean,
): Operand | undefined {
  const { type, value } = operand;
  const hasLength = (specific: Type): boolean => {
    const { kind } = throughArrayPointer(specific);
    return (
      kind === "array" || kind === "slice" || (name === "len" && (kind === "map" || belongsTo(specific, "string")))
    );
  };
  if (isInvalid(underlying(type))) return undefined;
  if (!everySpecificType(type, hasLength)) {
    const explanation = `${name} works on ${name === "len" ? "strings, maps, " : ""}arrays and slices.`;
    return report(context, operand, words`invalid argument: ${operand} for built-in ${name}`, explanation);
  }
  const shape = throughArrayPointer(type);
  const length =
    value?.kind === "string" ? value.value.length : shape.kind === "array" && !hasCall ? shape.length : undefined;
  return length === undefined
    ? withoutValue(call, basic("int"), operand)
    : constantOperand(call, basic("int"), integerConstant(length));
}

function isSliceOrMap(type: Type): boolean {
  return ["slice", "map"].includes(underlying(type).kind);
}

export function checkClear(context: Context, operand: Operand): Operand | undefined {
  if (everySpecificType(operand.type, isSliceOrMap)) return operand;
  const message = words`invalid argument: cannot clear ${operand}: argument must be (or constrained by) map or slice`;
  return report(context, operand, message, "clear works on maps and slices.");
}

export function checkDelete(context: Context, map: Operand, key: Operand): Operand | undefined {
  const refuse = (problem: string): undefined =>
    report(context, map, `invalid argument: ${problem}`, "delete removes a key from a map.");
  const shapes = specificTypes(map.type).map(underlying);
  if (shapes.length === 0 || !shapes.every((shape) => shape.kind === "map")) return refuse(words`${map} is not a map`);
  if (!shapes.every((shape) => identical(shape.key, shapes[0].key)))
    return refuse(words`maps of ${map} must have identical key types`);
  return assign(context, key, shapes[0].key, "argument to delete");
}

export function checkMake(context: Context, call: Call): Operand | undefined {
  const [written, ...sizeNodes] = call.arguments;
  const type = resolveValueType(context, written);
  if (isInvalid(type)) return undefined;
  const usage = "Write make([]T, length), make([]T, length, capacity) or make(map[K]V).";
  const shape = commonShape(type);
  if (!shape || !isSliceOrMap(shape)) {
    const cause = specificTypes(type).every(isSliceOrMap)
      ? whyNoCommonShape(type)
      : "type must be slice, map, or channel";
    return report(context, written, words`invalid argument: cannot make ${written}: ${cause}`, usage);
  }
  const least = shape.kind === "slice" ? 2 : 1;
  const count = call.arguments.length;
  if (count < least || count > least + 1) {
    return report(
      context,
      call,
      words`invalid operation: ${call} expects ${least} or ${least + 1} arguments; found ${count}`,
      usage,
    );
  }
  const [length, capacity] = sizeNodes.map((node) => checkIndexValue(context, node, Infinity));
  if (typeof length === "number" && typeof capacity === "number" && length > capacity) {
    report(context, sizeNodes[0], "invalid argument: length and capacity swapped", usage);
  }
  return valueOperand(call, type);
}
