import { expressionText } from "../syntax/expression-text.ts";
import { stringValue } from "../syntax/literals.ts";
import type { Expression, FieldNode, Identifier, Index, Literal, StructTypeNode } from "../syntax/tree.ts";
import { type Context, lookup, postpone } from "./context.ts";
import { checkLoosely, checkValue } from "./expressions.ts";
import { resolveSignature } from "./functions.ts";
import { checkConstraints, resolveTypeArguments } from "./instantiation.ts";
import { resolveInterface } from "./interfaces.ts";
import { checkName, reportRedeclared } from "./names.ts";
import { counted, report, words } from "./problems.ts";
import { represent } from "./representable.ts";
import { checkSelector } from "./selectors.ts";
import { instantiate, mappingOf, substitute } from "./substitute.ts";
import { categoryOf, isGeneric, isInvalid, isUntyped, withAlias } from "./type-classes.ts";
import { isComparable } from "./type-sets.ts";
import { typeListText } from "./type-text.ts";
import { basic, type Field, invalidType, type Type, underlying } from "./types.ts";

// https://go.dev/ref/spec#Types

export function resolveType(context: Context, node: Expression): Type {
  const type = resolvePossiblyGeneric(context, node);
  if (!isGeneric(type)) return type;
  report(
    context,
    node,
    words`cannot use generic type ${type} without instantiation`,
    words`${node} needs its type arguments here, as in ${node}[int].`,
  );
  return invalidType;
}

/** A type that a value can have, which excludes constraints. */
export function resolveValueType(context: Context, node: Expression): Type {
  const type = resolveType(context, node);
  requireValueType(context, node, type);
  return type;
}

export function requireValueType(context: Context, node: Expression, type: Type): void {
  if (type.kind !== "named" && type.kind !== "interface") return;
  postpone(context, () => {
    const shape = underlying(type);
    if (shape.kind !== "interface" || !(shape.terms || shape.comparable)) return;
    const cause = shape.comparable ? "is (or embeds) comparable" : "contains type constraints";
    const message = words`cannot use type ${type} outside a type constraint: interface ${cause}`;
    report(context, node, message, words`${type} can only constrain a type parameter, as in func f[T ${type}](x T).`);
  });
}

/** The type of each field. In `a, b int` it is resolved once. */
export function resolveFieldTypes(fields: readonly FieldNode[], resolve: (node: Expression) => Type): Type[] {
  const types: Type[] = [];
  fields.forEach(({ type }, index) =>
    types.push(index > 0 && fields[index - 1].type === type ? types[index - 1] : resolve(type)),
  );
  return types;
}

export function resolvePossiblyGeneric(context: Context, node: Expression): Type {
  const type = typeOf(context, node) ?? invalidType;
  context.state.facts.set(node, { type, isType: true });
  return type;
}

function typeOf(context: Context, node: Expression): Type | undefined {
  switch (node.kind) {
    case "identifier":
      return checkName(context, node, "type")?.type;
    case "selector": {
      const operand = checkSelector(context, node, "type");
      if (!operand || operand.mode === "type") return operand?.type;
      return report(context, node, words`${operand} is not a type`, "A type is needed here.");
    }
    case "index":
      return resolveInstance(context, node);
    case "parenthesized":
      return resolveType(context, node.inner);
    case "array-type": {
      const length =
        node.length === "..."
          ? report(
              context,
              node,
              "invalid use of [...] array (outside a composite literal)",
              "[...] counts the elements in the braces that follow, and there are none here.",
            )
          : arrayLength(context, node.length);
      const element = resolveValueType(context, node.element);
      return length === undefined ? undefined : { kind: "array", length, element };
    }
    case "slice-type":
      return { kind: "slice", element: resolveValueType(context, node.element) };
    case "map-type": {
      const [key, element] = [resolveValueType(context, node.key), resolveValueType(context, node.element)];
      postpone(context, () => {
        if (isComparable(key)) return;
        const message = words`invalid map key type ${key}${key.kind === "parameter" ? " (missing comparable constraint)" : ""}`;
        report(context, node.key, message, words`A map compares its keys with ==, which ${key} does not have.`);
      });
      return { kind: "map", key, element };
    }
    case "struct-type":
      return { kind: "struct", fields: resolveFields(context, node) };
    case "interface-type":
      return resolveInterface(context, node.elements);
    case "function-type":
      return resolveSignature(context, node).signature;
    default:
      if (node.kind === "unary" && node.operator === "*") {
        const element = resolveValueType(context, node.operand);
        return isInvalid(element) ? undefined : { kind: "pointer", element };
      }
      report(context, node, words`${node} is not a type`, "A type is needed here.");
      checkLoosely(context, [node]);
      return undefined;
  }
}

