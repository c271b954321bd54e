import { freeNames } from "./free-names.ts";
import { SyntaxFault } from "./tokens.ts";
import type {
  Assignment,
  Declaration,
  Expression,
  FunctionDeclaration,
  Identifier,
  Statement,
  VariableDeclaration,
} from "./tree.ts";
import { childrenOf } from "./walk.ts";

/** A loose statement that declares something, and so could stand at package level. */
interface Candidate {
  readonly index: number;
  readonly declarations: readonly Declaration[];
}

const PURE_CALLEE =
  /^(?:u?int\d*|float\d+|complex\d*|byte|rune|string|make|new|len|min|max|math\.\w+|big\.New\w+|errors\.New)$/;

export function declaredNames(declaration: Declaration): readonly Identifier[] {
  if (declaration.kind === "function" && declaration.receiver) return [];
  return "names" in declaration ? declaration.names : [declaration.name];
}

/**
 * Splits a fragment's loose statements into the body of main and what must move to package level: whatever the
 * functions use, and constants and types that are used above their declaration.
 */
export function hoist(
  statements: readonly Statement[],
  functions: readonly FunctionDeclaration[],
): { hoisted: Declaration[]; body: Statement[] } {
  const { candidates, byName } = findCandidates(statements);
  const hoisted = new Map<number, readonly Declaration[]>();
  const replacements = new Map<number, Statement[]>();
  const wanted = new Set<Candidate>();
  const want = (node: Declaration | Statement, accepts: (candidate: Candidate) => boolean = () => true): void => {
    for (const { identifier } of freeNames(node)) {
      const candidate = byName.get(identifier.name);
      if (candidate && accepts(candidate)) wanted.add(candidate);
    }
  };
  for (const declaration of functions) want(declaration);
  statements.forEach((statement, index) => {
    want(statement, (candidate) => candidate.index > index && !declaresVariables(candidate));
  });

  const isVariable = (name: string): boolean => declaresVariables(byName.get(name));
  const leading = candidates.filter((candidate, position) => candidate.index === position);
  let leadingWanted = 0;
  // The set grows while it is walked, until it holds all that its members need.
  for (const { index, declarations } of wanted) {
    const timed = declarations.filter((line) => line.kind === "variable" && !isTimeless(line, isVariable));
    let moved = declarations;
    if (timed.length > 0 && index < leading.length) {
      // Package-level variables are set before main starts, so those above must go too, to keep their order.
      for (const earlier of leading.slice(leadingWanted, index)) wanted.add(earlier);
      leadingWanted = Math.max(leadingWanted, index);
    } else if (timed.length > 0) {
      const variables = timed.filter((line) => line.kind === "variable");
      replacements.set(index, variables.map(assignmentFor));
      const split = new Set<Declaration>(variables);
      moved = declarations.map((line) => (split.has(line) ? { ...line, values: [] } : line));
    }
    hoisted.set(index, moved);
    for (const line of moved) want(line);
  }
  return {
    hoisted: statements.flatMap((_, index) => hoisted.get(index) ?? []),
    body: statements.flatMap((statement, index) => replacements.get(index) ?? (hoisted.has(index) ? [] : [statement])),
  };
}

function findCandidates(statements: readonly Statement[]): { candidates: Candidate[]; byName: Map<string, Candidate> } {
  const candidates: Candidate[] = [];
  const byName = new Map<string, Candidate>();
  statements.forEach((statement, index) => {
    let declarations: Declaration[];
    if (statement.kind === "declaration") {
      declarations = statement.declarations;
    } else if (statement.kind === "assignment" && statement.defines) {
      const { targets, values, start, end } = statement;
      const names = targets.filter((target) => target.kind === "identifier").filter(({ name }) => !byName.has(name));
      if (names.length < targets.length) return;
      declarations = [{ kind: "variable", names, type: undefined, values, start, end }];
    } else {
      return;
    }
    const candidate = { index, declarations };
    candidates.push(candidate);
    for (const { name } of declarations.flatMap(declaredNames))
      if (name !== "_" && !byName.has(name)) byName.set(name, candidate);
  });
  return { candidates, byName };
}

function declaresVariables(candidate: Candidate | undefined): boolean {
  return candidate?.declarations[0]?.kind === "variable";
}

/** Whether the variable gets the same value, with no other effect, whenever it is set. */
function isTimeless(variable: VariableDeclaration, isVariable: (name: string) => boolean): boolean {
  return (
    !freeNames(variable).some(({ identifier }) => isVariable(identifier.name)) && !variable.values.some(hasUnknownCall)
  );
}

function hasUnknownCall(node: object | Expression): boolean {
  if ("kind" in node) {
    if (node.kind === "function-literal" || node.kind.endsWith("-type")) return false;
    if (node.kind === "call" && !isPure(node.callee)) return true;
  }
  return childrenOf(node).some(hasUnknownCall);
}

function isPure(callee: Expression): boolean {
  if (callee.kind === "identifier") return PURE_CALLEE.test(callee.name);
  if (callee.kind === "selector" && callee.operand.kind === "identifier")
    return PURE_CALLEE.test(`${callee.operand.name}.${callee.name.name}`);
  return callee.kind === "slice-type";
}

/** The statement that sets a variable at its proper time, once its declaration has moved. */
function assignmentFor(variable: VariableDeclaration): Assignment {
  const { names, type, values, start, end } = variable;
  if (!type) {
    const list = names.map(({ name }) => name).join(", ");
    throw new SyntaxFault(
      variable,
      `a function uses ${list}, which is declared among the statements; write var ${list} with its type, or pass it as an argument`,
      "A function can see this variable only if it is declared outside main, and it can move there only if its type is written out.",
    );
  }
  return {
    kind: "assignment",
    defines: false,
    operatorAt: type.end,
    targets: names.map((name) => ({ ...name })),
    values,
    start,
    end,
  };
}
