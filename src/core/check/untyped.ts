import type { Span } from "../syntax/source.ts";
import type { Expression } from "../syntax/tree.ts";
import { isComparison } from "./comparisons.ts";
import type { Constant } from "./constant.ts";
import { isNumber } from "./constant-arithmetic.ts";
import type { Context } from "./context.ts";
import { constantOperand, type Operand } from "./operand.ts";
import { report, words } from "./problems.ts";
import { explainMisfit, represent } from "./representable.ts";
import {
  belongsTo,
  categoryOf,
  defaultType,
  hasNil,
  isInvalid,
  isUntyped,
  NUMERIC,
  widerUntyped,
  withAlias,
} from "./type-classes.ts";
import { everySpecificType, specificTypes } from "./type-sets.ts";
import { type Type, underlying } from "./types.ts";

// An untyped expression is recorded as untyped, and gets its real type once its context is known.

type Misfit = "truncated" | "overflows" | "mismatched";

export function misfitOf(from: Type, to: Type): Misfit {
  if (!belongsTo(from, ...NUMERIC) || to.kind === "parameter" || !belongsTo(to, ...NUMERIC)) return "mismatched";
  return categoryOf(to) === "integer" && categoryOf(from) !== "integer" ? "truncated" : "overflows";
}

/** What an untyped operand would become where a type is wanted. Nothing is recorded. */
export function untypedAs(context: Context, operand: Operand, wanted: Type): Operand | undefined {
  const become = (type: Type | undefined | false): Operand | undefined => (type ? { ...operand, type } : undefined);
  if (isUntyped(wanted)) return become(widerUntyped(operand.type, wanted));
  if (operand.mode === "nil") return become(hasNil(wanted) && wanted);
  const shape = underlying(wanted);
  if (shape.kind === "parameter") {
    return become(everySpecificType(shape, (type) => untypedAs(context, operand, type) !== undefined) && wanted);
  }
  if (shape.kind === "interface") {
    return become(shape.methods.length === 0 && !shape.terms && !shape.comparable && defaultType(operand.type));
  }
  if (operand.mode === "constant" && !operand.value) return become(shape.kind === "basic" && wanted);
  if (operand.value) {
    const value = represent(operand.value, wanted, context.state.target);
    return value && constantOperand(operand.node, wanted, value);
  }
  return become(
    (categoryOf(operand.type) === "boolean" ? belongsTo(wanted, "boolean") : belongsTo(wanted, ...NUMERIC)) && wanted,
  );
}

/** Gives an untyped operand a type, if it can have it. Reporting a refusal is left to the caller. */
export function tryGivingType(context: Context, operand: Operand, wanted: Type): Operand | undefined {
  if (!isUntyped(operand.type) || isInvalid(wanted)) return operand;
  const result = untypedAs(context, operand, wanted);
  if (result && operand.value && underlying(wanted).kind === "interface")
    return giveType(context, operand, result.type);
  recordFit(context, operand.node, operand, wanted, result?.value);
  if (result?.value) recordConstant(context, result);
  else if (result && result.mode !== "nil") settle(context, operand.node, result.type);
  return result;
}

export function giveType(context: Context, operand: Operand, wanted: Type): Operand | undefined {
  return tryGivingType(context, operand, wanted) ?? reportMisfit(context, operand, wanted);
}

export function reportMisfit(context: Context, operand: Operand, wanted: Type): undefined {
  const shape = withAlias(underlying(wanted), undefined);
  if (shape.kind === "interface" && untypedAs(context, operand, wanted)) return undefined;
  const message = {
    truncated: words`${operand} truncated to ${shape}`,
    overflows: words`${operand} overflows ${shape}`,
    mismatched: words`cannot convert ${operand} to type ${shape}`,
  }[misfitOf(operand.type, wanted)];
  return report(context, operand, message, explainRefusal(context, operand, wanted));
}

export function explainRefusal(context: Context, operand: Operand, wanted: Type): string {
  if (operand.mode === "nil") {
    return words`Only pointers, slices, maps, functions and interfaces can be nil, and ${wanted} is none of these.`;
  }
  if (!operand.value) return words`${operand.node} is ${defaultType(operand.type)}, but ${wanted} is needed here.`;
  const culprit = specificTypes(wanted).find((type) => !untypedAs(context, operand, type)) ?? wanted;
  const start = culprit === wanted ? "" : words`${wanted} might be ${culprit}. `;
  return start + explainMisfit(operand.value, culprit, context.state.target);
}

export function recordFit(
  context: Context,
  { start, end }: Span,
  from: Operand,
  type: Type,
  stored: Constant | undefined,
): void {
  if (!from.value || !isNumber(from.value) || isUntyped(type) || type.kind === "parameter") return;
  if (!belongsTo(type, ...NUMERIC)) return;
  const source = { span: { start: from.node.start, end: from.node.end }, type: from.type, value: from.value };
  context.state.constantEvents.push({ kind: "fit", span: { start, end }, from: source, type, stored });
}

export function recordConstant(context: Context, operand: Operand): void {
  const { node, type, value } = operand;
  context.state.facts.set(node, { type, constant: value });
  if (node.kind === "parenthesized") recordConstant(context, { ...operand, node: node.inner });
}

/** Hands a type down an untyped expression, as far as the constants and comparisons in it. */
export function settle(context: Context, node: Expression, type: Type): void {
  const { facts, shifted } = context.state;
  const known = facts.get(node);
  const cannotShift = !isUntyped(type) && shifted.delete(node) && !belongsTo(type, "integer");
  if (known && isUntyped(known.type) && known.type !== type && known.type.name !== "untyped nil") {
    if (!known.constant) {
      for (const operand of operandsOfSameType(node)) settle(context, operand, type);
      facts.set(node, { type });
    } else if (cannotShift || !giveType(context, constantOperand(node, known.type, known.constant), type)) {
      // Go objects once more for each pair of parentheses.
      if (node.kind === "parenthesized") settle(context, node.inner, type);
    }
  }
  if (cannotShift) {
    report(
      context,
      node,
      words`invalid operation: shifted operand ${node} (type ${type}) must be integer`,
      words`When the count is not constant, ${node} takes the type that it would have without the shift, here ${type}, and only integers can be shifted. Give it an integer type first, as in int64(${node}).`,
    );
  }
}

function operandsOfSameType(node: Expression): Expression[] {
  if (node.kind === "parenthesized") return [node.inner];
  if (node.kind === "unary") return [node.operand];
  if (node.kind !== "binary" || isComparison(node.operator)) return [];
  return node.operator === "<<" || node.operator === ">>" ? [node.left] : [node.left, node.right];
}
