import type { Expression, Identifier } from "../syntax/tree.ts";
import { integerConstant } from "./constant-arithmetic.ts";
import { type Context, scopeOf } from "./context.ts";
import { resolve } from "./cycles.ts";
import type { Entity, Variable } from "./entities.ts";
import { rejectMissingName } from "./missing-names.ts";
import { constantOperand, type Operand, valueOperand } from "./operand.ts";
import { report, seeAlso } from "./problems.ts";
import { isInvalid, undeterminedType } from "./type-classes.ts";
import { basic, invalidType, type Type } from "./types.ts";

export function declare(context: Context, entity: Entity): void {
  const { name, declaredAt } = entity;
  if (declaredAt) context.state.entities.set(declaredAt, entity);
  if (name === "_") return;
  const other = context.scope.names.get(name);
  if (!other) context.scope.names.set(name, entity);
  else if (declaredAt) reportRedeclared(context, declaredAt, other.declaredAt, `${name} redeclared in this block`);
}

export function reportRedeclared(
  context: Context,
  name: Identifier,
  other: Identifier | undefined,
  message: string,
): void {
  const explanation = `The name ${name.name} is already taken here.`;
  report(context, name, message + seeAlso(context, other, `other declaration of ${name.name}`), explanation);
}

export function newVariable(context: Context, name: Identifier | undefined, type: Type = undeterminedType): Variable {
  return {
    kind: "variable",
    name: name?.name ?? "",
    packagePath: context.state.path,
    declaredAt: name,
    type,
    isGlobal: !context.scope.function,
    isCaptured: false,
    isAddressed: false,
  };
}

export function declareLocal(context: Context, variable: Variable): void {
  declare(context, variable);
  if (context.scope.names.get(variable.name) === variable) context.scope.function?.locals.push(variable);
}

export function checkName(context: Context, node: Identifier, wanted?: "type"): Operand | undefined {
  const { state } = context;
  const { name } = node;
  const scope = scopeOf(context, name);
  const entity = scope?.names.get(name);
  if (!scope || !entity) return reportUndefined(context, node);
  state.entities.set(node, entity);
  if (entity.kind !== "package") state.used.add(state.dotImports.get(entity) ?? entity);
  if (wanted && entity.kind !== "type") {
    const role = roleOf(context, entity);
    return report(context, node, `${name} (${role}) is not a type`, `A type is needed here, and ${name} is a ${role}.`);
  }
  if (entity.kind === "variable" && !entity.isGlobal && scope.function !== context.scope.function)
    entity.isCaptured = true;
  if (
    entity.kind === "type"
      ? wanted || entity.type === undeterminedType
      : "type" in entity && entity.type === undeterminedType
  ) {
    resolve(context, entity);
  }
  if (entity.packagePath === state.path) context.references?.add(entity);
  return entityOperand(context, node, entity);
}

function reportUndefined(context: Context, node: Identifier): undefined {
  const { name } = node;
  if (name === "_")
    return report(context, node, "cannot use _ as value or type", "_ throws a value away; it cannot be read.");
  for (const imported of context.state.imports)
    if (imported.name === ".") rejectMissingName(imported.package, name, node);
  const explanation = `Nothing called ${name} is declared or imported here. A variable is declared with := or var, and exists from there to the end of its block.`;
  return report(context, node, `undefined: ${name}`, explanation);
}

function roleOf(context: Context, entity: Exclude<Entity, { kind: "type" }>): string {
  if (entity.kind === "variable") {
    return context.state.roles.get(entity) ?? (entity.isGlobal ? "package-level variable" : "local variable");
  }
  return {
    constant: "constant",
    function: "function",
    builtin: "built-in function",
    package: "package name",
    nil: "untyped nil",
  }[entity.kind];
}

export function entityOperand(context: Context, node: Expression, entity: Entity): Operand | undefined {
  switch (entity.kind) {
    case "package":
      return report(
        context,
        node,
        `use of package ${entity.name} not in selector`,
        `A package's name must be followed by a dot and something in it.`,
      );
    case "constant":
      if (!isInvalid(entity.type)) return constantOperand(node, entity.type, entity.value);
      if (entity.packagePath !== "") return undefined;
      if (context.iota !== undefined) return constantOperand(node, basic("untyped int"), integerConstant(context.iota));
      return report(
        context,
        node,
        "cannot use iota outside constant declaration",
        "iota counts the lines of a const group, and means nothing elsewhere.",
      );
    case "variable":
      return isInvalid(entity.type)
        ? undefined
        : {
            mode: "variable",
            node,
            type: entity.type,
            root: entity.packagePath === context.state.path ? entity : undefined,
          };
    case "function":
      return valueOperand(node, entity.type);
    case "type":
      return { mode: "type", node, type: entity.type };
    case "builtin":
      return { mode: "built-in", node, type: invalidType, builtin: entity };
    case "nil":
      return { mode: "nil", node, type: basic("untyped nil") };
  }
}
