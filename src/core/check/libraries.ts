import type { Target } from "../target.ts";
import { PackageState } from "./context.ts";
import type { CheckedPackage } from "./entities.ts";
import type { Importer } from "./imports.ts";
import { registerMissingNames } from "./missing-names.ts";
import { checkPackage } from "./package-level.ts";
import type { PackageDeclarations } from "./program.ts";
import { unsafePackage } from "./universe.ts";

const checkedLibraries = new WeakMap<PackageDeclarations, Partial<Record<Target, CheckedPackage>>>();

/** Each package that the importer hands out, and each that those import, is added to `needed`. */
export function importerFor(
  libraries: ReadonlyMap<string, PackageDeclarations>,
  target: Target,
  needed: Map<string, CheckedPackage>,
): Importer {
  const importer: Importer = (path) => {
    if (path === "unsafe") {
      const { checked, missing } = unsafePackage();
      registerMissingNames(checked, missing);
      return checked;
    }
    const declarations = libraries.get(path);
    if (!declarations || needed.has(path)) return needed.get(path);
    for (const dependency of declarations.file.imports) importer(dependency.path);
    const known = checkedLibraries.get(declarations) ?? {};
    const checked = (known[target] ??= checkLibrary(path, declarations, target, importer));
    checkedLibraries.set(declarations, known);
    needed.set(path, checked);
    return checked;
  };
  return importer;
}

function checkLibrary(
  path: string,
  { file, missing }: PackageDeclarations,
  target: Target,
  importer: Importer,
): CheckedPackage {
  const { name } = file.packageName;
  const state = new PackageState(path, file, "", target);
  const { context } = checkPackage(state, importer);
  const error = state.errors.at(0);
  if (error) throw new Error(`the declarations of package ${path} are wrong: ${error.message}`);
  const checked = { path, name, members: context.scope.names };
  registerMissingNames(checked, missing);
  return checked;
}
