import type { Entity, FunctionEntity, Variable } from "../check/entities.ts";
import { lookupMember } from "../check/members.ts";
import { withoutParentheses } from "../check/parentheses.ts";
import type { CheckedProgram } from "../check/program.ts";
import type { Call, Expression, FieldNode, Identifier, Statement } from "../syntax/tree.ts";

export function isBlank(expression: Expression): boolean {
  const inner = withoutParentheses(expression);
  return inner.kind === "identifier" && inner.name === "_";
}

/** The name in `x`, `package.X` or `generic[T]`; undefined for any other expression. */
export function nameIn(program: CheckedProgram, expression: Expression): Identifier | undefined {
  const inner = withoutParentheses(expression);
  if (inner.kind === "identifier") return inner;
  if (inner.kind === "selector" && inner.operand.kind === "identifier") {
    return program.entities.get(inner.operand)?.kind === "package" ? inner.name : undefined;
  }
  return inner.kind === "index" && entityIn(program, inner.operand)?.kind === "function"
    ? nameIn(program, inner.operand)
    : undefined;
}

export function entityIn(program: CheckedProgram, expression: Expression): Entity | undefined {
  const name = nameIn(program, expression);
  return name && program.entities.get(name);
}

/** The variable that a receiver, parameter or result declares, if it has a name. */
export function variableOf(program: CheckedProgram, { name }: FieldNode): Variable | undefined {
  const entity = name && program.entities.get(name);
  return entity?.kind === "variable" ? entity : undefined;
}

/** The sub-expressions that may be evaluated, in the order written. A function literal has none. */
export function operandsOf(expression: Expression): Expression[] {
  switch (expression.kind) {
    case "parenthesized":
      return [expression.inner];
    case "selector":
    case "assertion":
    case "unary":
      return [expression.operand];
    case "binary":
      return [expression.left, expression.right];
    case "index":
      return [expression.operand, ...expression.indices];
    case "slicing":
      return [expression.operand, expression.low, expression.high, expression.max].filter((part) => part !== undefined);
    case "call":
      return [expression.callee, ...expression.arguments];
    case "composite":
      return expression.elements.flatMap(({ key, value }) => (key ? [key, value] : [value]));
    default:
      return [];
  }
}

export function endsInFallthrough(statements: readonly Statement[]): boolean {
  const last = statements.findLast((statement) => statement.kind !== "empty");
  if (last?.kind === "labeled") return endsInFallthrough([last.statement]);
  return last?.kind === "branch" && last.keyword === "fallthrough";
}

/** The function or concrete method that a call names. */
export function calleeOf(program: CheckedProgram, { callee }: Call): FunctionEntity | undefined {
  const entity = entityIn(program, callee);
  if (entity) return entity.kind === "function" ? entity : undefined;
  const node = withoutParentheses(callee);
  const facts = node.kind === "selector" ? program.facts.get(node.operand) : undefined;
  const member =
    node.kind === "selector" && facts && !facts.isType ? lookupMember(facts.type, node.name.name, "main") : undefined;
  return member?.kind === "method" ? member.method : undefined;
}
