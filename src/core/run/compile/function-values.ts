import type { FunctionEntity } from "../../check/entities.ts";
import { lookupMember } from "../../check/members.ts";
import type { Type } from "../../check/types.ts";
import type { Identifier, Selector } from "../../syntax/tree.ts";
import { CLOSURE_BYTES } from "../memory.ts";
import { Closure } from "../values.ts";
import { concrete, type Context, type Evaluate, factsOf, typeOf } from "./context.ts";
import { compileExpression } from "./expressions.ts";
import { invokerOf, type Method, type MethodMember, methodOf } from "./methods.ts";
import { compileAddress } from "./places.ts";

export function typeArgumentsAt(context: Context, name: Identifier): Type[] {
  return (context.run.program.typeArguments.get(name) ?? []).map((type) => concrete(context, type));
}

export function compileFunctionValue(context: Context, name: Identifier, entity: FunctionEntity): Evaluate {
  const closure = new Closure(invokerOf(context.run, entity, typeArgumentsAt(context, name)));
  return () => closure;
}

export interface SelectedMethod {
  readonly member: MethodMember;
  readonly method: Method;
}

/** Undefined where the selector names a field. */
export function methodSelectedBy(context: Context, { operand, name }: Selector): SelectedMethod | undefined {
  const type = typeOf(context, operand);
  const member = lookupMember(type, name.name, "main");
  return member && member.kind !== "field"
    ? { member, method: methodOf(context.run, type, name.name, member) }
    : undefined;
}

export function compileReceiver(context: Context, { operand }: Selector, { member, method }: SelectedMethod): Evaluate {
  if (method.needsAddress && member.path.length === 0) return compileAddress(context, operand);
  const { evaluate } = compileExpression(context, operand);
  const { receiverOf } = method;
  return (frame) => receiverOf(evaluate(frame));
}

/** `value.Method` or `Type.Method`, when not called at once. */
export function compileMethodValue(context: Context, selector: Selector): Evaluate {
  const selected = methodSelectedBy(context, selector);
  if (!selected) throw new Error(`there is no method ${selector.name.name}`);
  const { invoke, receiverOf } = selected.method;
  if (factsOf(context, selector.operand).isType) {
    const closure = new Closure(([value, ...rest]) => invoke([receiverOf(value), ...rest]));
    return () => closure;
  }
  const { machine } = context.run;
  const receiver = compileReceiver(context, selector, selected);
  return (frame) => {
    machine.allocate(CLOSURE_BYTES);
    const bound = [receiver(frame)];
    return new Closure((values) => invoke([...bound, ...values]), bound);
  };
}
