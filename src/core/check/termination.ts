import type { Statement } from "../syntax/tree.ts";
import type { Context } from "./context.ts";
import { calleeOf } from "./final-expression.ts";

export function lastStatement(statements: readonly Statement[]): Statement | undefined {
  return statements.findLast((statement) => statement.kind !== "empty");
}

/** https://go.dev/ref/spec#Terminating_statements */
export function isTerminating(context: Context, statement: Statement | undefined, label?: string): boolean {
  switch (statement?.kind) {
    case "return":
      return true;
    case "branch":
      return statement.keyword === "goto" || statement.keyword === "fallthrough";
    case "expression": {
      const callee = calleeOf(context, statement.expression);
      return callee?.kind === "builtin" && callee.name === "panic";
    }
    case "labeled":
      return isTerminating(context, statement.statement, statement.label.name);
    case "block":
      return isTerminating(context, lastStatement(statement.statements));
    case "if":
      return isTerminating(context, statement.then) && isTerminating(context, statement.otherwise);
    case "for":
      return !statement.condition && !breaksOut(statement.body, label, true);
    case "switch":
    case "type-switch":
      return (
        statement.clauses.some((clause) => !clause.cases) &&
        statement.clauses.every(
          ({ statements }) =>
            isTerminating(context, lastStatement(statements)) &&
            !statements.some((inner) => breaksOut(inner, label, true)),
        )
      );
    default:
      return false;
  }
}

/** `isInnermost` says that a `break` without a label would count. */
function breaksOut(statement: Statement | undefined, label: string | undefined, isInnermost: boolean): boolean {
  const here = (inner: Statement | undefined): boolean => breaksOut(inner, label, isInnermost);
  const nested = (inner: Statement): boolean => label !== undefined && breaksOut(inner, label, false);
  switch (statement?.kind) {
    case "branch":
      return statement.keyword === "break" && (statement.label ? statement.label.name === label : isInnermost);
    case "labeled":
      return here(statement.statement);
    case "block":
      return statement.statements.some(here);
    case "if":
      return here(statement.then) || here(statement.otherwise);
    case "for":
    case "range":
      return nested(statement.body);
    case "switch":
    case "type-switch":
      return statement.clauses.some((clause) => clause.statements.some(nested));
    default:
      return false;
  }
}
