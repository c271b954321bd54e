import type { Binary, Call, Expression } from "../../syntax/tree.ts";
import { ownCalleeOf, reachOf } from "../call-graph.ts";
import { operandsOf } from "../tree-queries.ts";
import { type Context, newSlot } from "./context.ts";
import { callKind, compileInCallOrder } from "./evaluation-order.ts";
import { compileOwned } from "./expressions.ts";
import { emit, emitBranch, newLabel, ONWARD, place } from "./listing.ts";
import { OpenCall, storeInSlot } from "./open-calls.ts";

// A browser's worker has stack for only some hundreds of nested calls. So a statement that may recurse makes
// its calls first, as Go's compiler does anyway, each as an instruction that the listing's own loop can follow.

function isEvaluated({ run }: Context, node: Expression): boolean {
  const facts = run.program.facts.get(node);
  return !facts?.constant && !facts?.isType && !facts?.isUnevaluated;
}

function mayRecurse(context: Context, node: Expression): boolean {
  if (node.kind !== "call") return false;
  const callee = ownCalleeOf(context.program, node);
  if (!callee) return false;
  const { itself, unknown } = reachOf(context.program, callee);
  // An unknown function may be the caller, unless that is one that nothing calls.
  return itself || (unknown && context.name !== "main" && context.name !== "init");
}

function holdsRecursion(context: Context, node: Expression): boolean {
  return (
    isEvaluated(context, node) &&
    (mayRecurse(context, node) || operandsOf(node).some((part) => holdsRecursion(context, part)))
  );
}

/** Says whether it had to. */
export function hoistRecursion(context: Context, expressions: readonly Expression[]): boolean {
  const isNeeded = expressions.some((node) => holdsRecursion(context, node));
  if (isNeeded) for (const node of expressions) hoistCalls(context, node);
  return isNeeded;
}

function hoistCalls(context: Context, node: Expression): void {
  if (!isEvaluated(context, node)) return;
  if (node.kind === "binary" && (node.operator === "&&" || node.operator === "||")) return hoistLogical(context, node);
  for (const operand of operandsOf(node)) hoistCalls(context, operand);
  if (node.kind === "call" && callKind(context, node) !== "conversion") hoistCall(context, node);
}

function hoistCall(context: Context, node: Call): void {
  const descends = mayRecurse(context, node);
  if (descends) context.descents.add(node);
  const evaluate = descends ? compileInCallOrder(context, node) : compileOwned(context, node);
  const slot = newSlot(context);
  context.precomputed.set(node, slot);
  emitBranch(context.listing, node, (frame) => {
    const result = evaluate(frame);
    if (result instanceof OpenCall) {
      result.slot = slot;
      return result;
    }
    storeInSlot(context.run, frame, slot, result);
    return true;
  });
}

function hoistLogical(context: Context, node: Binary): void {
  const [slot, end] = [newSlot(context), newLabel()];
  const decisive = node.operator === "||";
  for (const operand of [node.left, node.right]) {
    hoistCalls(context, operand);
    const evaluate = compileInCallOrder(context, operand);
    emit(context.listing, operand, (frame) => ((frame[slot] = evaluate(frame)) === decisive ? end.signal : ONWARD));
  }
  place(context.listing, end);
  context.precomputed.set(node, slot);
}
