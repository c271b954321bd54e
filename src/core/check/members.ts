import type { FunctionEntity } from "./entities.ts";
import { identical, isExported } from "./identity.ts";
import { mappingOf, substituteSignature } from "./substitute.ts";
import { interfaceBehind } from "./type-sets.ts";
import { type InterfaceType, type NamedType, type Signature, type Type, underlying } from "./types.ts";

interface Route {
  /** Field indices from the type, through at most one pointer at each level. For a field, its own is the last. */
  readonly path: number[];
  /** A pointer is passed on the way, the type itself included. */
  readonly indirect: boolean;
}

export type Member = Route & { readonly name: string } & (
    | { readonly kind: "field"; readonly type: Type }
    | {
        readonly kind: "method";
        readonly method: FunctionEntity;
        readonly receiverType: NamedType;
        readonly signature: Signature;
      }
    | { readonly kind: "interface-method"; readonly signature: Signature }
  );

/** An interface's methods have no package. */
type NameTest = (name: string, packagePath: string | undefined) => boolean;

interface Holder extends Route {
  readonly type: Type;
  /** More than one route of this depth leads here. */
  isRepeated: boolean;
}

/** https://go.dev/ref/spec#Selectors */
export function lookupMember(type: Type, name: string, fromPackagePath: string): Member | undefined {
  const found = searchMembers(type, visibleName(name, fromPackagePath));
  return found === "ambiguous" ? undefined : found;
}

export function visibleName(wanted: string, fromPackagePath?: string): NameTest {
  return (name, packagePath) =>
    name === wanted &&
    name !== "_" &&
    (!packagePath || !fromPackagePath || packagePath === fromPackagePath || isExported(name));
}

export function similarName(wanted: string): NameTest {
  return (name) => name !== "_" && name.toLowerCase() === wanted.toLowerCase();
}

export function searchMembers(type: Type, matches: NameTest): Member | "ambiguous" | undefined {
  const shape = underlying(type);
  if (shape.kind !== "pointer") return searchByDepth({ type, path: [], indirect: false, isRepeated: false }, matches);
  if (interfaceBehind(shape.element)) return undefined;
  const found = searchByDepth({ type: shape.element, path: [], indirect: true, isRepeated: false }, matches);
  const isHiddenByName = type.kind === "named" && found !== "ambiguous" && found?.kind !== "field";
  return isHiddenByName ? undefined : found;
}

function searchByDepth(start: Holder, matches: NameTest): Member | "ambiguous" | undefined {
  const seen = new Set<Type>();
  for (let level = [start]; level.length > 0; level = embeddedIn(level, seen)) {
    let found: Member | undefined;
    for (const holder of level) {
      seen.add(holder.type);
      const own = ownMember(holder, matches);
      if (own && (found || holder.isRepeated)) return "ambiguous";
      found ??= own;
    }
    if (found) return found;
  }
  return undefined;
}

function ownMember({ type, path, indirect }: Holder, matches: NameTest): Member | undefined {
  if (type.kind === "named") {
    const method = (type.origin ?? type).methods.find(({ name, packagePath }) => matches(name, packagePath));
    if (method) {
      const declared = method.type;
      const signature = substituteSignature(
        declared,
        mappingOf(method.receiver?.typeParameters ?? [], type.typeArguments),
      );
      return { kind: "method", name: method.name, path, indirect, method, receiverType: type, signature };
    }
  }
  const shape = underlying(type);
  if (shape.kind === "struct") {
    const index = shape.fields.findIndex(({ name, packagePath }) => matches(name, packagePath));
    if (index < 0) return undefined;
    const { name, type } = shape.fields[index];
    return { kind: "field", name, path: [...path, index], indirect, type };
  }
  const method = interfaceBehind(shape)?.methods.find(({ name }) => matches(name, undefined));
  return method && { kind: "interface-method", name: method.name, path, indirect, signature: method.signature };
}

function embeddedIn(level: readonly Holder[], seen: ReadonlySet<Type>): Holder[] {
  const next = new Map<Type, Holder>();
  for (const { type: outer, path, indirect, isRepeated } of level) {
    const shape = underlying(outer);
    if (shape.kind !== "struct") continue;
    shape.fields.forEach((field, index) => {
      const type = field.type.kind === "pointer" ? field.type.element : field.type;
      if (!field.embedded || seen.has(type)) return;
      const earlier = next.get(type);
      if (earlier) earlier.isRepeated = true;
      else next.set(type, { type, path: [...path, index], indirect: indirect || type !== field.type, isRepeated });
    });
  }
  return [...next.values()];
}

/** The method has a pointer receiver, and the route to it offers no pointer. */
export function needsAddress(member: Member): boolean {
  return member.kind === "method" && member.method.receiver?.isPointer === true && !member.indirect;
}

/** The signature of a method in the type's method set. */
export function methodSignature(type: Type, name: string): Signature | undefined {
  const member = searchMembers(type, visibleName(name));
  return !member || member === "ambiguous" || member.kind === "field" || needsAddress(member)
    ? undefined
    : member.signature;
}

/** The first method of the interface that is not in the type's method set. */
export function missingMethod(
  type: Type,
  wanted: InterfaceType,
  same: (have: Type, want: Type) => boolean = identical,
): string | undefined {
  return wanted.methods.find(({ name, signature }) => {
    const own = methodSignature(type, name);
    return !own || !same(own, signature);
  })?.name;
}
