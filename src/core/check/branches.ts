import { expressionText } from "../syntax/expression-text.ts";
import type { Block, Branch, Identifier, Labeled, Statement } from "../syntax/tree.ts";
import type { Context } from "./context.ts";
import { positionText, report } from "./problems.ts";
import { lastStatement } from "./termination.ts";

// https://go.dev/ref/spec#Label_scopes, #Break_statements, #Goto_statements and #Fallthrough_statements

/** A list of statements, and what surrounds it. */
interface Region {
  readonly start: number;
  readonly statements: readonly Statement[];
  readonly parent?: Region;
  /** The statement that this is a body of, and that statement's label. */
  readonly owner?: Statement;
  readonly label?: Labeled;
}

interface Survey {
  readonly labels: Map<string, { readonly statement: Labeled; readonly region: Region }>;
  readonly branches: { readonly statement: Branch; readonly region: Region }[];
}

export function checkBranches(context: Context, body: Block): void {
  const survey: Survey = { labels: new Map(), branches: [] };
  surveyRegion(context, survey, body);
  const used = new Set<string>();
  for (const { statement, region } of survey.branches) {
    const { label, keyword } = statement;
    const problem = label ? labelProblem(context, survey, statement, label, region) : placeProblem(statement, region);
    if (label && !problem?.includes("not defined")) used.add(label.name);
    if (problem) report(context, label ?? statement, problem, RULES[keyword]);
  }
  for (const [name, { statement }] of survey.labels) {
    if (!used.has(name))
      report(
        context,
        statement.label,
        `label ${name} defined and not used`,
        "Go refuses a label that nothing jumps to.",
      );
  }
}

const RULES: Record<Branch["keyword"], string> = {
  break: "break leaves a for or a switch that surrounds it.",
  continue: "continue starts the next round of a for that surrounds it.",
  goto: "goto needs a label in its own block or one around it, and cannot skip a variable's declaration.",
  fallthrough: "fallthrough must be the last statement of a case that has another after it, and not in a type switch.",
};

function surveyRegion(context: Context, survey: Survey, region: Region): void {
  for (let statement of region.statements) {
    let label: Labeled | undefined;
    for (; statement.kind === "labeled"; statement = statement.statement) {
      label = statement;
      const { name } = label.label;
      const other = survey.labels.get(name)?.statement;
      if (other)
        report(
          context,
          label.label,
          `label ${name} already defined at ${positionText(context, other.start)}`,
          "Each label in a function needs its own name.",
        );
      else if (name !== "_") survey.labels.set(name, { statement, region });
    }
    if (statement.kind === "branch") survey.branches.push({ statement, region });
    for (const { start, statements } of bodiesOf(statement)) {
      surveyRegion(context, survey, { start, statements, parent: region, owner: statement, label });
    }
  }
}

function bodiesOf(statement: Statement): readonly Pick<Region, "start" | "statements">[] {
  switch (statement.kind) {
    case "block":
      return [statement];
    case "if":
      return statement.otherwise
        ? [statement.then, { start: statement.otherwise.start, statements: [statement.otherwise] }]
        : [statement.then];
    case "for":
    case "range":
      return [statement.body];
    case "switch":
    case "type-switch":
      return statement.clauses;
    default:
      return [];
  }
}

function enclosing(region: Region | undefined, test: (region: Region) => boolean): Region | undefined {
  let found = region;
  while (found && !test(found)) found = found.parent;
  return found;
}

function isLoop({ owner }: Region): boolean {
  return owner?.kind === "for" || owner?.kind === "range";
}

function isBreakable(region: Region): boolean {
  return isLoop(region) || region.owner?.kind === "switch" || region.owner?.kind === "type-switch";
}

function placeProblem(branch: Branch, region: Region): string | undefined {
  if (branch.keyword === "continue") return enclosing(region, isLoop) ? undefined : "continue is not in a loop";
  const nearest = enclosing(region, isBreakable);
  if (branch.keyword === "break") return nearest ? undefined : "break is not in a loop, switch, or select";
  if (nearest?.owner?.kind === "type-switch") return "cannot fallthrough in type switch";
  if (region.owner?.kind !== "switch" || lastStatement(region.statements)?.end !== branch.end)
    return "fallthrough statement out of place";
  return region.owner.clauses.at(-1)?.statements === region.statements
    ? "cannot fallthrough final case in switch"
    : undefined;
}

function labelProblem(
  context: Context,
  survey: Survey,
  { keyword, start }: Branch,
  { name }: Identifier,
  region: Region,
): string | undefined {
  const target = survey.labels.get(name);
  if (keyword !== "goto") {
    if (!target || target.statement.start > start) return `${keyword} label not defined: ${name}`;
    const labeled = enclosing(region, ({ label }) => label === target.statement);
    return labeled && (keyword === "break" ? isBreakable : isLoop)(labeled)
      ? undefined
      : `invalid ${keyword} label ${name}`;
  }
  if (!target) return `label ${name} not defined`;
  if (!enclosing(region, (outer) => outer === target.region)) {
    return `goto ${name} jumps into block starting at ${positionText(context, target.region.start)}`;
  }
  const skipped = target.region.statements
    .filter((statement) => statement.start > start && statement.end <= target.statement.start)
    .map(variableDeclaredBy)
    .findLast(Boolean);
  return skipped && `goto ${name} jumps over declaration of ${skipped.names} at ${positionText(context, skipped.at)}`;
}

function variableDeclaredBy(statement: Statement): { names: string; at: number } | undefined {
  if (statement.kind === "labeled") return variableDeclaredBy(statement.statement);
  if (statement.kind === "assignment" && statement.defines)
    return { names: statement.targets.map(expressionText).join(", "), at: statement.operatorAt };
  const first = statement.kind === "declaration" ? statement.declarations.at(0) : undefined;
  return first?.kind === "variable" ? { names: first.names[0].name, at: first.names[0].start } : undefined;
}
