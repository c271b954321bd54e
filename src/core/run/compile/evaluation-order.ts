import { underlying } from "../../check/types.ts";
import type { Call, Expression } from "../../syntax/tree.ts";
import { entityIn, operandsOf } from "../tree-queries.ts";
import { type Context, type Evaluate, newSlot, typeOf } from "./context.ts";
import { compileExpression, compileOwned } from "./expressions.ts";
import { cellWriter } from "./variables.ts";

/** Evaluates some expressions first, into slots. The code that `compile` makes reads those in their place. */
export function withPrecomputed<Result>(
  context: Context,
  expressions: readonly Expression[],
  compile: () => Evaluate<Result>,
): Evaluate<Result> {
  const wanted = expressions.filter((expression) => !context.precomputed.has(expression));
  if (wanted.length === 0) return compile();
  const early = wanted.map((expression) => {
    const evaluate = compileOwned(context, expression);
    const slot = newSlot(context);
    context.precomputed.set(expression, slot);
    return { slot, evaluate };
  });
  const rest = compile();
  for (const expression of wanted) context.precomputed.delete(expression);
  const write = cellWriter(context.run);
  return (frame) => {
    for (const { slot, evaluate } of early) write(frame, slot, evaluate(frame));
    return rest(frame);
  };
}

/** Library packages whose functions change nothing that the program can see. */
const PURE_PACKAGES = ["math", "math/bits", "math/cmplx"];

export function callKind(context: Context, call: Call): "conversion" | "pure" | "effectful" {
  const { program } = context.run;
  if (program.facts.get(call.callee)?.isType) return "conversion";
  const entity = entityIn(program, call.callee);
  if (entity?.kind === "builtin") return ["append", "copy", "recover"].includes(entity.name) ? "effectful" : "pure";
  return entity?.kind === "function" && PURE_PACKAGES.includes(entity.packagePath) ? "pure" : "effectful";
}

function readsSharedMemory(context: Context, node: Expression): boolean {
  const entity = entityIn(context.run.program, node);
  if (entity) return entity.kind === "variable" && (entity.isGlobal || entity.isCaptured || entity.isAddressed);
  if (node.kind === "selector") return underlying(typeOf(context, node.operand)).kind === "pointer";
  return node.kind === "index" || (node.kind === "unary" && node.operator === "*");
}

/**
 * The specification fixes the order of calls, but not when variables are read. Go's compiler makes a list's
 * calls first and reads afterwards, so in `x, change(&x)` the first value is the changed one. This moves the
 * calls ahead wherever that could matter.
 */
export function inCallOrder<Result>(
  context: Context,
  expressions: readonly Expression[],
  compile: () => Evaluate<Result>,
): Evaluate<Result> {
  const calls: Expression[] = [];
  let hasRead = false;
  let matters = false;

  function hasEffect(node: Expression): boolean {
    return (node.kind === "call" && callKind(context, node) === "effectful") || operandsOf(node).some(hasEffect);
  }

  function visit(node: Expression): void {
    const facts = context.run.program.facts.get(node);
    if (!facts || facts.constant || facts.isType || context.precomputed.has(node)) return;
    const isLogical = node.kind === "binary" && (node.operator === "&&" || node.operator === "||");
    if (isLogical || (node.kind === "call" && callKind(context, node) !== "conversion")) {
      matters ||= hasRead && hasEffect(node);
      calls.push(node);
    } else {
      if (!entityIn(context.run.program, node)) operandsOf(node).forEach(visit);
      hasRead ||= readsSharedMemory(context, node);
    }
  }

  expressions.forEach(visit);
  return withPrecomputed(context, matters ? calls : [], compile);
}

export function compileInCallOrder(context: Context, expression: Expression): Evaluate {
  return inCallOrder(context, [expression], () => compileExpression(context, expression).evaluate);
}
