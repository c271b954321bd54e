import { spendEffort } from "./effort.ts";
import { identical } from "./identity.ts";
import { interfaceOf } from "./type-sets.ts";
import {
  invalidType,
  type NamedType,
  type Signature,
  type Type,
  type TypeParameter,
  underlying,
  type UnderlyingType,
} from "./types.ts";

type TypeMapping = ReadonlyMap<TypeParameter, Type>;

export function mappingOf(parameters: readonly Type[], types: readonly (Type | undefined)[]): Map<TypeParameter, Type> {
  const mapping = new Map<TypeParameter, Type>();
  parameters.forEach((parameter, index) => {
    const type = types[index];
    if (parameter.kind === "parameter" && type) mapping.set(parameter, type);
  });
  return mapping;
}

/** Returns the same object when nothing changes. */
export function substitute(type: Type, mapping: TypeMapping): Type {
  if (mapping.size === 0) return type;
  spendEffort(5);
  const replace = (part: Type): Type => substitute(part, mapping);
  switch (type.kind) {
    case "basic":
      return type;
    case "parameter":
      return mapping.get(type) ?? type;
    case "named": {
      const typeArguments = mapIfChanged(type.typeArguments, replace);
      const outerArguments = type.outerArguments && mapIfChanged(type.outerArguments, replace);
      const isSame = typeArguments === type.typeArguments && outerArguments === type.outerArguments;
      return isSame ? type : instantiate(type.origin ?? type, typeArguments, outerArguments);
    }
    case "array":
    case "slice":
    case "pointer": {
      const element = replace(type.element);
      return element === type.element ? type : { ...type, element, alias: undefined };
    }
    case "map": {
      const [key, element] = [replace(type.key), replace(type.element)];
      return key === type.key && element === type.element ? type : { kind: "map", key, element };
    }
    case "struct": {
      const fields = substituteEach(type.fields, mapping);
      return fields === type.fields ? type : { kind: "struct", fields };
    }
    case "signature":
      return substituteSignature(type, mapping);
    case "interface": {
      if (!type.written) return type;
      const methods = mapIfChanged(type.written.methods, (method) => {
        const signature = substituteSignature(method.signature, mapping);
        return signature === method.signature ? method : { ...method, signature };
      });
      const embedded = mapIfChanged(type.written.embedded, (union) => substituteEach(union, mapping));
      const isSame = methods === type.written.methods && embedded === type.written.embedded;
      return isSame ? type : interfaceOf({ ...type.written, methods, embedded });
    }
    case "tuple": {
      const types = mapIfChanged(type.types, replace);
      return types === type.types ? type : { kind: "tuple", types };
    }
  }
}

export function substituteSignature(signature: Signature, mapping: TypeMapping): Signature {
  const parameters = substituteEach(signature.parameters, mapping);
  const results = substituteEach(signature.results, mapping);
  const isSame = parameters === signature.parameters && results === signature.results;
  return isSame ? signature : { ...signature, parameters, results, alias: undefined };
}

function substituteEach<Item extends { readonly type: Type }>(
  items: readonly Item[],
  mapping: TypeMapping,
): readonly Item[] {
  return mapIfChanged(items, (item) => {
    const type = substitute(item.type, mapping);
    return type === item.type ? item : { ...item, type };
  });
}

function mapIfChanged<Item>(items: readonly Item[], change: (item: Item) => Item): readonly Item[] {
  const changed = items.map(change);
  return changed.every((item, index) => item === items[index]) ? items : changed;
}

/** The types from which a type is directly built. A named type's definition is not among them. */
export function partsOf(type: Type): readonly Type[] {
  switch (type.kind) {
    case "basic":
    case "parameter":
      return [];
    case "named":
      return [...(type.outerArguments ?? []), ...type.typeArguments];
    case "array":
    case "slice":
    case "pointer":
      return [type.element];
    case "map":
      return [type.key, type.element];
    case "struct":
      return type.fields.map((field) => field.type);
    case "signature":
      return [...type.parameters, ...type.results].map((parameter) => parameter.type);
    case "interface": {
      const { methods = [], embedded = [] } = type.written ?? {};
      return [...methods.map((method) => method.signature), ...embedded.flat().map((term) => term.type)];
    }
    case "tuple":
      return type.types;
  }
}

/** The first of a type and its parts, at any depth, that passes a test. */
export function findPart(type: Type, test: (part: Type) => boolean): Type | undefined {
  const parts = new Set([type]);
  for (const part of parts) {
    spendEffort(2);
    if (test(part)) return part;
    for (const inner of partsOf(part)) parts.add(inner);
  }
  return undefined;
}

const instances = new WeakMap<Type, NamedType[]>();

/** Identical instances are one object. */
export function instantiate(
  origin: NamedType,
  typeArguments: readonly Type[],
  outerArguments: readonly Type[] | undefined = origin.outerArguments,
): NamedType {
  let shape: UnderlyingType | undefined;
  const instance: NamedType = {
    kind: "named",
    name: origin.name,
    packagePath: origin.packagePath,
    packageName: origin.packageName,
    methods: [],
    typeParameters: [],
    origin,
    typeArguments,
    outerArguments,
    get underlying() {
      // The origin may be unfinished, or about to be found invalid.
      if (origin.underlying === invalidType) return invalidType;
      return (shape ??= underlying(substitute(origin.underlying, mappingOfInstance(instance))));
    },
  };
  if (identical(instance, origin)) return origin;
  // Libraries outlive programs, so an instance is filed under a type of the program's where it mentions one.
  const isProgramType = (part: Type): boolean =>
    part.kind === "parameter" || (part !== instance && part.kind === "named" && part.packagePath === "main");
  const owner = findPart(instance, isProgramType) ?? origin;
  const known = instances.get(owner) ?? [];
  const same = known.find((other) => identical(other, instance));
  if (same) return same;
  known.push(instance);
  instances.set(owner, known);
  return instance;
}

function mappingOfInstance(instance: NamedType): TypeMapping {
  const { outerArguments = [], typeParameters } = instance.origin ?? instance;
  return mappingOf([...outerArguments, ...typeParameters], partsOf(instance));
}
