import type { Call } from "../syntax/tree.ts";
import { assign } from "./assignability.ts";
import { checkAppend, checkClear, checkCopy, checkDelete, checkLength, checkMake } from "./collection-builtins.ts";
import type { Context } from "./context.ts";
import type { BuiltinName } from "./entities.ts";
import { checkLoosely, checkValueOrType, checkValues, requireValue } from "./expressions.ts";
import { checkComplex, checkComplexPart, checkExtreme } from "./number-builtins.ts";
import { type Operand, valueOperand } from "./operand.ts";
import { counted, report, words } from "./problems.ts";
import { requireValueType } from "./type-expressions.ts";
import { emptyInterface } from "./types.ts";
import { checkOffsetof, checkSizeof } from "./unsafe-builtins.ts";

// https://go.dev/ref/spec#Built-in_functions

/** One argument unless listed. */
const ARGUMENT_COUNTS: Partial<Record<BuiltinName, readonly [least: number, most: number]>> = {
  append: [1, Infinity],
  complex: [2, 2],
  copy: [2, 2],
  delete: [2, 2],
  make: [1, Infinity],
  max: [1, Infinity],
  min: [1, Infinity],
  print: [0, Infinity],
  println: [0, Infinity],
  recover: [0, 0],
};

export function checkBuiltinCall(context: Context, call: Call, name: BuiltinName): Operand | undefined {
  if (call.spread && name !== "append") {
    report(
      context,
      call,
      `invalid operation: invalid use of ... with built-in ${name}`,
      "Of the built-in functions, only append takes a slice with ... after it.",
    );
    checkLoosely(context, call.arguments);
    return undefined;
  }
  if (name === "make" || name === "new" || name === "Offsetof") {
    if (!checkCount(context, call, name, call.arguments.length)) return undefined;
    return { make: checkMake, new: checkNew, Offsetof: checkOffsetof }[name](context, call);
  }
  const callsBefore = context.state.callCount;
  const values = checkValues(context, call.arguments);
  if (!values.every((value) => value !== undefined) || !checkCount(context, call, name, values.length))
    return undefined;
  const [first, second] = values;
  const nothing: Operand = { mode: "no value", node: call, type: { kind: "tuple", types: [] } };
  switch (name) {
    case "append":
      return checkAppend(context, call, values);
    case "len":
    case "cap":
      return checkLength(context, call, name, first, context.state.callCount > callsBefore);
    case "clear":
      return checkClear(context, first) && nothing;
    case "close":
      return report(
        context,
        first,
        words`invalid operation: cannot close non-channel ${first}`,
        "close works only on channels.",
      );
    case "complex":
      return checkComplex(context, call, first, second);
    case "real":
    case "imag":
      return checkComplexPart(context, call, name, first);
    case "copy":
      return checkCopy(context, call, first, second);
    case "delete":
      return checkDelete(context, first, second) && nothing;
    case "min":
    case "max":
      return checkExtreme(context, call, name, values);
    case "panic":
      return assign(context, first, emptyInterface, "argument to panic") && nothing;
    case "print":
    case "println":
      return values.every((value) => assign(context, value, undefined, `argument to built-in ${name}`))
        ? nothing
        : undefined;
    case "recover":
      return valueOperand(call, { kind: "interface", methods: [] });
    case "Sizeof":
    case "Alignof":
      return checkSizeof(context, call, name, first);
  }
}

function checkCount(context: Context, call: Call, name: BuiltinName, count: number): boolean {
  const [least, most] = ARGUMENT_COUNTS[name] ?? [1, 1];
  if (count >= least && count <= most) return true;
  report(
    context,
    call,
    words`invalid operation: ${count < least ? "not enough" : "too many"} arguments for ${call} (expected ${least}, found ${count})`,
    `${name} takes ${most > least ? "at least " : ""}${counted(least, "argument")}.`,
  );
  return false;
}

function checkNew(context: Context, call: Call): Operand | undefined {
  let operand = checkValueOrType(context, call.arguments[0]);
  if (operand?.mode === "type") requireValueType(context, operand.node, operand.type);
  else operand = assign(context, requireValue(context, operand), undefined, "argument to new");
  return operand && valueOperand(call, { kind: "pointer", element: operand.type });
}
