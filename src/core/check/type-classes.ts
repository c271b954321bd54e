import { basicNameOf } from "./numeric.ts";
import { everySpecificType } from "./type-sets.ts";
import { basic, type BasicName, type BasicType, type Type, underlying, type UnderlyingType } from "./types.ts";
import { runeType } from "./universe.ts";

export type Category = "boolean" | "integer" | "float" | "complex" | "string";

export const NUMERIC: readonly Category[] = ["integer", "float", "complex"];
export const ORDERED: readonly Category[] = ["integer", "float", "string"];

const CATEGORIES: Partial<Record<BasicName, Category>> = {
  bool: "boolean",
  "untyped bool": "boolean",
  string: "string",
  "untyped string": "string",
  float32: "float",
  float64: "float",
  "untyped float": "float",
  complex64: "complex",
  complex128: "complex",
  "untyped complex": "complex",
};

/** Undefined for a type that no constant can have, a type parameter included. */
export function categoryOf(type: Type): Category | undefined {
  const name = basicNameOf(type);
  return name === "invalid" || name === "untyped nil" || name === "unsafe.Pointer"
    ? undefined
    : (CATEGORIES[name] ?? "integer");
}

/** A type parameter belongs if all its types do. */
export function belongsTo(type: Type, ...categories: readonly Category[]): boolean {
  return everySpecificType(type, (specific) => {
    const category = categoryOf(specific);
    return category !== undefined && categories.includes(category);
  });
}

/** The type of a package-level entity until its declaration has been checked. */
export const undeterminedType: BasicType = { kind: "basic", name: "invalid" };

export function isInvalid(type: Type): boolean {
  return type.kind === "basic" && type.name === "invalid";
}

export function isUntyped(type: Type): type is BasicType & { name: `untyped ${string}` } {
  return type.kind === "basic" && type.name.startsWith("untyped");
}

export function isUnsafePointer(type: Type): boolean {
  return basicNameOf(type) === "unsafe.Pointer";
}

export function isInterface(type: Type): boolean {
  return underlying(type).kind === "interface";
}

export function isPointerToInterface(type: Type): boolean {
  const shape = underlying(type);
  return shape.kind === "pointer" && (isInterface(shape.element) || shape.element.kind === "parameter");
}

export function isGeneric(type: Type): boolean {
  return (type.kind === "named" || type.kind === "signature") && type.typeParameters.length > 0;
}

export function hasName(type: Type): boolean {
  return type.kind === "basic" || type.kind === "named" || type.kind === "parameter";
}

export function hasNil(type: Type): boolean {
  return everySpecificType(
    type,
    (specific) =>
      isUnsafePointer(specific) ||
      ["slice", "pointer", "signature", "map", "interface"].includes(underlying(specific).kind),
  );
}

export function isSliceOf(type: Type, ...elements: readonly BasicName[]): boolean {
  const shape = underlying(type);
  return shape.kind === "slice" && elements.includes(basicNameOf(shape.element));
}

/** Indexing, `len` and `range` treat a pointer to an array as the array. */
export function throughArrayPointer(type: Type): UnderlyingType {
  const shape = underlying(type);
  const element = shape.kind === "pointer" ? underlying(shape.element) : shape;
  return element.kind === "array" ? element : shape;
}

export function withAlias<Shape extends Type>(type: Shape, alias: string | undefined): Shape {
  if (type.kind === "named" || type.kind === "parameter" || type.kind === "tuple" || type.alias === alias) return type;
  // Spreading would force an interface's type set too early.
  const properties = { ...Object.getOwnPropertyDescriptors(type), alias: { value: alias, enumerable: true } };
  return Object.defineProperties({}, properties) as Shape;
}

const DEFAULT_NAMES: Partial<Record<BasicName, BasicName>> = {
  "untyped bool": "bool",
  "untyped int": "int",
  "untyped float": "float64",
  "untyped complex": "complex128",
  "untyped string": "string",
};

export function defaultType(type: Type): Type {
  if (type.kind !== "basic") return type;
  const name = DEFAULT_NAMES[type.name];
  return name ? basic(name) : type.name === "untyped rune" ? runeType : type;
}

const UNTYPED_NUMBERS: readonly BasicName[] = ["untyped int", "untyped rune", "untyped float", "untyped complex"];

/** The type that two untyped operands share. */
export function widerUntyped(a: Type, b: Type): Type | undefined {
  if (a === b) return a;
  const [first, second] = [a, b].map((type) => UNTYPED_NUMBERS.indexOf(basicNameOf(type)));
  return first < 0 || second < 0 ? undefined : first > second ? a : b;
}
