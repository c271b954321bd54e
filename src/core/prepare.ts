import { checkProgram } from "./check/index.ts";
import type { CheckedProgram } from "./check/program.ts";
import { loadParts, NO_PARTS } from "./load-parts.ts";
import type { RunParts } from "./run/parts.ts";
import { mayExist, packagePathsByName } from "./stdlib/known-packages.ts";
import { isSupported, loadPackages } from "./stdlib/load.ts";
import { parseProgram } from "./syntax/index.ts";
import { type Problem, Unsupported } from "./syntax/source.ts";
import type { ImportDeclaration } from "./syntax/tree.ts";
import type { Target } from "./target.ts";

/** The reader's text, taken as far toward a program as it will go. */
export interface Prepared {
  /** Absent after a syntax error. */
  readonly program: CheckedProgram | undefined;
  readonly parts: RunParts;
  readonly errors: readonly Problem[];
  readonly notes: readonly Problem[];
}

function unknownPackage({ path, pathSpan }: ImportDeclaration): Problem {
  return {
    span: pathSpan,
    message: `package ${path} is not in std`,
    explanation: `Go's standard library has no package at "${path}". Check the spelling, and give the whole path, as in "math/big".`,
  };
}

/** Throws `Unsupported` or `LimitReached` where it cannot judge the text. */
export async function prepare(text: string, target: Target): Promise<Prepared> {
  const parsed = parseProgram(text, packagePathsByName());
  const refused = { program: undefined, parts: NO_PARTS, notes: parsed.notes };
  if (!parsed.file || parsed.errors.length > 0) return { ...refused, errors: parsed.errors };

  const absent = parsed.file.imports.filter(({ path }) => !isSupported(path));
  const unknown = absent.filter(({ path }) => !mayExist(path));
  if (unknown.length > 0) return { ...refused, errors: unknown.map(unknownPackage) };
  const needed = absent.find(({ assumed }) => !assumed);
  if (needed) throw unsupportedPackage(needed);

  const file = { ...parsed.file, imports: parsed.file.imports.filter(({ path }) => isSupported(path)) };
  const { libraries, declarations } = await loadPackages(
    file.imports.map(({ path }) => path),
    target,
  );
  const program = checkProgram(file, text, declarations, target);
  // A name such as `list` or `flag` may as well be the reader's variable. It is a package only if it is undefined.
  const meant = absent.find((assumed) => program.errors.some(({ span }) => span.start === assumed.start));
  if (meant) throw unsupportedPackage(meant);
  return {
    program,
    parts: program.errors.length > 0 ? NO_PARTS : await loadParts(program, libraries),
    errors: program.errors.map((error) => withImportHint(error, text)),
    notes: [...parsed.notes, ...program.notes],
  };
}

function withImportHint(error: Problem, text: string): Problem {
  const name = /^undefined: (\w+)$/.exec(error.message)?.[1];
  const path = name && text[error.span.end] === "." && packagePathsByName().get(name);
  return path
    ? {
        ...error,
        explanation: `A full program names the packages that it uses. Add import "${path}" after the package line.`,
      }
    : error;
}

function unsupportedPackage({ path, pathSpan }: ImportDeclaration): Unsupported {
  return new Unsupported(path === "C" ? "cgo" : `package ${path}`, pathSpan);
}
