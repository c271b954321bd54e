import { freeNames } from "./free-names.ts";
import { declaredNames, hoist } from "./hoist.ts";
import { OUTSIDE_FUNCTION, type Fragment } from "./parse-file.ts";
import type { Problem, Span } from "./source.ts";
import { SyntaxFault } from "./tokens.ts";
import type { Declaration, FunctionDeclaration, ImportDeclaration, SourceFile, Statement } from "./tree.ts";

const ONLY_IN_RAND_V2 = /^(?:N|IntN|U?[Ii]nt(?:32|64)N|UintN|Int32|Int64|Uint|(?:New)?(?:PCG|ChaCha8))$/;

/** Makes a program of a fragment, and adds a note of what that took. `whole` spans its tokens. */
export function completeFragment(
  fragment: Fragment,
  whole: Span,
  packagePaths: ReadonlyMap<string, string>,
  notes: Problem[],
): SourceFile {
  const { functions, statements } = fragment;
  const start = { start: whole.start, end: whole.start };
  const note = (message: string): number => notes.push({ span: start, message });
  const firstLoose = statements.find(({ kind }) => kind !== "declaration");
  const hasMain = functions.some(({ name, receiver }) => name.name === "main" && !receiver);
  if (firstLoose && hasMain) {
    throw new SyntaxFault(
      firstLoose,
      `syntax error: ${OUTSIDE_FUNCTION}`,
      "This code has its own func main, so its statements belong inside a function.",
    );
  }

  const { hoisted, body } = firstLoose
    ? hoist(statements, functions)
    : {
        hoisted: statements.flatMap((statement) => (statement.kind === "declaration" ? statement.declarations : [])),
        body: [],
      };
  const declarations: Declaration[] = [...hoisted, ...functions].sort((a, b) => a.start - b.start);
  if (!hasMain) declarations.push(mainFunction(body, whole));
  if (hasMain) note("added package main");
  else if (firstLoose) note("ran the statements inside func main");
  else note("there are only declarations, so an empty func main was added");
  const shared = firstLoose && hoisted.find(({ kind }) => kind === "variable");
  if (shared)
    notes.push({
      span: { start: shared.start, end: shared.end },
      message: "declared the variables that functions use outside func main",
    });

  const last = body.at(-1);
  const finalExpression = last?.kind === "expression" ? last : undefined;
  const imports = [...fragment.imports, ...assumeImports(fragment.imports, declarations, packagePaths)];
  if (finalExpression && !imports.some(({ path }) => path === "fmt"))
    imports.push(assumedImport("fmt", finalExpression));
  return {
    packageName: { kind: "identifier", name: "main", ...start },
    imports,
    declarations,
    isFragment: true,
    finalExpression,
  };
}

function mainFunction(statements: Statement[], whole: Span): FunctionDeclaration {
  const nowhere = { start: whole.start, end: whole.start };
  return {
    kind: "function",
    name: { kind: "identifier", name: "main", ...nowhere },
    receiver: undefined,
    typeParameters: [],
    type: { kind: "function-type", parameters: [], results: [], ...nowhere },
    body: { kind: "block", statements, ...whole },
    noInline: false,
    ...whole,
  };
}

function assumeImports(
  written: readonly ImportDeclaration[],
  declarations: readonly Declaration[],
  packagePaths: ReadonlyMap<string, string>,
): ImportDeclaration[] {
  const taken = new Set([
    ...written.map(
      ({ name, path }) =>
        name?.name ??
        path
          .replace(/\/v\d+$/, "")
          .split("/")
          .pop(),
    ),
    ...declarations.flatMap(declaredNames).map(({ name }) => name),
  ]);
  const uses = declarations.flatMap(freeNames).sort((a, b) => a.identifier.start - b.identifier.start);
  const needsRandV2 = uses.some(
    ({ identifier, member }) => identifier.name === "rand" && ONLY_IN_RAND_V2.test(member ?? ""),
  );
  const assumed: ImportDeclaration[] = [];
  for (const { identifier, member } of uses) {
    const path = packagePaths.get(identifier.name);
    if (path === undefined || member === undefined || taken.has(identifier.name)) continue;
    taken.add(identifier.name);
    assumed.push(
      assumedImport(identifier.name !== "rand" ? path : needsRandV2 ? "math/rand/v2" : "math/rand", identifier),
    );
  }
  return assumed;
}

function assumedImport(path: string, { start, end }: Span): ImportDeclaration {
  return { name: undefined, path, pathSpan: { start, end }, assumed: true, start, end };
}
