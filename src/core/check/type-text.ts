import { spendEffort } from "./effort.ts";
import { quoted } from "./quote.ts";
import {
  type InterfaceType,
  type NamedType,
  type Parameter,
  type Signature,
  type Term,
  type Type,
  type TypeParameter,
  underlying,
} from "./types.ts";

/** A type as compile errors write it. */
export function typeText(type: Type): string {
  spendEffort(100);
  if ("alias" in type && type.alias) return type.alias;
  switch (type.kind) {
    case "basic":
      return type.spelling ?? (type.name === "invalid" ? "invalid type" : type.name);
    case "named":
      return qualifiedName(type) + typeListText(type.typeArguments) + typeParametersText(type.typeParameters);
    case "array":
      return `[${BigInt(type.length)}]${typeText(type.element)}`;
    case "slice":
      return `[]${typeText(type.element)}`;
    case "pointer":
      return `*${typeText(type.element)}`;
    case "map":
      return `map[${typeText(type.key)}]${typeText(type.element)}`;
    case "struct": {
      const fields = type.fields.map(
        ({ name, type, embedded, tag }) => (embedded ? "" : `${name} `) + typeText(type) + (tag && ` ${quoted(tag)}`),
      );
      return `struct{${fields.join("; ")}}`;
    }
    case "signature":
      return `func${signatureText(type)}`;
    case "interface":
      return type.spelling ?? interfaceText(type);
    case "parameter":
      return type.spelling ?? type.name;
    case "tuple":
      return parametersText(type.types.map((part, index) => ({ name: type.names?.[index] ?? "", type: part })));
  }
}

function qualifiedName({ name, packageName, packagePath }: NamedType): string {
  return packagePath === "main" || packagePath === "" ? name : `${packageName}.${name}`;
}

export function typeListText(types: readonly Type[]): string {
  return types.length === 0 ? "" : `[${types.map(typeText).join(", ")}]`;
}

function typeParametersText(parameters: readonly TypeParameter[]): string {
  const texts = parameters.map(
    (parameter, index) =>
      typeText(parameter) +
      (parameter.constraint === parameters.at(index + 1)?.constraint ? "" : ` ${typeText(parameter.constraint)}`),
  );
  return texts.length === 0 ? "" : `[${texts.join(", ")}]`;
}

function parametersText(parameters: readonly Parameter[], variadic = false): string {
  const texts = parameters.map(({ name, type }, index) => {
    const hasDots = variadic && index === parameters.length - 1 && type.kind === "slice";
    return (name && `${name} `) + (hasDots ? `...${typeText(type.element)}` : typeText(type));
  });
  return `(${texts.join(", ")})`;
}

export function signatureText({ typeParameters, parameters, results, variadic }: Signature): string {
  const start = typeParametersText(typeParameters) + parametersText(parameters, variadic);
  if (results.length === 0) return start;
  return `${start} ${results.length === 1 && !results[0].name ? typeText(results[0].type) : parametersText(results)}`;
}

function unionText(terms: readonly Term[]): string {
  return terms.map(({ tilde, type }) => (tilde ? "~" : "") + typeText(type)).join(" | ");
}

/** Go names the reader's package here, and nowhere else. */
export function termText(term: Term): string {
  return (term.type.kind === "named" && term.type.packagePath === "main" ? "main." : "") + unionText([term]);
}

function interfaceText(type: InterfaceType): string {
  const { methods, embedded, isImplicit } = type.written ?? { methods: type.methods, embedded: [], isImplicit: false };
  const elements = [
    ...methods.map(({ name, signature }) => name + signatureText(signature)),
    ...embedded.map(unionText),
  ];
  return isImplicit ? elements[0] : `interface{${elements.join("; ")}}`;
}

/** "struct", "func" and so on, or the name of a basic type. */
export function shapeName(type: Type): string {
  const shape = underlying(type);
  if (shape.kind === "basic") return shape.spelling ?? shape.name;
  return shape.kind === "signature" ? "func" : shape.kind;
}