function resolveInstance(context: Context, node: Index): Type | undefined {
  const generic = resolvePossiblyGeneric(context, node.operand);
  if (isInvalid(generic)) return undefined;
  if (generic.kind !== "named" || !isGeneric(generic)) {
    const message = words`invalid operation: ${node.operand}[${node.indices.map(expressionText).join(", ")}] (${generic} is not a generic type)`;
    return report(
      context,
      node,
      message,
      "Only a generic type takes types in brackets. An array's length goes first, as in [3]int.",
    );
  }
  const types = resolveTypeArguments(context, node);
  if (!types) return undefined;
  const { name, typeParameters } = generic;
  if (types.length !== typeParameters.length) {
    const amount = types.length < typeParameters.length ? "not enough" : "too many";
    const message = `${amount} type arguments for type ${name}: have ${types.length}, want ${typeParameters.length}`;
    return report(context, node, message, `${name} has ${counted(typeParameters.length, "type parameter")}.`);
  }
  postpone(context, () => checkConstraints(context, typeParameters, types, (index) => node.indices[index]));
  const definition = context.state.definitions.get(generic);
  if (!definition?.isAlias) return instantiate(generic, types);
  return (
    definition.type &&
    withAlias(substitute(definition.type, mappingOf(typeParameters, types)), name + typeListText(types))
  );
}

function arrayLength(context: Context, node: Expression): number | undefined {
  const refuse = (message: string): undefined =>
    report(
      context,
      node,
      message,
      "An array's length must be a constant whole number from 0 up. For any other, use make([]T, n).",
    );
  if (node.kind === "identifier") {
    const entity = lookup(context, node.name);
    if (!entity) return refuse(`undefined array length ${node.name} or missing type constraint`);
    if (entity.kind !== "constant") return refuse(`invalid array length ${node.name}`);
  }
  const operand = checkValue(context, node);
  if (!operand) return undefined;
  if (operand.mode !== "constant") return refuse(words`array length ${operand} must be constant`);
  const isInteger = categoryOf(operand.type) === "integer";
  const length =
    operand.value && (isInteger || isUntyped(operand.type))
      ? represent(operand.value, basic("int"), context.state.target)
      : undefined;
  if (length?.kind === "int" && length.value >= 0n) return Number(length.value);
  return refuse(isInteger ? words`invalid array length ${operand}` : words`array length ${operand} must be integer`);
}

function resolveFields(context: Context, node: StructTypeNode): Field[] {
  const types = resolveFieldTypes(node.fields, (type) => resolveValueType(context, type));
  const taken = new Map<string, Identifier>();
  return node.fields.flatMap((field, index) => {
    const type = types[index];
    const name = field.name ?? embeddedName(field.type);
    if (!name) return [];
    if (!field.name) postpone(context, () => checkEmbedded(context, field.type, type));
    const other = taken.get(name.name);
    if (other) {
      reportRedeclared(context, name, other, `${name.name} redeclared`);
      return [];
    }
    if (name.name !== "_") taken.set(name.name, name);
    const tag = field.tag ? tagValue(context, field.tag) : "";
    return [{ name: name.name, type, embedded: !field.name, tag, packagePath: context.state.path, declaredAt: name }];
  });
}

function tagValue(context: Context, tag: Literal): string {
  if (tag.form === "string") return stringValue(tag.text);
  report(
    context,
    tag,
    `invalid syntax tree: incorrect tag syntax: "${tag.text}"`,
    "A field cannot be given a value here. Only a tag, in quotes, may follow its type.",
  );
  return "";
}

function embeddedName(node: Expression): Identifier | undefined {
  if (node.kind === "unary" || node.kind === "index") return embeddedName(node.operand);
  return node.kind === "selector" ? node.name : node.kind === "identifier" ? node : undefined;
}

function checkEmbedded(context: Context, node: Expression, type: Type): void {
  const { kind } = underlying(type.kind === "pointer" ? type.element : type);
  const refuse = (what: string): undefined =>
    report(
      context,
      node,
      `embedded field type cannot be a ${what}`,
      "This type cannot be embedded. Give the field a name.",
    );
  if (kind === "pointer") refuse("pointer");
  else if (kind === "parameter") refuse("(pointer to a) type parameter");
  else if (kind === "interface" && type.kind === "pointer") refuse("pointer to an interface");
}
