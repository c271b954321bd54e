import type { Cursor } from "./cursor.ts";
import { parseDeclarationStatement, parseFunction, parseImports } from "./parse-declarations.ts";
import { parseStatement } from "./parse-statements.ts";
import type { Declaration, FunctionDeclaration, ImportDeclaration, SourceFile, Statement } from "./tree.ts";

/** Text without a package clause, in which declarations and statements may come in any order. */
export interface Fragment {
  readonly imports: ImportDeclaration[];
  readonly functions: FunctionDeclaration[];
  readonly statements: Statement[];
}

export const OUTSIDE_FUNCTION = "non-declaration statement outside function body";

/** https://go.dev/ref/spec#Source_file_organization */
export function parseFile(cursor: Cursor): SourceFile {
  cursor.expect("package");
  const packageName = cursor.name();
  cursor.expect(";");
  const imports: ImportDeclaration[][] = [];
  const declarations: Declaration[][] = [];
  while (!cursor.is("end")) {
    if (cursor.is("import")) {
      if (declarations.length > 0)
        cursor.fail(
          "imports must appear before other declarations",
          "Move this import up, to just below the package clause.",
        );
      imports.push(parseImports(cursor));
    } else if (cursor.is("func")) {
      declarations.push([parseFunction(cursor)]);
    } else if (cursor.is("const", "var", "type")) {
      declarations.push(parseDeclarationStatement(cursor).declarations);
    } else {
      const explanation = cursor.is("}")
        ? "This } closes nothing. Is there one too many, or is a { missing above?"
        : "Outside a function only import, const, var, type and func can start a line. Move this into func main.";
      cursor.fail(OUTSIDE_FUNCTION, explanation);
    }
    if (!cursor.is("end") && !cursor.accept(";")) cursor.unexpected(" after top level declaration");
  }
  return {
    packageName,
    imports: imports.flat(),
    declarations: declarations.flat(),
    isFragment: false,
    finalExpression: undefined,
  };
}

export function parseFragment(cursor: Cursor): Fragment {
  const imports: ImportDeclaration[][] = [];
  const functions: FunctionDeclaration[] = [];
  const statements: Statement[] = [];
  while (!cursor.is("end")) {
    if (cursor.is("package"))
      cursor.fail(
        "package statement must be first",
        "Remove the text above the package clause, or make it a comment.",
        cursor.tokenAt(0),
      );
    if (cursor.is("import")) imports.push(parseImports(cursor));
    else if (startsFunctionDeclaration(cursor)) functions.push(parseFunction(cursor));
    else if (!cursor.is(";")) statements.push(parseStatement(cursor) ?? cursor.unexpected(", expected expression"));
    if (!cursor.is("end") && !cursor.accept(";")) cursor.unexpected(" at end of statement");
  }
  return { imports: imports.flat(), functions, statements };
}

/** `func f(` and `func (r T) m(` declare; `func(x int) T {` is a literal. */
function startsFunctionDeclaration(cursor: Cursor): boolean {
  if (!cursor.is("func")) return false;
  const { kind, closedAt } = cursor.peek(1);
  if (kind !== "(" || closedAt === undefined) return kind !== "(";
  return cursor.tokenAt(closedAt + 1).kind === "name" && cursor.tokenAt(closedAt + 2).kind === "(";
}
