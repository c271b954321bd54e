import type { Span } from "../syntax/source.ts";
import type { CaseClause, Expression, Switch, TypeSwitch } from "../syntax/tree.ts";
import { assign } from "./assignability.ts";
import { comparisonFault } from "./comparisons.ts";
import { addConstant, type ConstantSet } from "./constant-set.ts";
import { type Context, innerContext, lookup } from "./context.ts";
import { checkValue, requireInterface, whyNeverHolds } from "./expressions.ts";
import { identical } from "./identity.ts";
import { newVariable } from "./names.ts";
import { constantOperand, type Operand } from "./operand.ts";
import { withoutParentheses } from "./parentheses.ts";
import { pivotOf, positionText, report, reportUnused, seeAlso, words } from "./problems.ts";
import { checkStatements } from "./statements.ts";
import { hasNil, isInvalid, isUntyped } from "./type-classes.ts";
import { resolveValueType } from "./type-expressions.ts";
import { isComparable } from "./type-sets.ts";
import { basic, invalidType, type Type } from "./types.ts";
import { giveType } from "./untyped.ts";

// https://go.dev/ref/spec#Switch_statements

function checkDefaults(context: Context, clauses: readonly CaseClause[]): void {
  const [first, ...others] = clauses.filter((clause) => !clause.cases);
  for (const clause of others) {
    report(
      context,
      clause,
      `multiple defaults (first at ${positionText(context, first.start)})`,
      "A switch has at most one default.",
    );
  }
}

function reportDuplicate(context: Context, node: Expression, earlier: Span, what: string): void {
  const explanation = "An earlier case is the same, so this one could never be chosen.";
  report(context, node, `duplicate case ${what} switch${seeAlso(context, earlier, "previous case")}`, explanation);
}

export function checkSwitch(context: Context, statement: Switch): void {
  checkStatements(context, [statement.init]);
  const tag = checkTag(context, statement);
  checkDefaults(context, statement.clauses);
  const seen: ConstantSet = new Map();
  for (const clause of statement.clauses) {
    for (const node of clause.cases ?? []) {
      const written = checkValue(context, node);
      const operand = written && tag && giveType(context, written, tag.type);
      if (!operand || !tag || isInvalid(operand.type) || isInvalid(tag.type)) continue;
      const fault = comparisonFault(context, operand, "==", tag);
      const { value } = operand;
      if (fault)
        report(context, node, words`invalid case ${node} in switch on ${tag.node} (${fault.cause})`, fault.explanation);
      else if (value && value.kind !== "bool" && value.kind !== "complex") {
        const earlier = addConstant(seen, value, operand.type, pivotOf(context, node));
        if (earlier) reportDuplicate(context, node, earlier, words`${operand} in expression`);
      }
    }
    checkStatements(innerContext(context), clause.statements);
  }
}

function checkTag(context: Context, { tag: node, start, end }: Switch): Operand | undefined {
  if (!node)
    return constantOperand({ kind: "identifier", name: "true", start, end }, basic("bool"), {
      kind: "bool",
      value: true,
    });
  const tag = assign(context, checkValue(context, node), undefined, "switch expression");
  if (!tag || isComparable(tag.type) || hasNil(tag.type)) return tag;
  const message = words`cannot switch on ${tag} (${tag.type} is not comparable)`;
  return report(context, tag, message, words`A switch compares with ==, which ${tag.type} does not have.`);
}

export function checkTypeSwitch(context: Context, statement: TypeSwitch): void {
  const { used, clauseVariables } = context.state;
  checkStatements(context, [statement.init]);
  const name = statement.name?.name === "_" ? undefined : statement.name;
  if (statement.name && !name)
    report(context, statement.name, "no new variable on left side of :=", "Leave out the _ :=.");
  const written = checkValue(context, statement.operand);
  const operand = written && requireInterface(context, written, "switch") ? written : undefined;
  checkDefaults(context, statement.clauses);

  const seen: { type: Type; node: Expression }[] = [];
  const variables = statement.clauses.map((clause) => {
    const types = (clause.cases ?? []).map((node) => checkTypeCase(context, node, operand, seen));
    const type = types.length === 1 && !isUntyped(types[0]) ? types[0] : (operand?.type ?? invalidType);
    const inner = innerContext(context);
    const variable = newVariable(inner, name, type);
    if (name) {
      inner.scope.names.set(name.name, variable);
      clauseVariables.set(clause, variable);
    }
    checkStatements(inner, clause.statements);
    return variable;
  });
  if (name && !variables.some((variable) => used.has(variable))) {
    reportUnused(
      context,
      name,
      `${name.name} declared and not used`,
      `No case reads ${name.name}. Leave out the ${name.name} :=.`,
    );
  }
}

function checkTypeCase(
  context: Context,
  node: Expression,
  operand: Operand | undefined,
  seen: { type: Type; node: Expression }[],
): Type {
  const inner = withoutParentheses(node);
  const isNil = inner.kind === "identifier" && lookup(context, inner.name)?.kind === "nil";
  const type = isNil ? (checkValue(context, node)?.type ?? invalidType) : resolveValueType(context, node);
  if (isInvalid(type)) return type;
  const earlier = seen.find((other) => identical(other.type, type));
  if (earlier) {
    reportDuplicate(context, node, earlier.node, words`${isNil ? "nil" : type} in type`);
    return type;
  }
  seen.push({ type, node });
  const lack = operand && !isNil && whyNeverHolds(operand, type);
  if (lack) {
    const message = words`impossible type switch case: ${node}\n\t${operand} cannot have dynamic type ${type} ${lack}`;
    report(context, node, message, words`A ${operand.type} can never hold a ${type}, which lacks one of its methods.`);
  }
  return type;
}
