import { LimitReached } from "../limits.ts";
import type { SourceFile } from "../syntax/tree.ts";
import type { Target } from "../target.ts";
import { PackageState } from "./context.ts";
import type { CheckedPackage } from "./entities.ts";
import { checkLateErrors } from "./late-errors.ts";
import { importerFor } from "./libraries.ts";
import { checkPackage } from "./package-level.ts";
import { inSourceOrder } from "./problems.ts";
import type { CheckedProgram, PackageDeclarations } from "./program.ts";

/** `libraries` holds, by path, every package that the file imports directly or indirectly, but for "unsafe". */
export function checkProgram(
  file: SourceFile,
  text: string,
  libraries: ReadonlyMap<string, PackageDeclarations>,
  target: Target,
): CheckedProgram {
  const state = new PackageState("main", file.packageName.name, text, target);
  state.isFragment = file.isFragment;
  state.finalExpression = file.finalExpression;
  const packages = new Map<string, CheckedPackage>();
  try {
    const { context, functions, initializers } = checkPackage(state, file, importerFor(libraries, target, packages));
    checkLateErrors(context, file, functions);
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
  } catch (error) {
    // The parser limits nesting, but not a chain of declarations each of which needs the next.
    const isStackOverflow = error instanceof Error && /call stack|recursion/.test(error.message);
    throw isStackOverflow ? new LimitReached("nesting") : error;
  }
}
