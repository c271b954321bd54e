import type { Call, Expression, ExpressionStatement, Identifier, Selector } from "../syntax/tree.ts";
import { passArguments } from "./calls.ts";
import { type Context, innerContext } from "./context.ts";
import type { Entity } from "./entities.ts";
import { checkValue, record, valuesOf } from "./expressions.ts";
import { type Operand, valueOperand } from "./operand.ts";
import { withoutParentheses } from "./parentheses.ts";
import { note } from "./problems.ts";

/** The function or built-in that a checked call names, if it is a call and names one. */
export function calleeOf(context: Context, expression: Expression): Entity | undefined {
  const call = withoutParentheses(expression);
  const callee = call.kind === "call" ? withoutParentheses(call.callee) : undefined;
  const name = callee?.kind === "selector" ? callee.name : callee;
  return name?.kind === "identifier" ? context.state.entities.get(name) : undefined;
}

function isCalledForEffect(callee: Entity | undefined): boolean {
  if (callee?.kind === "builtin") return callee.name === "copy";
  return callee?.packagePath === "fmt" && /^(Print|Fprint|[FS]?[Ss]can)/.test(callee.name);
}

/** Turns a fragment's last line into a call of fmt.Println, unless it is there for its effect. */
export function printFinalExpression(context: Context, statement: ExpressionStatement, operand: Operand): boolean {
  const { node } = operand;
  const fmt = context.state.imports.find((imported) => imported.package.path === "fmt");
  if (!fmt || isCalledForEffect(calleeOf(context, node))) return false;
  const span = { start: node.start, end: node.end };
  const identifier = (name: string): Identifier => ({ kind: "identifier", name, ...span });
  const callee: Selector = { kind: "selector", operand: identifier("fmt"), name: identifier("Println"), ...span };
  const call: Call = { kind: "call", callee, arguments: [node], spread: false, ...span };

  // The reader may have hidden or renamed fmt, and need not hear that it was assumed for this.
  const withFmt = innerContext(context);
  withFmt.scope.names.set("fmt", { ...fmt });
  const println = checkValue(withFmt, callee);
  if (println?.type.kind !== "signature") return false;
  const { results } = passArguments(context, call, println, println.type, valuesOf(operand));
  record(context, valueOperand(call, { kind: "tuple", types: results.map(({ type }) => type) }));
  statement.expression = call;
  note(context, span, "printed the value of the last expression");
  return true;
}
