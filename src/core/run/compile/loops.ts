import type { For, Range } from "../../syntax/tree.ts";
import { iterateFunction, iterationOf } from "../iteration.ts";
import type { Frame } from "../machine.ts";
import { Closure, type Value } from "../values.ts";
import { traceUse } from "../trace/instrument-copies.ts";
import { assignTo } from "./assignments.ts";
import { concrete, type Context, entityOf, factsOf, newSlot, typeOf } from "./context.ts";
import { compileInCallOrder, inCallOrder } from "./evaluation-order.ts";
import { compileOwned, owned } from "./expressions.ts";
import { emit, emitJump, type Execute, newLabel, ONWARD, place, runListing } from "./listing.ts";
import { compileStatement, withJumpTarget } from "./statements.ts";
import { cellReader, cellWriter, readVariable, renewVariable } from "./variables.ts";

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
  const { machine } = context.run;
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
  emit(listing, node.condition ?? node, (frame) => {
    machine.spend(1);
    return condition(frame) ? body.signal : ONWARD;
  });
  place(listing, onBreak);
}

export function compileRange(context: Context, node: Range, name: string | undefined): void {
  const { listing, run } = context;
  const { machine } = run;
  const [read, write] = [cellReader(run), cellWriter(run)];
  const operand = factsOf(context, node.operand).isUnevaluated
    ? () => null
    : inCallOrder(context, [node.operand], () => traceUse(context, compileOwned(context, node.operand)));
  const { types, open } = iterationOf(typeOf(context, node.operand), node, machine, read);
  const slots = [newSlot(context), newSlot(context)];
  const [body, onBreak, onContinue] = [newLabel(), newLabel(), newLabel()];
  const header = { start: node.targets[0]?.start ?? node.start, end: node.operand.end };

  function offer(frame: Frame, key: Value, element: Value): void {
    machine.spend(1);
    frame[slots[0]] = key;
    write(frame, slots[1], element);
  }

  function compileBody(): void {
    place(listing, body);
    const values = node.targets.map((span, at) => ({
      span,
      type: types[at],
      evaluate: (frame: Frame) => read(frame, slots[at]),
    }));
    if (values.length > 0) emit(listing, header, assignTo(context, header, node.targets, node.defines, values));
    withJumpTarget(context, { name, onBreak, onContinue }, () => compileStatement(context, node.body));
    place(listing, onContinue);
  }

  if (open) {
    const cursor = newSlot(context);
    emit(listing, header, (frame) => {
      const whole = operand(frame);
      const next = open(whole, (key, element) => offer(frame, key, element));
      frame[cursor] = new Closure(next, [whole]);
      return onContinue.signal;
    });
    compileBody();
    emit(listing, header, (frame) => ((frame[cursor] as Closure).invoke(frame) ? body.signal : ONWARD));
  } else {
    // The function calls the body, so the body is run by itself and its jumps out are taken afterwards.
    emit(listing, header, (frame) => {
      let left = onContinue.signal;
      iterateFunction(operand(frame), (key, element) => {
        offer(frame, key, element);
        left = runListing(listing, frame, body, onContinue);
        return left === onContinue.signal;
      });
      return left;
    });
    compileBody();
    // Keeps `break` and `continue` apart.
    emit(listing, header, () => ONWARD);
  }
  place(listing, onBreak);
}
