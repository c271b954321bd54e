import type { FunctionEntity } from "../../check/entities.ts";
import { lookupMember } from "../../check/members.ts";
import { type Type, underlying } from "../../check/types.ts";
import type { Identifier, Selector } from "../../syntax/tree.ts";
import { concrete, typeOf } from "../instantiation.ts";
import { CLOSURE_BYTES } from "../memory.ts";
import { Closure, type Value } from "../values.ts";
import { type Context, type Evaluate, factsOf } from "./context.ts";
import { compileExpression, owned } from "./expressions.ts";
import { invokerOf, type Method, type MethodMember, methodOf } from "./methods.ts";
import { compileAddress } from "./places.ts";
import { OwnClosure, routineOf } from "./routines.ts";

export function typeArgumentsAt(context: Context, name: Identifier): Type[] {
  return (context.run.program.typeArguments.get(name) ?? []).map((type) => concrete(context, type));
}

export function compileFunctionValue(context: Context, name: Identifier, entity: FunctionEntity): Evaluate {
  const { run } = context;
  const typeArguments = typeArgumentsAt(context, name);
  const closure =
    entity.packagePath === "main"
      ? new OwnClosure(run, routineOf(run, entity, typeArguments))
      : new Closure(invokerOf(run, entity, typeArguments));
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
  const compiled = compileExpression(context, operand);
  const { evaluate } = compiled;
  const { receiverOf } = method;
  const isPointer = underlying(compiled.type).kind === "pointer";
  if (member.kind !== "interface-method" && member.path.length === 0) {
    if (isPointer === (member.method.receiver?.isPointer === true)) return owned(context, compiled);
  }
  return (frame) => receiverOf(evaluate(frame));
}

export class MethodClosure extends Closure {
  readonly descend: Method["descend"];

  constructor({ invoke, descend }: Method, withReceiver: (values: Value[]) => Value[], captured?: Value[]) {
    super((values) => invoke(withReceiver(values)), captured);
    this.descend = (values) => descend(withReceiver(values));
  }
}

/** `value.Method` or `Type.Method`, when not called at once. */
export function compileMethodValue(context: Context, selector: Selector): Evaluate {
  const selected = methodSelectedBy(context, selector);
  if (!selected) throw new Error(`there is no method ${selector.name.name}`);
  const { method } = selected;
  if (factsOf(context, selector.operand).isType) {
    const closure = new MethodClosure(method, ([value, ...rest]) => [method.receiverOf(value), ...rest]);
    return () => closure;
  }
  const { machine } = context.run;
  const receiver = compileReceiver(context, selector, selected);
  return (frame) => {
    machine.allocate(CLOSURE_BYTES);
    const bound = [receiver(frame)];
    return new MethodClosure(method, (values) => [...bound, ...values], bound);
  };
}
