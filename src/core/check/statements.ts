import type { Defer, Expression, ExpressionStatement, Statement } from "../syntax/tree.ts";
import { checkAssignment, checkDefinition, checkReturn, checkUpdate } from "./assignments.ts";
import { type Context, innerContext, withPostponed } from "./context.ts";
import { checkLocalDeclarations } from "./declarations.ts";
import type { BuiltinName } from "./entities.ts";
import { checkExpression, checkLoosely, checkValue, requireValue } from "./expressions.ts";
import { calleeOf, printFinalExpression } from "./final-expression.ts";
import { withoutParentheses } from "./parentheses.ts";
import { report, words } from "./problems.ts";
import { checkRange } from "./ranges.ts";
import { checkSwitch, checkTypeSwitch } from "./switches.ts";
import { belongsTo, defaultType } from "./type-classes.ts";

// https://go.dev/ref/spec#Statements

export function checkStatements(context: Context, statements: readonly (Statement | undefined)[]): void {
  for (const statement of statements) {
    if (statement) withPostponed(context, () => checkStatement(context, statement));
  }
}

function checkStatement(context: Context, statement: Statement): void {
  switch (statement.kind) {
    case "empty":
    case "branch":
      return;
    case "block":
      return checkStatements(innerContext(context), statement.statements);
    case "labeled":
      return checkStatement(context, statement.statement);
    case "declaration":
      return checkLocalDeclarations(context, statement);
    case "expression":
      return checkExpressionStatement(context, statement);
    case "assignment":
      return (statement.defines ? checkDefinition : checkAssignment)(context, statement);
    case "update":
      return checkUpdate(context, statement);
    case "return":
      return checkReturn(context, statement);
    case "defer":
      return checkDefer(context, statement);
    case "if":
    case "for": {
      const inner = innerContext(context);
      checkStatements(inner, [statement.init]);
      const condition = statement.condition && checkValue(inner, statement.condition);
      if (condition && !belongsTo(condition.type, "boolean")) {
        const explanation = words`A condition must be true or false, and this is ${defaultType(condition.type)}. Compare it with something, as in x != 0.`;
        report(context, condition, `non-boolean condition in ${statement.kind} statement`, explanation);
      }
      return checkStatements(
        inner,
        statement.kind === "if" ? [statement.then, statement.otherwise] : [statement.post, statement.body],
      );
    }
    case "range":
      return checkRange(innerContext(context), statement);
    case "switch":
      return checkSwitch(innerContext(context), statement);
    case "type-switch":
      return checkTypeSwitch(innerContext(context), statement);
  }
}

const BUILTINS_WITH_EFFECTS: readonly BuiltinName[] = [
  "clear",
  "close",
  "copy",
  "delete",
  "panic",
  "print",
  "println",
  "recover",
];

function effectOf(context: Context, expression: Expression): "call" | "conversion" | "none" {
  const node = withoutParentheses(expression);
  if (node.kind !== "call") return "none";
  if (context.state.facts.get(node.callee)?.isType) return "conversion";
  const callee = calleeOf(context, node);
  return callee?.kind === "builtin" && !BUILTINS_WITH_EFFECTS.includes(callee.name) ? "none" : "call";
}

function checkExpressionStatement(context: Context, statement: ExpressionStatement): void {
  const result = checkExpression(context, statement.expression);
  const operand = result?.mode === "no value" ? undefined : requireValue(context, result);
  if (
    !operand ||
    (statement === context.state.file.finalExpression && printFinalExpression(context, statement, operand))
  )
    return;
  if (effectOf(context, operand.node) !== "call") {
    report(
      context,
      operand,
      words`${operand} is not used`,
      "This works out a value and then drops it. Assign it or print it.",
    );
  }
}

function checkDefer(context: Context, { call }: Defer): void {
  const explanation = "defer takes a function call, which it makes when the surrounding function returns.";
  if (call.kind !== "call") {
    report(context, call, "expression in defer must be function call", explanation);
    checkLoosely(context, [call]);
    return;
  }
  const operand = checkExpression(context, call);
  const effect = effectOf(context, call);
  if (!operand || effect === "call") return;
  const problem = effect === "conversion" ? "requires function call, not conversion" : "discards result of";
  report(context, operand, words`defer ${problem} ${operand}`, explanation);
}
