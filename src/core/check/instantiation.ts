import type { Span } from "../syntax/source.ts";
import type { Call, Expression, Index } from "../syntax/tree.ts";
import { type Context, postpone } from "./context.ts";
import { whyNotImplements } from "./implements.ts";
import { type Equation, infer } from "./inference.ts";
import { type Operand, valueOperand } from "./operand.ts";
import { counted, pivotOf, report, words } from "./problems.ts";
import { mappingOf, substitute, substituteSignature } from "./substitute.ts";
import { isGeneric, isInterface, isInvalid } from "./type-classes.ts";
import { resolveValueType } from "./type-expressions.ts";
import { constraintOf } from "./type-sets.ts";
import { type Signature, type Type, type TypeParameter, underlying } from "./types.ts";

// https://go.dev/ref/spec#Instantiations

/** Where a value is going. A generic function takes its type arguments from there. */
export interface Destination {
  readonly type: Type;
  readonly name: string | Expression;
}

const CANNOT_INFER =
  "Go works out the type arguments from the values given, and here no one choice fits. Convert a value, or write them out, as in f[float64].";

export function resolveTypeArguments(context: Context, node: Index): Type[] | undefined {
  const types = node.indices.map((index) => resolveValueType(context, index));
  return types.some(isInvalid) ? undefined : types;
}

export function checkConstraints(
  context: Context,
  parameters: readonly TypeParameter[],
  types: readonly Type[],
  placeOf: (index: number) => Span,
): void {
  const mapping = mappingOf(parameters, types);
  for (const [index, parameter] of parameters.entries()) {
    const [argument, at] = [types[index], placeOf(index)];
    const constraint = isInterface(parameter.constraint) ? parameter.constraint : constraintOf(parameter);
    const objection = whyNotImplements(argument, substitute(constraint, mapping), "satisfy", at);
    if (objection) {
      report(
        context,
        at,
        objection,
        words`${parameter} must meet the constraint ${parameter.constraint}, and ${argument} does not.`,
      );
      return;
    }
    context.state.instantiations.push({ parameter, argument, at });
  }
}

/** `f[int]`, which stays generic if it leaves some type arguments out. */
export function applyTypeArguments(context: Context, node: Index, signature: Signature): Operand | undefined {
  const types = resolveTypeArguments(context, node);
  const wanted = signature.typeParameters.length;
  if (!types) return undefined;
  if (types.length > wanted) {
    const explanation = `This function has ${counted(wanted, "type parameter")}.`;
    return report(context, node.indices[wanted], `got ${types.length} type arguments but want ${wanted}`, explanation);
  }
  if (types.length < wanted) return { ...valueOperand(node, signature), typeArguments: types };
  return valueOperand(node, instantiateFunction(context, node, node, signature, types));
}

function instantiateFunction(
  context: Context,
  node: Expression,
  at: Span,
  generic: Signature,
  types: readonly Type[],
): Signature {
  const { facts, typeArguments } = context.state;
  const type = { ...substituteSignature(generic, mappingOf(generic.typeParameters, types)), typeParameters: [] };
  const written = node.kind === "index" ? node.indices : [];
  const named = node.kind === "index" ? node.operand : node;
  const name = named.kind === "selector" ? named.name : named;
  facts.set(node, { type }).set(named, { type });
  if (name.kind === "identifier") typeArguments.set(name, types);
  postpone(context, () => checkConstraints(context, generic.typeParameters, types, (index) => written.at(index) ?? at));
  return type;
}

/** A generic function with type parameters of its own, since it may be calling itself or be passed twice. */
interface FreshFunction {
  readonly generic: Signature;
  readonly unknowns: readonly TypeParameter[];
  readonly written: readonly (Type | undefined)[];
  readonly rename: (type: Type) => Type;
}

function freshFunction(operand: Operand | undefined): FreshFunction | undefined {
  if (operand?.type.kind !== "signature" || !isGeneric(operand.type)) return undefined;
  const generic = operand.type;
  const unknowns = generic.typeParameters.map((parameter) => ({ ...parameter }));
  const mapping = mappingOf(generic.typeParameters, unknowns);
  const rename = (type: Type): Type => substitute(type, mapping);
  for (const unknown of unknowns) unknown.constraint = rename(unknown.constraint);
  return { generic, unknowns, written: unknowns.map((_, index) => operand.typeArguments?.at(index)), rename };
}

export function requireInstance(
  context: Context,
  operand: Operand | undefined,
  destination?: Destination,
): Operand | undefined {
  if (!operand || !isGeneric(operand.type)) return operand;
  const { node } = operand;
  const fresh = freshFunction(operand);
  const wanted = destination && underlying(destination.type);
  if (!fresh || (wanted?.kind !== "signature" && !operand.typeArguments)) {
    const message = words`cannot use generic ${fresh ? "function" : "type"} ${node} without instantiation`;
    return report(context, node, message, words`${node} needs its type arguments here, as in ${node}[int].`);
  }
  const at = pivotOf(context, node);
  const equations: Equation[] = [];
  if (destination && wanted?.kind === "signature") {
    const place: Expression = { kind: "identifier", name: words`${destination.name}`, start: at.start, end: at.end };
    equations.push({
      parameter: fresh.rename({ ...fresh.generic, typeParameters: [] }),
      argument: valueOperand(place, wanted),
      isReversed: true,
    });
  }
  const types = infer(context, at, fresh.unknowns, fresh.written, equations);
  if (!Array.isArray(types)) return report(context, types.at, types.message, CANNOT_INFER);
  return valueOperand(node, instantiateFunction(context, node, at, fresh.generic, types));
}

/** Instantiates the callee and the arguments, any of which may be generic functions. Undefined on failure. */
export function instantiateCall(
  context: Context,
  call: Call,
  callee: Operand,
  parameterTypes: readonly Type[],
  values: readonly (Operand | undefined)[],
): { signature?: Signature; values: readonly (Operand | undefined)[] } | undefined {
  const own = freshFunction(callee);
  const passed = values.map(freshFunction);
  const functions = [own, ...passed].filter((fresh) => fresh !== undefined);
  if (functions.length === 0) return { values };
  if (!values.every((value) => value !== undefined)) return undefined;

  const at = pivotOf(context, call);
  const equations = values.map((value, index) => ({
    parameter: own?.rename(parameterTypes[index]) ?? parameterTypes[index],
    argument: passed[index] ? { ...value, type: passed[index].rename(value.type) } : value,
  }));
  const unknowns = functions.flatMap((fresh) => fresh.unknowns);
  const types = infer(
    context,
    at,
    unknowns,
    functions.flatMap((fresh) => fresh.written),
    equations,
  );
  if (!Array.isArray(types))
    return report(context, types.at, words`in call to ${call.callee}, ${types.message}`, CANNOT_INFER);
  const finish = (node: Expression, fresh: FreshFunction): Signature =>
    instantiateFunction(context, node, at, fresh.generic, types.splice(0, fresh.unknowns.length));
  return {
    signature: own && finish(callee.node, own),
    values: values.map((value, index) =>
      passed[index] ? valueOperand(value.node, finish(value.node, passed[index])) : value,
    ),
  };
}
