import type { For } from "../../syntax/tree.ts";
import { concrete } from "../instantiation.ts";
import type { Frame } from "../machine.ts";
import { type Context, entityOf } from "./context.ts";
import { compileInCallOrder } from "./evaluation-order.ts";
import { owned } from "./expressions.ts";
import { emit, emitBranch, emitJump, type Execute, newLabel, ONWARD, place } from "./listing.ts";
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
  const [test, onBreak, onContinue] = [newLabel(), newLabel(), newLabel()];
  compileStatement(context, node.init);
  emitJump(listing, node, test);
  const body = place(listing);
  withJumpTarget(context, { name, onBreak, onContinue }, () => compileStatement(context, node.body));
  place(listing, onContinue);
  for (const renew of compileRenewals(context, node)) emit(listing, node, renew);
  compileStatement(context, node.post);
  place(listing, test);
  const condition = node.condition ? compileInCallOrder(context, node.condition) : () => true;
  emitBranch(listing, node.condition ?? node, condition, body);
  place(listing, onBreak);
}
