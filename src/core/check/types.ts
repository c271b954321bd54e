import type { Span } from "../syntax/source.ts";
import type { FunctionEntity } from "./entities.ts";

// Types are compared with `identical`, never with `===`. An alias is resolved where it is used.

export type IntegerName =
  "int" | "int8" | "int16" | "int32" | "int64" | "uint" | "uint8" | "uint16" | "uint32" | "uint64" | "uintptr";
export type FloatName = "float32" | "float64";
export type ComplexName = "complex64" | "complex128";
export type UntypedName = `untyped ${"bool" | "int" | "rune" | "float" | "complex" | "string" | "nil"}`;
export type BasicName =
  IntegerName | FloatName | ComplexName | "bool" | "string" | "unsafe.Pointer" | UntypedName | "invalid";

interface Aliased {
  /** The name under which the program wrote this type, for compile errors. */
  readonly alias?: string;
}

export interface BasicType extends Aliased {
  readonly kind: "basic";
  readonly name: BasicName;
  /** Compile errors say `byte` and `rune` where the program did. */
  readonly spelling?: string;
}

export interface NamedType {
  readonly kind: "named";
  readonly name: string;
  /** "main" for the reader's types, and "" for `error` and `comparable`. */
  readonly packagePath: string;
  readonly packageName: string;
  /** In an instance, with the type arguments put in. */
  readonly underlying: UnderlyingType;
  /** As declared. Those of an instance are on its origin. */
  readonly methods: FunctionEntity[];
  readonly typeParameters: readonly TypeParameter[];
  /** The generic type of which this is an instance. */
  readonly origin?: NamedType;
  readonly typeArguments: readonly Type[];
  /** For a type declared inside a generic function: that function's type parameters, or what replaced them. */
  readonly outerArguments?: readonly Type[];
}

export interface ArrayType extends Aliased {
  readonly kind: "array";
  readonly length: number;
  readonly element: Type;
}

export interface SliceType extends Aliased {
  readonly kind: "slice";
  readonly element: Type;
}

export interface PointerType extends Aliased {
  readonly kind: "pointer";
  readonly element: Type;
}

export interface MapType extends Aliased {
  readonly kind: "map";
  readonly key: Type;
  readonly element: Type;
}

export interface Field {
  readonly name: string;
  readonly type: Type;
  readonly embedded: boolean;
  /** A Go string; empty when there is none. */
  readonly tag: string;
  readonly packagePath: string;
  readonly declaredAt?: Span;
}

export interface StructType extends Aliased {
  readonly kind: "struct";
  readonly fields: readonly Field[];
}

export interface Parameter {
  /** Empty when unnamed. */
  readonly name: string;
  readonly type: Type;
}

/** A method's signature leaves out its receiver. */
export interface Signature extends Aliased {
  readonly kind: "signature";
  readonly typeParameters: readonly TypeParameter[];
  /** When variadic, the last one has a slice type. */
  readonly parameters: readonly Parameter[];
  readonly results: readonly Parameter[];
  readonly variadic: boolean;
}

export interface InterfaceMethod {
  readonly name: string;
  readonly signature: Signature;
}

export interface Term {
  readonly tilde: boolean;
  readonly type: Type;
}

export interface WrittenInterface {
  readonly methods: readonly InterfaceMethod[];
  /** Each is a union, perhaps of one term. */
  readonly embedded: readonly (readonly Term[])[];
  /** A constraint such as `~int | ~uint`, written without `interface{}`. */
  readonly isImplicit: boolean;
}

export interface InterfaceType extends Aliased {
  readonly kind: "interface";
  /** Embedded ones included, sorted by name. */
  readonly methods: readonly InterfaceMethod[];
  /** The types that a constraint permits; absent when it permits all. */
  readonly terms?: readonly Term[];
  readonly comparable?: boolean;
  /** `any`, where the program said so. */
  readonly spelling?: string;
  /** The literal from which the rest is worked out. */
  readonly written?: WrittenInterface;
}

export interface TypeParameter {
  readonly kind: "parameter";
  readonly name: string;
  constraint: Type;
  /** How compile errors write one that hides a predeclared name. */
  readonly spelling?: string;
  /** Absent in a library. */
  readonly declaredAt?: Span;
}

/** The results of a call that has none or several, or the two values of a comma-ok expression. */
export interface TupleType {
  readonly kind: "tuple";
  readonly types: readonly Type[];
  /** Those of a function's results, which compile errors show. */
  readonly names?: readonly string[];
}

export type Type =
  | BasicType
  | NamedType
  | ArrayType
  | SliceType
  | PointerType
  | MapType
  | StructType
  | Signature
  | InterfaceType
  | TypeParameter
  | TupleType;

export type UnderlyingType = Exclude<Type, NamedType>;

export function underlying(type: Type): UnderlyingType {
  return type.kind === "named" ? type.underlying : type;
}

const basicTypes = new Map<BasicName, BasicType>();

export function basic(name: BasicName): BasicType {
  let type = basicTypes.get(name);
  if (!type) basicTypes.set(name, (type = { kind: "basic", name }));
  return type;
}

export const emptyInterface: InterfaceType = { kind: "interface", methods: [], spelling: "any" };

export const invalidType: BasicType = /* @__PURE__ */ basic("invalid");
