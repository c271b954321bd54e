import type { Expression } from "../syntax/tree.ts";
import type { Context } from "./context.ts";
import { identical } from "./identity.ts";
import { whyNotImplements } from "./implements.ts";
import type { Operand } from "./operand.ts";
import { report, words } from "./problems.ts";
import {
  belongsTo,
  defaultType,
  hasName,
  isGeneric,
  isInterface,
  isInvalid,
  isPointerToInterface,
  isUntyped,
  NUMERIC,
  withAlias,
} from "./type-classes.ts";
import { specificTypes } from "./type-sets.ts";
import { type Type, underlying } from "./types.ts";
import { explainRefusal, misfitOf, tryGivingType, untypedAs } from "./untyped.ts";

/** Why something is not allowed: "" when Go gives no reason, and undefined when it is allowed. */
export type Objection = string | undefined;

/** The first objection to any of a type parameter's types, under a heading. */
export function objectionToAny(
  type: Type,
  objectionTo: (specific: Type) => Objection,
  heading: (specific: Type) => string,
): Objection {
  const types = specificTypes(type);
  for (const specific of types) {
    const objection = objectionTo(specific);
    if (objection !== undefined) return [heading(specific), objection].filter(Boolean).join("\n\t");
  }
  return types.length === 0 ? "" : undefined;
}

/** https://go.dev/ref/spec#Assignability */
export function whyNotAssignable(context: Context, operand: Operand, to: Type): Objection {
  const from = operand.type;
  if (isInvalid(to) || identical(from, to)) return undefined;
  if (isUntyped(from)) return untypedAs(context, operand, to) ? undefined : "";
  if ((!hasName(from) || !hasName(to)) && identical(underlying(from), underlying(to))) return undefined;
  if (isInterface(to) || isPointerToInterface(to)) {
    const objection = whyNotImplements(withAlias(from, undefined), withAlias(to, undefined), "implement", operand.node);
    if (objection === undefined || from.kind !== "parameter") return objection;
  }
  if (isInterface(from) && !whyNotImplements(to, from, "implement", operand.node)) return "need type assertion";
  if (to.kind === "parameter" && !hasName(from)) {
    return objectionToAny(
      to,
      (type) => whyNotAssignable(context, operand, type),
      (type) => words`cannot assign ${from} to ${type} (in ${to})`,
    );
  }
  if (from.kind === "parameter" && !hasName(to)) {
    return objectionToAny(
      from,
      (type) => whyNotAssignable(context, { ...operand, type }, to),
      (type) => words`cannot assign ${type} (in ${from}) to ${to}`,
    );
  }
  return "";
}

export function isAssignable(context: Context, operand: Operand, to: Type): boolean {
  return whyNotAssignable(context, operand, to) === undefined;
}

/** Such as "assignment", or the function to which a value is passed. */
export type Purpose = string | Expression;

/** Checks that an operand can be stored in a type, or in its default type if none is given. */
export function assign(
  context: Context,
  operand: Operand | undefined,
  to: Type | undefined,
  purpose: Purpose,
): Operand | undefined {
  if (!operand) return undefined;
  const place = (): string => (typeof purpose === "string" ? purpose : words`argument to ${purpose}`);
  if (operand.mode === "nil" && !to) {
    return report(
      context,
      operand,
      `use of untyped nil in ${place()}`,
      "nil has no type of its own, and nothing here gives it one.",
    );
  }
  const takesDefault = !to || (isInterface(to) && operand.mode !== "nil");
  const wanted = takesDefault ? defaultType(operand.type) : to;
  const typed = tryGivingType(context, operand, wanted);
  if (!typed) {
    const misfit = misfitOf(operand.type, wanted);
    return report(
      context,
      operand,
      words`cannot use ${operand} as ${wanted} value in ${place()}${misfit === "mismatched" ? "" : ` (${misfit})`}`,
      (takesDefault ? words`Nothing here asks for a type, so the constant becomes ${wanted}. ` : "") +
        explainRefusal(context, operand, wanted),
    );
  }
  if (isGeneric(typed.type)) {
    const message = words`cannot use generic function ${typed} without instantiation in ${place()}`;
    return report(context, typed, message, "A generic function needs its type arguments, as in f[int].");
  }
  const objection = to && whyNotAssignable(context, typed, to);
  if (!to || objection === undefined) return typed;
  const message = words`cannot use ${typed} as ${to} value in ${place()}${objection && `: ${objection}`}`;
  return report(context, typed, message, explainUnassignable(typed, to));
}

function explainUnassignable({ node, type }: Operand, to: Type): string {
  if (isInterface(to))
    return words`A value fits ${to} only if it has all of that interface's methods, and ${type} does not.`;
  const start = words`${node} has type ${type}, but ${to} is needed here.`;
  if (isInterface(type))
    return words`${start} An assertion such as ${node}.(${to}) takes the value out of an interface.`;
  const areNumbers = belongsTo(type, ...NUMERIC) && belongsTo(to, ...NUMERIC);
  return areNumbers ? words`${start} Go never converts a number by itself: write ${to}(${node}).` : start;
}
