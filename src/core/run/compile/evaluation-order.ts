import type { Variable } from "../../check/entities.ts";
import { underlying } from "../../check/types.ts";
import type { Call, Expression } from "../../syntax/tree.ts";
import { typeOf } from "../instantiation.ts";
import { entityIn, operandsOf } from "../tree-queries.ts";
import { type Context, type Evaluate, newSlot } from "./context.ts";
import { compileExpression, compileOwned } from "./expressions.ts";
import { storeInSlot } from "./open-calls.ts";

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
  const { run } = context;
  return (frame) => {
    for (let at = 0; at < early.length; at++) storeInSlot(run, frame, early[at].slot, early[at].evaluate(frame));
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

/** Whether a variable can be changed other than by its name in its own function. */
export function isShared({ isGlobal, isCaptured, isAddressed }: Variable): boolean {
  return isGlobal || isCaptured || isAddressed;
}

function readsSharedMemory(context: Context, node: Expression): boolean {
  const entity = entityIn(context.run.program, node);
  if (entity) return entity.kind === "variable" && isShared(entity);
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
