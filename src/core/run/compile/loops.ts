import type { For } from "../../syntax/tree.ts";
import { concrete } from "../instantiation.ts";
import type { Frame } from "../machine.ts";
import { compileUpdate } from "./assignments.ts";
import { type Context, entityOf, type Evaluate } from "./context.ts";
import { compileInCallOrder } from "./evaluation-order.ts";
import { owned } from "./expressions.ts";
import { emit, emitBranch, emitJump, type Execute, newLabel, ONWARD, place } from "./listing.ts";
import { hoistRecursion } from "./recursion.ts";
import { compileStatement, withJumpTarget } from "./statements.ts";
import { readVariable, renewVariable } from "./variables.ts";

/** Each pass has its own copy of the loop's variables. Only those that can be shared need one. */
function compileRenewals(context: Context, { init }: For): Execute[] {
  if (init?.kind !== "assignment" || !init.defines) return [];
  return init.targets.flatMap((name) => {
    const variable = name.kind === "identifier" ? entityOf(context, name) : undefined;
    if (variable?.kind !== "variable" || !(variable.isCaptured || variable.isAddressed)) return [];
    const type = concrete(context, variable.type);
    const value = owned(context, { span: name, type, evaluate: readVariable(context, variable) });
    const renew = renewVariable(context, variable);
    return [
      (frame: Frame) => {
        renew(frame, value(frame));
        return ONWARD;
      },
    ];
  });
}

export function compileFor(context: Context, node: For, name: string | undefined): void {
  const { listing } = context;
  const [body, onBreak, onContinue] = [newLabel(), newLabel(), newLabel()];
  compileStatement(context, node.init);
  const top = place(listing);
  const recurses = hoistRecursion(context, node.condition ? [node.condition] : []);
  const condition = node.condition ? compileInCallOrder(context, node.condition) : () => true;
  const span = node.condition ?? node;
  emitBranch(listing, span, condition, undefined, onBreak);
  place(listing, body);
  withJumpTarget(context, { name, onBreak, onContinue }, () => compileStatement(context, node.body));
  place(listing, onContinue);
  for (const renew of compileRenewals(context, node)) emit(listing, node, renew);
  if (recurses) {
    compileStatement(context, node.post);
    emitJump(listing, span, top);
  } else {
    const goesOn = compilePost(context, node, condition);
    emitBranch(listing, span, context.run.parts.skippingAhead?.(context, node, name, goesOn) ?? goesOn, body);
  }
  place(listing, onBreak);
}

/** Gives what is left to do before the next pass: the condition, with the usual `i++` folded into it. */
function compilePost(context: Context, { post }: For, condition: Evaluate): Evaluate {
  if (post?.kind !== "update" || post.value || post.target.kind !== "identifier") {
    compileStatement(context, post);
    return condition;
  }
  const step = compileUpdate(context, post);
  if (!step.stores) {
    emit(context.listing, post, step);
    return condition;
  }
  const { slot, value } = step.stores;
  return (frame) => {
    frame[slot] = value(frame);
    return condition(frame);
  };
}
