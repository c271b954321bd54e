import type { Call } from "../syntax/tree.ts";
import { assign } from "./assignability.ts";
import { checkBuiltinCall } from "./builtins.ts";
import type { Context } from "./context.ts";
import { checkConversion } from "./conversions.ts";
import { checkAnything, checkLoosely, checkValues, requireSingle } from "./expressions.ts";
import { identical } from "./identity.ts";
import { instantiateCall, requireInstance } from "./instantiation.ts";
import { type Operand, valueOperand } from "./operand.ts";
import { counted, report, words } from "./problems.ts";
import { findPart } from "./substitute.ts";
import { belongsTo, isInvalid, isUntyped, NUMERIC } from "./type-classes.ts";
import { commonShape, specificTypes } from "./type-sets.ts";
import { typeText } from "./type-text.ts";
import { type Signature, type Type, underlying } from "./types.ts";

/** https://go.dev/ref/spec#Calls */
export function checkCall(context: Context, node: Call): Operand | undefined {
  const callee = requireSingle(context, checkAnything(context, node.callee));
  if (!callee) {
    checkLoosely(context, node.arguments);
    return undefined;
  }
  if (callee.mode === "type") return requireInstance(context, callee) && checkConversion(context, node, callee.type);
  if (callee.builtin) {
    const result = checkBuiltinCall(context, node, callee.builtin.name);
    if (result && !result.value) context.state.callCount++;
    return result;
  }
  const declared = commonShape(callee.type);
  if (declared?.kind !== "signature") {
    const culprit = specificTypes(callee.type).find((type) => underlying(type).kind !== "signature");
    const cause = culprit ? words`${culprit} is not a function` : whyNoCommonShape(callee.type);
    const explanation =
      "Only a function can be called. A variable may be hiding one of the same name, or a * may be missing.";
    return report(context, callee, words`invalid operation: cannot call ${callee}: ${cause}`, explanation);
  }
  const { results, typeParameters } = passArguments(
    context,
    node,
    callee,
    declared,
    checkValues(context, node.arguments, checkAnything),
  );
  context.state.callCount++;
  const types = results.map((result) => result.type);
  const type: Type =
    types.length === 1 ? types[0] : { kind: "tuple", types, names: results.map((result) => result.name) };
  const isUninferred = typeParameters.some((parameter) => findPart(type, (part) => part === parameter));
  if (isUninferred) return undefined;
  return types.length === 0 ? { mode: "no value", node, type } : valueOperand(node, type);
}

export function whyNoCommonShape(type: Type): string {
  const types = specificTypes(type);
  const odd = types.find((other) => !identical(underlying(other), underlying(types[0])));
  return odd ? words`${types[0]} and ${odd} have different underlying types` : "no specific type";
}

/** Returns the signature, instantiated if that was possible. */
export function passArguments(
  context: Context,
  call: Call,
  callee: Operand,
  declared: Signature,
  values: readonly (Operand | undefined)[],
): Signature {
  if (!checkCount(context, call, declared, values)) return declared;
  const parameterTypes = ({ parameters, variadic }: Signature): Type[] =>
    values.map((_, index) => {
      const { type } = parameters[Math.min(index, parameters.length - 1)];
      return variadic && !call.spread && index >= parameters.length - 1 && type.kind === "slice" ? type.element : type;
    });
  const instance = instantiateCall(context, call, { ...callee, type: declared }, parameterTypes(declared), values);
  if (!instance) return declared;
  const signature = instance.signature ?? declared;
  parameterTypes(signature).forEach((type, index) => assign(context, instance.values[index], type, call.callee));
  return signature;
}

function checkCount(
  context: Context,
  call: Call,
  { parameters, variadic }: Signature,
  values: readonly (Operand | undefined)[],
): boolean {
  const nodes = call.arguments;
  if (call.spread && (!variadic || values.length > nodes.length)) {
    const what = variadic
      ? words`with ${values.length}-valued ${nodes[0]}`
      : words`in call to non-variadic ${call.callee}`;
    report(
      context,
      call,
      `cannot use ... ${what}`,
      "... passes one slice to a final parameter that is declared with ... itself.",
    );
    return false;
  }
  const isOpen = variadic && !call.spread;
  const needed = parameters.length - (isOpen ? 1 : 0);
  if (isOpen ? values.length >= needed : values.length === needed) return true;
  const isTooMany = values.length > needed;
  const have = typesSummary(values.map((value) => value?.type)).replace(/\)$/, call.spread ? "...)" : ")");
  const want = typesSummary(
    parameters.map((parameter) => parameter.type),
    variadic,
  );
  report(
    context,
    (isTooMany ? nodes.at(needed) : undefined) ?? nodes.at(-1) ?? call,
    words`${isTooMany ? "too many" : "not enough"} arguments in call to ${call.callee}\n\thave ${have}\n\twant ${want}`,
    words`${call.callee} takes ${isOpen ? "at least " : ""}${counted(needed, "argument")}, and this call gives ${values.length}.`,
  );
  return false;
}

export function typesSummary(types: readonly (Type | undefined)[], variadic = false): string {
  const texts = types.map((type, index) => {
    if (!type || isInvalid(type)) return "unknown type";
    if (variadic && index === types.length - 1 && type.kind === "slice") return `...${typeText(type.element)}`;
    if (!isUntyped(type)) return typeText(type);
    return belongsTo(type, ...NUMERIC) ? "number" : type.name.replace("untyped ", "");
  });
  return `(${texts.join(", ")})`;
}
