import type { FunctionEntity } from "../check/entities.ts";
import { basic, type NamedType, type Parameter } from "../check/types.ts";
import type { FunctionDeclaration } from "../syntax/tree.ts";

/** The dynamic types of `runtime.Error`. A value of one is its whole message. */
export type FaultName = "errorString" | "boundsError" | "plainError" | "TypeAssertionError" | "PanicNilError";

/** Not an import path, so that these types are kept apart from the library's `runtime`. */
export const FAULT_PACKAGE = "runtime faults";

const types = new Map<FaultName, NamedType>();

function method(typeName: string, name: string, results: Parameter[]): FunctionEntity {
  const nowhere = { start: 0, end: 0 };
  const declaration: FunctionDeclaration = {
    ...nowhere,
    kind: "function",
    name: { ...nowhere, kind: "identifier", name },
    receiver: undefined,
    typeParameters: [],
    type: { ...nowhere, kind: "function-type", parameters: [], results: [] },
    body: undefined,
    noInline: false,
  };
  return {
    kind: "function",
    name,
    packagePath: FAULT_PACKAGE,
    declaredAt: undefined,
    declaration,
    type: { kind: "signature", typeParameters: [], parameters: [], results, variadic: false },
    receiver: { typeName, isPointer: false, typeParameters: [] },
  };
}

export function faultType(name: FaultName): NamedType {
  let type = types.get(name);
  if (!type) {
    type = {
      kind: "named",
      name,
      packagePath: FAULT_PACKAGE,
      // Go's exported ones are pointers, and %T shows that.
      packageName: /^[A-Z]/.test(name) ? "*runtime" : "runtime",
      underlying: basic("string"),
      methods: [method(name, "Error", [{ name: "", type: basic("string") }]), method(name, "RuntimeError", [])],
      typeParameters: [],
      typeArguments: [],
    };
    types.set(name, type);
  }
  return type;
}
