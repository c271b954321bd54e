import type { Span } from "../syntax/source.ts";
import type { Expression, FieldNode } from "../syntax/tree.ts";
import { type Context, lookup, postpone } from "./context.ts";
import type { TypeName } from "./entities.ts";
import { identical } from "./identity.ts";
import { declare } from "./names.ts";
import { positionText, report, seeAlso, words } from "./problems.ts";
import { isInterface, isInvalid } from "./type-classes.ts";
import { resolveFieldTypes, resolveType } from "./type-expressions.ts";
import { byName, includes, interfaceOf } from "./type-sets.ts";
import { termText } from "./type-text.ts";
import {
  type InterfaceMethod,
  type InterfaceType,
  invalidType,
  type Term,
  type Type,
  type TypeParameter,
  underlying,
} from "./types.ts";
import { comparableType } from "./universe.ts";

// https://go.dev/ref/spec#Interface_types

interface PlacedMethod extends InterfaceMethod {
  readonly at: Span;
}

export function resolveInterface(
  context: Context,
  elements: readonly Pick<FieldNode, "name" | "type">[],
  isImplicit = false,
): InterfaceType {
  const methods: PlacedMethod[] = [];
  const embedded: { terms: Term[]; at: Span }[] = [];
  for (const { name, type } of elements) {
    if (!name) embedded.push({ terms: resolveUnion(context, type), at: type });
    else if (name.name === "_")
      report(context, name, "methods must have a unique non-blank name", "An interface's method needs a real name.");
    else {
      const signature = resolveType(context, type);
      if (signature.kind === "signature") methods.push({ name: name.name, signature, at: name });
    }
  }
  postpone(context, () => {
    const inherited = embedded.flatMap(({ terms, at }) => {
      const shape = underlying(terms[0].type);
      return terms.length === 1 && shape.kind === "interface" ? shape.methods.map((method) => ({ ...method, at })) : [];
    });
    checkDuplicates(context, methods, inherited);
  });
  return interfaceOf({ methods: methods.sort(byName), embedded: embedded.map(({ terms }) => terms), isImplicit });
}

function checkDuplicates(context: Context, own: readonly PlacedMethod[], inherited: readonly PlacedMethod[]): void {
  const seen = new Map<string, PlacedMethod>();
  [...own, ...inherited].forEach((method, index) => {
    const { name, signature, at } = method;
    const other = seen.get(name);
    if (!other) seen.set(name, method);
    else if (index < own.length || !identical(signature, other.signature)) {
      const message = `duplicate method ${name}${seeAlso(context, other.at, `other declaration of method ${name}`)}`;
      report(context, at, message, `The interface already has a method called ${name}.`);
    }
  });
}

function resolveUnion(context: Context, union: Expression): Term[] {
  const nodes: Expression[] = [];
  let rest = union;
  for (; rest.kind === "binary" && rest.operator === "|"; rest = rest.left) nodes.unshift(rest.right);
  nodes.unshift(rest);
  const terms = nodes.map((node): Term => {
    const inner = node.kind === "unary" && node.operator === "~" ? node.operand : node;
    const [tilde, type] = [inner !== node, resolveType(context, inner)];
    if (type.kind !== "parameter") return { tilde, type };
    const message = tilde ? words`type in term ${node} cannot be a type parameter` : "term cannot be a type parameter";
    report(context, inner, message, "A constraint lists actual types.");
    return { tilde, type: invalidType };
  });
  if (terms.length > 1 || terms[0].tilde) {
    postpone(context, () => {
      terms.forEach((term, index) => {
        const problem = termProblem(term, terms.slice(0, index));
        const explanation =
          "A union lists each type once, and no interface with methods. ~ goes only before a type that is its own underlying type.";
        if (problem) report(context, nodes[index], problem, explanation);
      });
    });
  }
  return terms;
}

function termProblem(term: Term, earlier: readonly Term[]): string | undefined {
  const { tilde, type } = term;
  const shape = underlying(type);
  if (isInvalid(shape)) return undefined;
  if (shape.kind === "interface") {
    if (tilde) return words`invalid use of ~ (${type} is an interface)`;
    if (type === comparableType) return "cannot use comparable in union";
    const cause = shape.methods.length > 0 ? "contains methods" : shape.comparable && "embeds comparable";
    return cause ? `cannot use ${termText(term)} in union (${termText(term)} ${cause})` : undefined;
  }
  if (tilde && type.kind === "named") return words`invalid use of ~ (underlying type of ${type} is ${shape})`;
  const other = earlier.find((other) => !isInterface(other.type) && (includes(other, term) || includes(term, other)));
  return other && `overlapping terms ${termText(term)} and ${termText(other)}`;
}

/** Their constraints are left for `resolveConstraints`, since those may mention any of them. */
export function declareTypeParameters(context: Context, names: readonly (Expression | undefined)[]): TypeParameter[] {
  const { path } = context.state;
  return names.map((node) => {
    const declaredAt = node?.kind === "identifier" ? node : undefined;
    const name = declaredAt?.name ?? "_";
    const hidesPredeclared = declaredAt && lookup(context, name)?.packagePath === "";
    const spelling = hidesPredeclared
      ? `${name} /* with ${name} declared at ${positionText(context, declaredAt.start)} */`
      : undefined;
    const type: TypeParameter = {
      kind: "parameter",
      name,
      spelling,
      constraint: invalidType,
      declaredAt: path === "main" ? declaredAt : undefined,
    };
    const entity: TypeName = { kind: "type", name, packagePath: path, declaredAt, type };
    declare(context, entity);
    return type;
  });
}

export function resolveConstraints(
  outer: Context,
  fields: readonly FieldNode[],
  parameters: readonly TypeParameter[],
): void {
  const context = { ...outer, inTypeParameters: true };
  const constraints = resolveFieldTypes(fields, (node): Type => {
    const isUnion =
      (node.kind === "unary" && node.operator === "~") || (node.kind === "binary" && node.operator === "|");
    const type = isUnion
      ? resolveInterface(context, [{ name: undefined, type: node }], true)
      : resolveType(context, node);
    if (type.kind !== "parameter") return type;
    report(
      context,
      node,
      "cannot use a type parameter as constraint",
      "A constraint is an interface or a list of actual types.",
    );
    return invalidType;
  });
  parameters.forEach((parameter, index) => (parameter.constraint = constraints[index]));
}
