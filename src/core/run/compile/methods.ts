import type { FunctionEntity } from "../../check/entities.ts";
import { lookupMember, type Member } from "../../check/members.ts";
import { type Signature, type Type, underlying } from "../../check/types.ts";
import { copier, load, pointerTo } from "../aggregates.ts";
import { faultPanic, type GoPanic, nilDereference } from "../panics.ts";
import { runtimeTypeName } from "../type-names.ts";
import { copyingShadows } from "../trace/instrument-copies.ts";
import type { Boxed, Closure, Value } from "../values.ts";
import type { Run } from "./context.ts";
import { cellsOf, follow } from "./places.ts";
import { enterer, invoker, routineOf } from "./routines.ts";

export type Invoke = Closure["invoke"];
export type MethodMember = Exclude<Member, { kind: "field" }>;

export interface Method {
  readonly signature: Signature;
  /** Makes, from a value of the type that was looked in, the receiver that `invoke` takes first. */
  readonly receiverOf: (value: Value) => Value;
  readonly invoke: Invoke;
  /** The same, but one of the program's own methods is only entered. */
  readonly descend: Invoke;
  /** It takes a pointer that the value cannot give, so it is not in the type's method set. */
  readonly needsAddress: boolean;
  /** For a method that takes a value, when an interface holds a nil pointer to that value's type. */
  readonly nilReceiverPanic?: () => GoPanic;
}

export function invokerOf(run: Run, entity: FunctionEntity, typeArguments: readonly Type[]): Invoke {
  if (entity.packagePath === "main") return invoker(run, routineOf(run, entity, typeArguments));
  const native = run.libraries.native(entity, typeArguments);
  return (values) => native(...values) ?? null;
}

function embeddedType(type: Type, path: readonly number[]): Type {
  return path.reduce((outer: Type, index) => {
    const shape = underlying(outer);
    const struct = shape.kind === "pointer" ? underlying(shape.element) : shape;
    if (struct.kind !== "struct") throw new Error(`a ${struct.kind} has no fields`);
    return struct.fields[index].type;
  }, type);
}

function receiverAdapter(run: Run, type: Type, member: MethodMember): Method["receiverOf"] {
  const { path } = member;
  const reached = embeddedType(type, path);
  if (member.kind === "interface-method") return (value) => cellsOf(follow(value, path));
  const { receiverType } = member;
  const isPointer = underlying(reached).kind === "pointer";
  if (!member.method.receiver?.isPointer) {
    const copy = copyingShadows(run, copier(receiverType));
    return (value) => copy(isPointer ? load(follow(value, path), receiverType) : follow(value, path));
  }
  if (isPointer || path.length === 0) return (value) => follow(value, path);
  const outer = path.slice(0, -1);
  return (value) => pointerTo(cellsOf(follow(value, outer)), path[path.length - 1], receiverType);
}

export function methodOf(run: Run, type: Type, name: string, member: MethodMember): Method {
  const { signature } = member;
  const receiverOf = receiverAdapter(run, type, member);
  if (member.kind === "interface-method")
    return {
      signature,
      receiverOf,
      invoke: dispatcher(run, name, "invoke"),
      descend: dispatcher(run, name, "descend"),
      needsAddress: false,
    };
  const invoke = invokerOf(run, member.method, member.receiverType.typeArguments);
  const isOwn = member.method.packagePath === "main";
  const descend = isOwn ? enterer(run, routineOf(run, member.method, member.receiverType.typeArguments)) : invoke;
  const takesPointer = member.method.receiver?.isPointer === true;
  const { receiverType, path, indirect } = member;
  const nilReceiverPanic = (): GoPanic =>
    faultPanic(
      `value method ${runtimeTypeName(receiverType)}.${name} called using nil *${receiverType.name} pointer`,
      "plainError",
    );
  const isDereferenced = !takesPointer && indirect && path.length === 0;
  return {
    signature,
    receiverOf,
    invoke,
    descend,
    needsAddress: takesPointer && !indirect,
    ...(isDereferenced && { nilReceiverPanic }),
  };
}

/** Finds methods of one name by dynamic type, and remembers them. */
export function methodFinder(run: Run, name: string): (type: Type) => Method | undefined {
  const found = new WeakMap<Type, Method | undefined>();
  return (type) => {
    if (!found.has(type)) {
      const named = type.kind === "pointer" ? type.element : type;
      const member = lookupMember(type, name, named.kind === "named" ? named.packagePath : "main");
      const method = member && member.kind !== "field" ? methodOf(run, type, name, member) : undefined;
      found.set(type, method?.needsAddress ? undefined : method);
    }
    return found.get(type);
  };
}

/** Calls the method of whatever the interface in the first place holds. */
function dispatcher(run: Run, name: string, how: "invoke" | "descend"): Invoke {
  const find = methodFinder(run, name);
  return (values) => {
    const boxed = values[0] as Boxed | null;
    const method = boxed && find(boxed.type);
    if (!boxed || !method) throw nilDereference();
    if (boxed.value === null && method.nilReceiverPanic) throw method.nilReceiverPanic();
    values[0] = method.receiverOf(boxed.value);
    return method[how](values);
  };
}
