import type { CheckedProgram, PackageDeclarations } from "../check/program.ts";
import type { Binding, Host, LibraryPackage } from "../run/library.ts";
import { parseDeclarations } from "../syntax/index.ts";
import type { Target } from "../target.ts";
import { loaders } from "./registry.ts";

export interface LoadedPackages {
  readonly libraries: Map<string, LibraryPackage>;
  readonly declarations: Map<string, PackageDeclarations>;
}

/** By their text. The checker in turn remembers what it made of each. */
const parsed = new Map<string, PackageDeclarations>();

function declarationsOf(library: LibraryPackage, target: Target): PackageDeclarations {
  const text = library.declarations.replace("$GOARCH", target);
  let declarations = parsed.get(text);
  if (!declarations) {
    declarations = { file: parseDeclarations(text), missing: new Set(library.missing.split(/\s+/)) };
    parsed.set(text, declarations);
  }
  return declarations;
}

export function isSupported(path: string): boolean {
  return path === "unsafe" || Object.hasOwn(loaders, path);
}

/** Fetches the packages that the core has among these, and all that they import. */
export async function loadPackages(paths: readonly string[], target: Target): Promise<LoadedPackages> {
  const loaded: LoadedPackages = { libraries: new Map(), declarations: new Map() };
  const started = new Set<string>();

  async function load(path: string): Promise<void> {
    if (started.has(path) || !Object.hasOwn(loaders, path)) return;
    started.add(path);
    const { library } = await loaders[path]();
    const declarations = declarationsOf(library, target);
    loaded.libraries.set(path, library);
    loaded.declarations.set(path, declarations);
    await Promise.all(declarations.file.imports.map((imported) => load(imported.path)));
  }

  await Promise.all(paths.map(load));
  return loaded;
}

/** The same packages, each also binding those of its parts that the program names. */
export async function withNeededParts(
  libraries: ReadonlyMap<string, LibraryPackage>,
  program: CheckedProgram,
): Promise<Map<string, LibraryPackage>> {
  const named = new Set(program.entities.values());

  async function complete([path, library]: [string, LibraryPackage]): Promise<[string, LibraryPackage]> {
    const used = [...named].filter(({ packagePath }) => packagePath === path);
    const needed = library.parts?.filter(({ names }) => used.some(({ name }) => names.includes(name))) ?? [];
    const parts = await Promise.all(needed.map(({ load }) => load()));
    const bind = (host: Host): Record<string, Binding> =>
      parts.reduce((bindings, part) => ({ ...bindings, ...part.bind(host) }), library.bind(host));
    return [path, { ...library, bind }];
  }

  return new Map(await Promise.all([...libraries].map(complete)));
}
