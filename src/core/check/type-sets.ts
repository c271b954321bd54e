import { identical } from "./identity.ts";
import {
  emptyInterface,
  type InterfaceMethod,
  type InterfaceType,
  type Term,
  type Type,
  type TypeParameter,
  underlying,
  type UnderlyingType,
  type WrittenInterface,
} from "./types.ts";

// https://go.dev/ref/spec#General_interfaces

type TypeSet = Pick<InterfaceType, "methods" | "terms" | "comparable">;

export function byName(a: InterfaceMethod, b: InterfaceMethod): number {
  return a.name < b.name ? -1 : a.name > b.name ? 1 : 0;
}

/** The type set is worked out on first use, since an embedded interface may still be under construction. */
export function interfaceOf(written: WrittenInterface, alias?: string): InterfaceType {
  let known: TypeSet | undefined;
  const typeSet = (): TypeSet => {
    if (!known) {
      known = emptyInterface; // What an interface that embeds itself finds.
      known = typeSetOf(written);
    }
    return known;
  };
  return {
    kind: "interface",
    written,
    alias,
    get methods() {
      return typeSet().methods;
    },
    get terms() {
      return typeSet().terms;
    },
    get comparable() {
      return typeSet().comparable;
    },
  };
}

function typeSetOf(written: WrittenInterface): TypeSet {
  const methods = new Map(written.methods.map((method) => [method.name, method]));
  let terms: readonly Term[] | undefined;
  let comparable = false;
  for (const union of written.embedded) {
    const first = underlying(union[0].type);
    if (union.length === 1 && first.kind === "interface") {
      for (const method of first.methods) if (!methods.has(method.name)) methods.set(method.name, method);
      comparable ||= first.comparable ?? false;
    }
    const permitted = termsOfUnion(union);
    terms = terms && permitted ? intersection(terms, permitted) : (terms ?? permitted);
  }
  if (comparable && terms) terms = terms.filter((term) => isComparable(term.type, "strictly"));
  return { methods: [...methods.values()].sort(byName), terms, comparable: comparable && !terms };
}

function termsOfUnion(union: readonly Term[]): Term[] | undefined {
  const terms: Term[] = [];
  for (const written of union) {
    const shape = underlying(written.type);
    const isInvalid = shape.kind === "basic" && shape.name === "invalid";
    if (isInvalid && union.length === 1) return undefined;
    if (isInvalid || (written.tilde && written.type.kind === "named")) continue;
    const added = shape.kind === "interface" ? shape.terms : [written];
    if (!added) return undefined;
    terms.push(...added);
  }
  const isRedundant = (term: Term, index: number): boolean =>
    terms.some((other, at) => at !== index && includes(other, term) && (at < index || !includes(term, other)));
  return terms.filter((term, index) => !isRedundant(term, index));
}

function intersection(a: readonly Term[], b: readonly Term[]): Term[] {
  return a.flatMap((x) => b.flatMap((y) => (includes(y, x) ? [x] : includes(x, y) ? [y] : [])));
}

export function includes(outer: Term, inner: Term): boolean {
  return outer.tilde
    ? identical(outer.type, underlying(inner.type))
    : !inner.tilde && identical(outer.type, inner.type);
}

export function constraintOf(parameter: TypeParameter): InterfaceType {
  const shape = underlying(parameter.constraint);
  if (shape.kind === "interface") return shape;
  return interfaceOf({ methods: [], embedded: [[{ tilde: false, type: parameter.constraint }]], isImplicit: true });
}

/** The interface whose methods a value of this type has, if it is an interface or a type parameter. */
export function interfaceBehind(type: Type): InterfaceType | undefined {
  const shape = underlying(type);
  return shape.kind === "parameter" ? constraintOf(shape) : shape.kind === "interface" ? shape : undefined;
}

/** The types that a type parameter's constraint lists, which may be none; any other type stands for itself. */
export function specificTypes(type: Type): readonly Type[] {
  return type.kind === "parameter" ? (constraintOf(type).terms ?? []).map((term) => term.type) : [type];
}

export function everySpecificType(type: Type, test: (type: Type) => boolean): boolean {
  if (type.kind !== "parameter") return test(type);
  const types = specificTypes(type);
  return types.length > 0 && types.every(test);
}

/** The underlying type that all of a type's specific types share. */
export function commonShape(type: Type): UnderlyingType | undefined {
  if (type.kind !== "parameter") return underlying(type);
  const shapes = specificTypes(type).map(underlying);
  return shapes.every((shape) => identical(shape, shapes[0])) ? shapes.at(0) : undefined;
}

/** Comparing two interface values is allowed but may panic, so they are not strictly comparable. */
export function isComparable(type: Type, how: "strictly" | "loosely" = "loosely", seen?: Set<Type>): boolean {
  const shape = underlying(type);
  if (shape.kind === "basic") return shape.name !== "untyped nil";
  if (shape.kind === "pointer" || seen?.has(type)) return true;
  const visited = (seen ?? new Set()).add(type);
  if (shape.kind === "struct") return shape.fields.every((field) => isComparable(field.type, how, visited));
  if (shape.kind === "array") return isComparable(shape.element, how, visited);
  if (shape.kind === "interface" && how === "loosely") return true;
  const { terms, comparable = false } = interfaceBehind(shape) ?? {};
  return terms ? terms.length > 0 && terms.every((term) => isComparable(term.type, "strictly", visited)) : comparable;
}
