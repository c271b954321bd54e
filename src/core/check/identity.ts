import { spendEffort } from "./effort.ts";
import type { InterfaceType, Parameter, Term, Type } from "./types.ts";

/** https://go.dev/ref/spec#Type_identity */
export function identical(a: Type, b: Type): boolean {
  return a === b || sameShape(a, b, identical);
}

export function identicalIgnoringTags(a: Type, b: Type): boolean {
  return a === b || sameShape(a, b, identicalIgnoringTags, true);
}

function pairwise<Item>(a: readonly Item[], b: readonly Item[], same: (a: Item, b: Item) => boolean): boolean {
  return a.length === b.length && a.every((item, index) => same(item, b[index]));
}

export function sameTerms(a: InterfaceType, b: InterfaceType): boolean {
  if (Boolean(a.comparable) !== Boolean(b.comparable)) return false;
  const [first, second] = [a.terms, b.terms];
  if (!first || !second) return first === second;
  const isInSecond = (term: Term): boolean =>
    second.some((other) => term.tilde === other.tilde && identical(term.type, other.type));
  return first.length === second.length && first.every(isInSecond);
}

/** Whether two types are built in the same way from parts that `same` accepts. */
export function sameShape(a: Type, b: Type, same: (a: Type, b: Type) => boolean, ignoreTags = false): boolean {
  spendEffort();
  const sameParameter = (x: Parameter, y: Parameter): boolean => same(x.type, y.type);
  switch (a.kind) {
    case "basic":
      return b.kind === "basic" && a.name === b.name;
    case "named":
      return (
        b.kind === "named" &&
        (a.origin ?? a) === (b.origin ?? b) &&
        pairwise(a.typeArguments, b.typeArguments, same) &&
        pairwise(a.outerArguments ?? [], b.outerArguments ?? [], same)
      );
    case "array":
      return b.kind === "array" && a.length === b.length && same(a.element, b.element);
    case "slice":
    case "pointer":
      return b.kind === a.kind && same(a.element, b.element);
    case "map":
      return b.kind === "map" && same(a.key, b.key) && same(a.element, b.element);
    case "struct":
      return (
        b.kind === "struct" &&
        pairwise(
          a.fields,
          b.fields,
          (x, y) =>
            x.name === y.name &&
            x.embedded === y.embedded &&
            (ignoreTags || x.tag === y.tag) &&
            (x.packagePath === y.packagePath || isExported(x.name)) &&
            same(x.type, y.type),
        )
      );
    case "signature":
      return (
        b.kind === "signature" &&
        a.variadic === b.variadic &&
        pairwise(a.parameters, b.parameters, sameParameter) &&
        pairwise(a.results, b.results, sameParameter)
      );
    case "interface":
      return b.kind === "interface" && sameTerms(a, b) && sameMethods(a, b, same);
    case "tuple":
      return b.kind === "tuple" && pairwise(a.types, b.types, same);
    case "parameter":
      return a === b;
  }
}

/** Interfaces being compared. One can lead back to itself without a name in between, by embedding. */
const openPairs: [InterfaceType, InterfaceType][] = [];

function sameMethods(a: InterfaceType, b: InterfaceType, same: (a: Type, b: Type) => boolean): boolean {
  if (openPairs.some(([x, y]) => x === a && y === b)) return true;
  openPairs.push([a, b]);
  try {
    return pairwise(a.methods, b.methods, (x, y) => x.name === y.name && same(x.signature, y.signature));
  } finally {
    openPairs.pop();
  }
}

export function isExported(name: string): boolean {
  return /^\p{Lu}/u.test(name);
}
