import type { SourceFile } from "../syntax/tree.ts";
import type { Target } from "../target.ts";
import { PackageState } from "./context.ts";
import { withLimitedEffort } from "./effort.ts";
import type { CheckedPackage } from "./entities.ts";
import { checkLateErrors } from "./late-errors.ts";
import { importerFor } from "./libraries.ts";
import { checkPackage } from "./package-level.ts";
import { inSourceOrder } from "./problems.ts";
import type { CheckedProgram, PackageDeclarations } from "./program.ts";

/**
 * `libraries` holds, by path, every package that the file imports directly or indirectly, but for "unsafe".
 * Throws `Unsupported` and `LimitReached`.
 */
export function checkProgram(
  file: SourceFile,
  text: string,
  libraries: ReadonlyMap<string, PackageDeclarations>,
  target: Target,
): CheckedProgram {
  const state = new PackageState("main", file, text, target);
  const packages = new Map<string, CheckedPackage>();
  const { functions, initializers } = withLimitedEffort(() => {
    const checked = checkPackage(state, importerFor(libraries, target, packages));
    checkLateErrors(checked.context, checked.functions);
    return checked;
  });
  const entryPoints = ["init", "main"].flatMap((name) =>
    functions.filter((entity) => entity.name === name && !entity.declaration.receiver),
  );
  const { constantEvents, facts, entities, typeArguments, clauseVariables } = state;
  const [errors, notes] = [inSourceOrder(state.errors), inSourceOrder(state.notes)];
  return {
    file,
    target,
    errors,
    notes,
    constantEvents,
    facts,
    entities,
    typeArguments,
    clauseVariables,
    initializers,
    entryPoints,
    packages,
  };
}
