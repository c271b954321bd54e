import type { Binary, Call, Expression } from "../../syntax/tree.ts";
import { isRecursive } from "../call-graph.ts";
import { calleeOf } from "../optimiser/inlining.ts";
import { entityIn, operandsOf } from "../tree-queries.ts";
import { type Context, newSlot } from "./context.ts";
import { callKind, compileInCallOrder } from "./evaluation-order.ts";
import { compileOwned } from "./expressions.ts";
import { emit, newLabel, ONWARD, place } from "./listing.ts";
import { Entered } from "./routines.ts";
import { cellWriter } from "./variables.ts";

// A browser's worker has stack for only some hundreds of nested calls. So a statement that may recurse makes
// its calls first, as Go's compiler does anyway, each as an instruction that the listing's own loop can follow.

function isEvaluated({ run }: Context, node: Expression): boolean {
  const facts = run.program.facts.get(node);
  return !facts?.constant && !facts?.isType;
}

function mayRecurse(context: Context, node: Expression): boolean {
  if (node.kind !== "call") return false;
  const { program } = context.run;
  const [callee, variable] = [calleeOf(program, node), entityIn(program, node.callee)];
  if (callee) return callee.packagePath === "main" && isRecursive(program, callee);
  // A method calls itself through an interface.
  if (node.callee.kind === "selector") return node.callee.name.name === context.name;
  // A literal calls itself through a variable outside it.
  return context.enclosing !== undefined && variable?.kind === "variable" && (variable.isCaptured || variable.isGlobal);
}

function holdsRecursion(context: Context, node: Expression): boolean {
  return (
    isEvaluated(context, node) &&
    (mayRecurse(context, node) || operandsOf(node).some((part) => holdsRecursion(context, part)))
  );
}

export function hoistRecursion(context: Context, expressions: readonly Expression[]): void {
  if (expressions.some((node) => holdsRecursion(context, node)))
    for (const node of expressions) hoistCalls(context, node);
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
  const write = cellWriter(context.run);
  context.precomputed.set(node, slot);
  emit(context.listing, node, (frame) => {
    const result = evaluate(frame);
    if (result instanceof Entered) {
      const { code, frame: inner } = result;
      return { listing: code.listing, frame: inner, finish: () => write(frame, slot, code.leave(inner)) };
    }
    write(frame, slot, result);
    return ONWARD;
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
