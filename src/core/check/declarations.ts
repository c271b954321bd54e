import type {
  ConstantDeclaration,
  DeclarationStatement,
  Identifier,
  TypeDeclaration,
  VariableDeclaration,
} from "../syntax/tree.ts";
import { assign } from "./assignability.ts";
import { initialize, initializeAll } from "./assignments.ts";
import { type Context, type Definition, innerContext, postpone, withPostponed } from "./context.ts";
import { checkContainment, resolve } from "./cycles.ts";
import type { ConstantEntity, TypeName, Variable } from "./entities.ts";
import { checkValue } from "./expressions.ts";
import { declareTypeParameters, resolveConstraints } from "./interfaces.ts";
import { declare, declareLocal, newVariable } from "./names.ts";
import { counted, positionText, report, words } from "./problems.ts";
import { categoryOf, isInvalid, undeterminedType, withAlias } from "./type-classes.ts";
import { resolveType, resolveValueType } from "./type-expressions.ts";
import { invalidType, type NamedType, type TypeParameter, underlying, type UnderlyingType } from "./types.ts";

// https://go.dev/ref/spec#Declarations_and_scope

export function newConstant(context: Context, name: Identifier): ConstantEntity {
  return {
    kind: "constant",
    name: name.name,
    packagePath: context.state.path,
    declaredAt: name,
    type: undeterminedType,
    value: undefined,
  };
}

export function newTypeName(context: Context, name: Identifier): TypeName {
  return { kind: "type", name: name.name, packagePath: context.state.path, declaredAt: name, type: undeterminedType };
}

export function checkValueCount(context: Context, declaration: ConstantDeclaration | VariableDeclaration): void {
  const { names } = declaration;
  const repeats = declaration.kind === "constant" ? declaration.repeats : undefined;
  const { values } = repeats ?? declaration;
  if (values.length === names.length) return;
  const explanation = `This line has ${counted(names.length, "name")} but ${counted(values.length, "value")}.`;
  const extra = values.at(names.length);
  if (extra && repeats)
    report(context, names[0], `extra init expr at ${positionText(context, extra.start)}`, explanation);
  else if (extra) report(context, extra, words`extra init expr ${extra}`, explanation);
  else if (declaration.kind === "constant" || values.length > 1) {
    const name = names[values.length];
    report(context, name, `missing init expr for ${name.name}`, explanation);
  }
}

export function resolveConstant(
  outer: Context,
  entity: ConstantEntity,
  declaration: ConstantDeclaration,
  index: number,
): void {
  const { type: typeNode, values } = declaration.repeats ?? declaration;
  const plain: Context = { ...outer, iota: declaration.iota };
  const declared = typeNode && resolveType(plain, typeNode);
  if (declared && !categoryOf(declared)) {
    if (!isInvalid(underlying(declared))) {
      report(
        plain,
        typeNode,
        words`invalid constant type ${declared}`,
        "Only numbers, strings and booleans can be constants. Use var.",
      );
    }
    entity.type = invalidType;
    return;
  }
  if (declared) entity.type = declared;
  const context = declaration.repeats ? { ...plain, blame: entity.declaredAt } : plain;
  const node = values.at(index);
  const operand = node && checkValue(context, node);
  if (operand && operand.mode !== "constant" && !isInvalid(operand.type)) {
    const explanation =
      "A constant is worked out at compile time, so it cannot use variables or call functions. Use var.";
    report(context, operand, words`${operand} is not constant`, explanation);
  }
  const constant = operand?.mode === "constant" ? operand : undefined;
  const stored = declared ? assign(context, constant, declared, "constant declaration") : constant;
  entity.type = declared ?? stored?.type ?? invalidType;
  entity.value = stored?.value;
}

/** Variables that get their values from one expression are resolved together. */
export function variableGroups(
  declaration: VariableDeclaration,
  variables: readonly Variable[],
): (readonly Variable[])[] {
  return declaration.values.length > 1 ? variables.map((variable) => [variable]) : [variables];
}

export function resolveVariables(
  context: Context,
  group: readonly Variable[],
  declaration: VariableDeclaration,
  index: number,
): void {
  const declared = declaration.type && resolveValueType(context, declaration.type);
  const node = declaration.values.at(index);
  for (const variable of group) variable.type = declared ?? (node ? variable.type : invalidType);
  if (!node) return;
  const [first] = group;
  if (group.length > 1) initializeAll(context, group, [node]);
  else initialize(context, first, checkValue(context, node, first), "variable declaration");
}

export function resolveTypeName(outer: Context, entity: TypeName, declaration: TypeDeclaration): NamedType | undefined {
  const context = innerContext(outer);
  const { isAlias } = declaration;
  if (isAlias && declaration.typeParameters.length === 0) {
    const type = resolveType(context, declaration.type);
    entity.type = isInvalid(type) ? type : withAlias(type, entity.name);
    return undefined;
  }
  const definition: Definition = { entity, isAlias, type: undefined };
  const typeParameters = declareTypeParameters(
    context,
    declaration.typeParameters.map((field) => field.name),
  );
  const named = newNamedType(context, definition, typeParameters);
  entity.type = named;
  context.state.definitions.set(named, definition);
  postpone(context, () => checkContainment(context, named));
  resolveConstraints(context, declaration.typeParameters, typeParameters);
  definition.type = resolveType(context, declaration.type);
  if (definition.type.kind === "parameter" && (!isAlias || typeParameters.includes(definition.type))) {
    const message = isAlias
      ? "cannot use type parameter declared in alias declaration as RHS"
      : "cannot use a type parameter as RHS in type declaration";
    report(context, declaration.type, message, "A new type cannot be just a type parameter. Wrap it in a struct.");
    definition.type = invalidType;
  }
  return named;
}

function newNamedType(
  { state, scope }: Context,
  definition: Definition,
  typeParameters: readonly TypeParameter[],
): NamedType {
  const outerArguments = scope.function?.typeParameters ?? [];
  let isAsked = false;
  return {
    kind: "named",
    name: definition.entity.name,
    packagePath: state.path,
    packageName: state.file.packageName.name,
    methods: [],
    typeParameters,
    typeArguments: [],
    outerArguments: outerArguments.length > 0 ? outerArguments : undefined,
    // In `type A B`, B may be unfinished when A is declared, or may lead back to A.
    get underlying(): UnderlyingType {
      const { type } = definition;
      if (!type || isAsked) return invalidType;
      if (type.kind !== "named") return withAlias(type, undefined);
      isAsked = true;
      const shape = type.underlying;
      isAsked = false;
      return shape;
    },
  };
}

export function checkLocalDeclarations(context: Context, statement: DeclarationStatement): void {
  for (const declaration of statement.declarations) {
    if (declaration.kind === "type") {
      const entity = newTypeName(context, declaration.name);
      declare(context, entity);
      context.state.unresolved.set(entity, () => resolveTypeName(context, entity, declaration));
      resolve(context, entity);
    } else if (declaration.kind === "constant") {
      const constants = declaration.names.map((name) => newConstant(context, name));
      withPostponed(context, () =>
        constants.forEach((entity, index) => resolveConstant(context, entity, declaration, index)),
      );
      checkValueCount(context, declaration);
      for (const entity of constants) declare(context, entity);
    } else {
      const variables = declaration.names.map((name) => newVariable(context, name));
      withPostponed(context, () => {
        variableGroups(declaration, variables).forEach((group, index) =>
          resolveVariables(context, group, declaration, index),
        );
      });
      checkValueCount(context, declaration);
      for (const variable of variables) declareLocal(context, variable);
    }
  }
}
