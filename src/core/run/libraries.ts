import type { FunctionEntity, Variable } from "../check/entities.ts";
import { floatBitsOf } from "../check/numeric.ts";
import type { Type } from "../check/types.ts";
import { zeroValue } from "./aggregates.ts";
import { FAULT_PACKAGE } from "./fault-types.ts";
import type { Binding, Host, LibraryPackage } from "./library.ts";
import { nilDereference } from "./panics.ts";
import type { Value } from "./values.ts";

export type NativeCall = (...values: Value[]) => Value | undefined;

/** The library packages of one run, each bound when first used. */
export interface Libraries {
  readonly host: Host;
  native(entity: FunctionEntity, typeArguments: readonly Type[]): NativeCall;
  firstValue(variable: Variable): Value;
}

export function bindLibraries(packages: ReadonlyMap<string, LibraryPackage>, host: Host): Libraries {
  const bound = new Map<string, Readonly<Record<string, Binding>>>();

  function bindingOf(path: string, key: string): Binding | undefined {
    if (!bound.has(path)) bound.set(path, packages.get(path)?.bind(host) ?? {});
    return bound.get(path)?.[key];
  }

  return {
    host,
    native(entity, typeArguments) {
      if (entity.packagePath === FAULT_PACKAGE) return (message) => message;
      const key = entity.receiver ? `${entity.receiver.typeName}.${entity.name}` : entity.name;
      const binding = bindingOf(entity.packagePath, key);
      if (!binding) throw new Error(`${entity.packagePath} declares ${key} and does not bind it`);
      if ("generic" in binding) return binding.generic(typeArguments) as NativeCall;
      const call =
        "keepsNaNs" in binding ? (binding.keepsNaNs as NativeCall) : withPlainFloats(binding as NativeCall, entity);
      return entity.receiver?.isPointer ? guardingNilReceiver(call) : call;
    },
    firstValue({ packagePath, name, type }) {
      const binding = bindingOf(packagePath, name);
      return typeof binding === "function" ? (binding() as Value) : zeroValue(type);
    },
  };
}

function withPlainFloats(call: NativeCall, { type, receiver }: FunctionEntity): NativeCall {
  const floats = type.parameters.flatMap((parameter, at) =>
    floatBitsOf(parameter.type) ? [receiver ? at + 1 : at] : [],
  );
  if (floats.length === 0) return call;
  if (!receiver && floats.length === type.parameters.length) {
    if (floats.length === 1) return (x) => call(Number(x));
    if (floats.length === 2) return (x, y) => call(Number(x), Number(y));
  }
  return (...values) => {
    for (const at of floats) values[at] = Number(values[at]);
    return call(...values);
  };
}

/** Some methods accept a nil receiver. The others trip over it, as Go's do. */
function guardingNilReceiver(call: NativeCall): NativeCall {
  return (...values) => {
    try {
      return call(...values);
    } catch (error) {
      throw values[0] === null && error instanceof TypeError ? nilDereference() : error;
    }
  };
}
