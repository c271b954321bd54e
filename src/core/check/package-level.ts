import type { Declaration, Expression, FunctionDeclaration, TypeDeclaration } from "../syntax/tree.ts";
import { type Context, innerContext, type PackageState, postpone, withPostponed } from "./context.ts";
import { fromFirstInSource, reportCycle, resolve } from "./cycles.ts";
import {
  checkValueCount,
  newConstant,
  newTypeName,
  resolveConstant,
  resolveTypeName,
  resolveVariables,
  variableGroups,
} from "./declarations.ts";
import type { Entity, FunctionEntity, TypeName } from "./entities.ts";
import { receiverParts, resolveFunction } from "./functions.ts";
import { checkImportClashes, checkImportUse, declareImports, type Importer } from "./imports.ts";
import { type Dependent, initializationOrder } from "./initialization-order.ts";
import { declare, newVariable } from "./names.ts";
import { fromNextToken, positionText, report, seeAlso } from "./problems.ts";
import type { Initializer } from "./program.ts";
import { invalidType, type NamedType, type Signature } from "./types.ts";
import { predeclaredNames } from "./universe.ts";

interface Contents {
  readonly types: Map<TypeName, TypeDeclaration>;
  readonly methods: Map<TypeName, FunctionEntity[]>;
  /** Constants, variables and functions, in source order. */
  readonly dependents: Map<Entity, Dependent>;
}

interface PackageResult {
  readonly context: Context;
  readonly functions: readonly FunctionEntity[];
  readonly initializers: readonly Initializer[];
}

export function checkPackage(state: PackageState, importer: Importer): PackageResult {
  const { file } = state;
  const universe: Context = {
    state,
    scope: { parent: undefined, names: predeclaredNames(state.path !== "main"), function: undefined },
  };
  const imports = declareImports(universe, file.imports, importer);
  const context = innerContext(imports.context);
  const contents: Contents = { types: new Map(), methods: new Map(), dependents: new Map() };
  for (const declaration of file.declarations) collect(context, contents, declaration);
  checkImportClashes(imports, context);
  const functions = [...contents.dependents.keys()].filter((entity) => entity.kind === "function");
  for (const entity of functions) fileMethod(context, contents, entity);
  checkNameCycles(context, contents);

  // Aliases come after defined types, so that a cycle through both is entered at the defined type.
  const types = [...contents.types]
    .sort(([, a], [, b]) => Number(a.isAlias) - Number(b.isAlias))
    .map(([entity]) => entity);
  withPostponed(context, () => {
    for (const entity of [...types, ...contents.dependents.keys()]) resolve(context, entity);
  });
  const initializers = initializationOrder(context, contents.dependents);
  // A library imports some packages only so that its functions can ask for their types.
  if (state.path === "main") checkImportUse(imports);
  return { context, functions, initializers };
}

function collect(outer: Context, contents: Contents, declaration: Declaration): void {
  const { unresolved } = outer.state;
  const addDependent = (
    entities: readonly Entity[],
    check: (context: Context) => void,
    initializer?: Initializer,
  ): void => {
    const references = new Set<Entity>();
    for (const entity of entities) {
      if (!declareAtTop(outer, entity)) continue;
      contents.dependents.set(entity, { references, initializer });
      unresolved.set(entity, () => {
        check({ ...outer, references });
        for (const sibling of entities) unresolved.delete(sibling);
      });
    }
  };
  switch (declaration.kind) {
    case "constant":
      declaration.names.forEach((name, index) => {
        const entity = newConstant(outer, name);
        addDependent([entity], (context) => resolveConstant(context, entity, declaration, index));
      });
      return checkValueCount(outer, declaration);
    case "variable":
      variableGroups(
        declaration,
        declaration.names.map((name) => newVariable(outer, name)),
      ).forEach((variables, index) => {
        const value = declaration.values.at(index);
        addDependent(
          variables,
          (context) => resolveVariables(context, variables, declaration, index),
          value && { variables, value },
        );
      });
      return checkValueCount(outer, declaration);
    case "type": {
      const entity = newTypeName(outer, declaration.name);
      if (!declareAtTop(outer, entity)) return;
      contents.types.set(entity, declaration);
      unresolved.set(entity, () => {
        const named = resolveTypeName(outer, entity, declaration);
        if (named) attachMethods(outer, named, contents.methods.get(entity) ?? []);
      });
      return;
    }
    case "function": {
      const entity = newFunction(outer, declaration);
      checkFunctionHeading(outer, declaration);
      return addDependent([entity], (context) => (entity.type = resolveFunction(context, entity)));
    }
  }
}

function isReserved({ state }: Context, name: string): boolean {
  return name === "init" || (name === "main" && state.path === "main");
}

