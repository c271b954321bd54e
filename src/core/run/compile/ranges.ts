import type { Range } from "../../syntax/tree.ts";
import { typeOf } from "../instantiation.ts";
import { iterateFunction, iterationOf } from "../iteration.ts";
import type { Frame } from "../machine.ts";
import { traceUse } from "../trace/instrument-copies.ts";
import { isBlank } from "../tree-queries.ts";
import { Closure, type Value } from "../values.ts";
import { assignTo } from "./assignments.ts";
import { type Context, factsOf, newSlot } from "./context.ts";
import { inCallOrder } from "./evaluation-order.ts";
import { compileOwned } from "./expressions.ts";
import { emit, emitBranch, newLabel, ONWARD, place, runListing } from "./listing.ts";
import { hoistRecursion } from "./recursion.ts";
import { compileStatement, withJumpTarget } from "./statements.ts";
import { cellReader, cellWriter, readSlot } from "./variables.ts";

export function compileRange(context: Context, node: Range, name: string | undefined): void {
  const { listing, run } = context;
  const { machine } = run;
  const [read, write] = [cellReader(run), cellWriter(run)];
  hoistRecursion(context, [node.operand]);
  const operand = factsOf(context, node.operand).isUnevaluated
    ? () => null
    : inCallOrder(context, [node.operand], () => traceUse(context, compileOwned(context, node.operand)));
  const { types, count, elementAt, open } = iterationOf(typeOf(context, node.operand), node, machine, read);
  const [keySlot, elementSlot, sourceSlot, countSlot] = Array.from({ length: 4 }, () => newSlot(context));
  const [body, onBreak, onContinue] = [newLabel(), newLabel(), newLabel()];
  const header = { start: node.targets[0]?.start ?? node.start, end: node.operand.end };

  function offer(frame: Frame, key: Value, element: Value): void {
    frame[keySlot] = key;
    write(frame, elementSlot, element);
  }

  function compileBody(): void {
    place(listing, body);
    const parts = [
      readSlot(run, keySlot),
      elementAt ? (frame: Frame) => elementAt(frame[sourceSlot], frame[keySlot] as number) : readSlot(run, elementSlot),
    ];
    const wanted = node.targets.flatMap((span, at) =>
      isBlank(span) ? [] : [{ span, type: types[at], evaluate: parts[at] }],
    );
    const targets = wanted.map(({ span }) => span);
    if (wanted.length > 0) emit(listing, header, assignTo(context, header, targets, node.defines, wanted));
    withJumpTarget(context, { name, onBreak, onContinue }, () => compileStatement(context, node.body));
    place(listing, onContinue);
  }

  if (count) {
    emit(listing, header, (frame) => {
      frame[countSlot] = count((frame[sourceSlot] = operand(frame)));
      frame[keySlot] = -1;
      return onContinue.signal;
    });
    compileBody();
    const goesOn = (frame: Frame): boolean => ++(frame[keySlot] as number) < (frame[countSlot] as number);
    const skips = context.run.parts.skippingAhead?.(context, node, name, goesOn, { key: keySlot, count: countSlot });
    emitBranch(listing, header, skips ?? goesOn, body);
  } else if (open) {
    emit(listing, header, (frame) => {
      const whole = operand(frame);
      const next = open(whole, (key, element) => offer(frame, key, element));
      frame[sourceSlot] = new Closure(next, [whole]);
      return onContinue.signal;
    });
    compileBody();
    emitBranch(listing, header, (frame) => (frame[sourceSlot] as Closure).invoke(frame), body);
  } else {
    // The function calls the body, so the body is run by itself and its jumps out are taken afterwards.
    emit(listing, header, (frame) => {
      let left = onContinue.signal;
      iterateFunction(operand(frame), (key, element) => {
        machine.spend(1);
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
