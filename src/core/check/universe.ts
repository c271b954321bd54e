import type { BuiltinName, CheckedPackage, Entity } from "./entities.ts";
import {
  basic,
  type BasicName,
  type BasicType,
  emptyInterface,
  invalidType,
  type NamedType,
  type Type,
  type UnderlyingType,
} from "./types.ts";

// https://go.dev/ref/spec#Predeclared_identifiers

function predeclaredType(name: string, underlying: UnderlyingType): NamedType {
  return {
    kind: "named",
    name,
    packagePath: "",
    packageName: "",
    underlying,
    methods: [],
    typeParameters: [],
    typeArguments: [],
  };
}

export const byteType: BasicType = { kind: "basic", name: "uint8", spelling: "byte" };
export const runeType: BasicType = { kind: "basic", name: "int32", spelling: "rune" };

const errorType: NamedType = /* @__PURE__ */ predeclaredType("error", {
  kind: "interface",
  methods: [
    {
      name: "Error",
      signature: {
        kind: "signature",
        typeParameters: [],
        parameters: [],
        results: [{ name: "", type: /* @__PURE__ */ basic("string") }],
        variadic: false,
      },
    },
  ],
});

export const comparableType: NamedType = /* @__PURE__ */ predeclaredType("comparable", {
  kind: "interface",
  methods: [],
  comparable: true,
  spelling: "interface{comparable}",
});

/** The type of a library's private fields. */
export const opaqueType: NamedType = /* @__PURE__ */ predeclaredType("opaque", {
  kind: "pointer",
  element: { kind: "struct", fields: [] },
});

const BASIC_NAMES: readonly BasicName[] = [
  "bool",
  "string",
  "int",
  "int8",
  "int16",
  "int32",
  "int64",
  "uint",
  "uint8",
  "uint16",
  "uint32",
  "uint64",
  "uintptr",
  "float32",
  "float64",
  "complex64",
  "complex128",
];

const BUILTIN_NAMES: readonly BuiltinName[] = [
  "append",
  "cap",
  "clear",
  "close",
  "complex",
  "copy",
  "delete",
  "imag",
  "len",
  "make",
  "max",
  "min",
  "new",
  "panic",
  "print",
  "println",
  "real",
  "recover",
];

function byName(entities: readonly Entity[]): Map<string, Entity> {
  return new Map(entities.map((entity) => [entity.name, entity]));
}

export function predeclaredNames(isLibrary: boolean): Map<string, Entity> {
  const origin = { packagePath: "", declaredAt: undefined };
  const typeName = (name: string, type: Type): Entity => ({ ...origin, kind: "type", name, type });
  const truth = (value: boolean): Entity => ({
    ...origin,
    kind: "constant",
    name: String(value),
    type: basic("untyped bool"),
    value: { kind: "bool", value },
  });
  return byName([
    ...BASIC_NAMES.map((name) => typeName(name, basic(name))),
    ...BUILTIN_NAMES.map((name): Entity => ({ ...origin, kind: "builtin", name })),
    typeName("byte", byteType),
    typeName("rune", runeType),
    typeName("any", emptyInterface),
    typeName("error", errorType),
    typeName("comparable", comparableType),
    ...(isLibrary ? [typeName("opaque", opaqueType)] : []),
    truth(true),
    truth(false),
    { ...origin, kind: "constant", name: "iota", type: invalidType, value: undefined },
    { ...origin, kind: "nil", name: "nil" },
  ]);
}

export function unsafePackage(): { checked: CheckedPackage; missing: ReadonlySet<string> } {
  const names: BuiltinName[] = ["Sizeof", "Alignof", "Offsetof"];
  const origin = { packagePath: "unsafe", declaredAt: undefined };
  const members = byName([
    ...names.map((name): Entity => ({ ...origin, kind: "builtin", name })),
    { ...origin, kind: "type", name: "Pointer", type: basic("unsafe.Pointer") },
  ]);
  return {
    checked: { path: "unsafe", name: "unsafe", members },
    missing: new Set(["Add", "Slice", "SliceData", "String", "StringData"]),
  };
}