function declareAtTop(context: Context, entity: Entity): boolean {
  const { name, declaredAt } = entity;
  if (!declaredAt) return false;
  if (entity.kind !== "function" && isReserved(context, name)) {
    report(
      context,
      declaredAt,
      `cannot declare ${name} - must be func`,
      `At package level, the name ${name} is kept for a function.`,
    );
    return false;
  }
  if (entity.kind === "function" && (entity.declaration.receiver || name === "init"))
    context.state.entities.set(declaredAt, entity);
  else declare(context, entity);
  return true;
}

function newFunction(context: Context, declaration: FunctionDeclaration): FunctionEntity {
  let signature: Signature | undefined;
  const entity: FunctionEntity = {
    kind: "function",
    name: declaration.name.name,
    packagePath: context.state.path,
    declaredAt: declaration.name,
    declaration,
    receiver: undefined,
    // A method may be looked up, to see what its type implements, before its own turn has come.
    get type() {
      if (!signature) resolve(context, entity);
      return signature ?? { kind: "signature", typeParameters: [], parameters: [], results: [], variadic: false };
    },
    set type(resolved) {
      signature = resolved;
    },
  };
  return entity;
}

function checkFunctionHeading(context: Context, declaration: FunctionDeclaration): void {
  const { name, receiver, typeParameters, type, body } = declaration;
  if (!receiver && isReserved(context, name.name)) {
    const explanation = `Go calls ${name.name} itself, so it is declared as plain func ${name.name}() { … }.`;
    if (typeParameters.length > 0)
      report(context, typeParameters[0], `func ${name.name} must have no type parameters`, explanation);
    if (type.parameters.length + type.results.length > 0) {
      report(context, name, `func ${name.name} must have no arguments and no return values`, explanation);
    }
    if (!body && name.name === "init") report(context, name, "func init must have a body", explanation);
  }
  if (!body && typeParameters.length > 0 && context.state.path === "main")
    reportMissingBody(context, declaration, "generic function is ");
}

export function reportMissingBody(context: Context, { start, end }: FunctionDeclaration, prefix = ""): void {
  const at = fromNextToken(context, start + "func".length, end);
  report(
    context,
    at,
    `${prefix}missing function body`,
    "A function needs a body in braces, with the { on the same line.",
  );
}

function typeNamedBy(context: Context, node: Expression): TypeName | undefined {
  const entity = node.kind === "identifier" ? context.scope.names.get(node.name) : undefined;
  return entity?.kind === "type" ? entity : undefined;
}

/** Files a method under its receiver's type, which may be written through aliases. */
function fileMethod(context: Context, { types, methods }: Contents, method: FunctionEntity): void {
  const seen = new Set<TypeName>();
  let node = method.name === "_" ? undefined : method.declaration.receiver?.type;
  let hasPointer = false;
  while (node) {
    const { isPointer, base, parameters } = receiverParts(node);
    const entity = typeNamedBy(context, base);
    const declaration = entity && types.get(entity);
    if (
      !entity ||
      !declaration ||
      seen.has(entity) ||
      (isPointer && hasPointer) ||
      (seen.size > 0 && parameters.length > 0)
    )
      return;
    hasPointer ||= isPointer;
    seen.add(entity);
    node = declaration.type;
    if (declaration.isAlias) continue;
    method.receiver = { typeName: entity.name, isPointer: hasPointer, typeParameters: [] };
    const siblings = methods.get(entity) ?? [];
    siblings.push(method);
    methods.set(entity, siblings);
    return;
  }
}

function attachMethods(context: Context, type: NamedType, methods: readonly FunctionEntity[]): void {
  const byName = new Map<string, FunctionDeclaration>();
  for (const method of methods) {
    const { name, declaration } = method;
    const other = byName.get(name);
    if (other) {
      const message = `method ${type.name}.${name} already declared at ${positionText(context, other.name.start)}`;
      report(context, declaration.name, message, "Go has no overloading: each method of a type needs its own name.");
    } else {
      byName.set(name, declaration);
      type.methods.push(method);
    }
  }
  postpone(context, () => {
    for (const { name, declaredAt } of type.underlying.kind === "struct" ? type.underlying.fields : []) {
      const method = byName.get(name);
      if (!method) continue;
      const message = `field and method with the same name ${name}${seeAlso(context, declaredAt, `other declaration of ${name}`)}`;
      report(context, method.name, message, "A type's fields and methods all need different names.");
    }
  });
}

/** Refuses `type A B; type B A`, in which no type is ever described. */
function checkNameCycles(context: Context, { types }: Contents): void {
  const seen = new Set<TypeName>();
  for (const first of types.keys()) {
    const path: TypeName[] = [];
    let entity: TypeName | undefined = first;
    while (entity && !seen.has(entity)) {
      seen.add(entity);
      path.push(entity);
      const next: Expression | undefined = types.get(entity)?.type;
      entity = next && typeNamedBy(context, next);
    }
    if (!entity || !path.includes(entity)) continue;
    reportCycle(context, fromFirstInSource(path.slice(path.indexOf(entity))));
    entity.type = invalidType;
    context.state.unresolved.delete(entity);
  }
}
