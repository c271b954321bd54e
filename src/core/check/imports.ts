import type { Identifier, ImportDeclaration } from "../syntax/tree.ts";
import { type Context, innerContext } from "./context.ts";
import type { CheckedPackage, PackageName } from "./entities.ts";
import { isExported } from "./identity.ts";
import { declare, reportRedeclared } from "./names.ts";
import { note, report, reportUnused } from "./problems.ts";

// https://go.dev/ref/spec#Import_declarations

export type Importer = (path: string) => CheckedPackage | undefined;

export interface Imports {
  /** Lies outside the package's scope, so that any declaration hides an assumed import. */
  readonly context: Context;
  readonly names: ReadonlyMap<PackageName, ImportDeclaration>;
}

export function declareImports(
  universe: Context,
  declarations: readonly ImportDeclaration[],
  importer: Importer,
): Imports {
  const assumed = innerContext(universe);
  const context = innerContext(assumed);
  const { state } = context;
  const names = new Map<PackageName, ImportDeclaration>();
  for (const declaration of declarations) {
    const library = importer(declaration.path);
    if (!library) throw new Error(`package ${declaration.path} was not loaded`);
    const { start, end } = declaration;
    const declaredAt: Identifier = declaration.name ?? { kind: "identifier", name: library.name, start, end };
    const { name } = declaredAt;
    const entity: PackageName = { kind: "package", name, packagePath: state.path, declaredAt, package: library };
    if (name === "init") {
      report(
        context,
        declaration,
        "cannot import package as init - init must be a func",
        "The name init is kept for functions that run first.",
      );
      continue;
    }
    names.set(entity, declaration);
    state.imports.push(entity);
    if (declaration.assumed) assumed.scope.names.set(name, entity);
    else if (name !== ".") declare(context, entity);
    else declareMembers(context, entity, declaredAt);
  }
  return { context, names };
}

function declareMembers(context: Context, imported: PackageName, dot: Identifier): void {
  for (const [name, member] of imported.package.members) {
    if (!isExported(name)) continue;
    if (context.scope.names.has(name))
      reportRedeclared(context, { ...dot, name }, undefined, `${name} redeclared in this block`);
    context.scope.names.set(name, member);
    context.state.dotImports.set(member, imported);
  }
}

/** A package-level name cannot also be imported. The import wins, as it does in Go. */
export function checkImportClashes(imports: Imports, inside: Context): void {
  for (const [name, imported] of imports.context.scope.names) {
    const own = inside.scope.names.get(name)?.declaredAt;
    const source = imported.kind === "package" ? imported : inside.state.dotImports.get(imported);
    if (!own || !source) continue;
    const { name: packageName, path } = source.package;
    const message = `${name} already declared through ${source === imported ? "" : "dot-"}import of package ${packageName} ("${path}")`;
    reportRedeclared(inside, own, source === imported ? source.declaredAt : undefined, message);
    inside.scope.names.delete(name);
  }
}

export function checkImportUse({ context, names }: Imports): void {
  for (const [entity, declaration] of names) {
    const { path, assumed } = declaration;
    const { name } = entity;
    const isUsed = context.state.used.has(entity);
    if (assumed && isUsed) note(context, declaration, `assumed import "${path}"`);
    if (assumed || isUsed || name === "_") continue;
    const renaming = name === "." || name === path.split("/").at(-1) ? "" : ` as ${name}`;
    reportUnused(
      context,
      declaration,
      `"${path}" imported${renaming} and not used`,
      "Go refuses an import that nothing uses. Remove it.",
    );
  }
}
