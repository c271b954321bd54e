import { withoutParentheses } from "../../check/parentheses.ts";
import type { Span } from "../../syntax/source.ts";
import type { Call, Defer } from "../../syntax/tree.ts";
import { CELL_BYTES } from "../aggregates.ts";
import type { Machine } from "../machine.ts";
import { CLOSURE_BYTES } from "../memory.ts";
import { GoPanic } from "../panics.ts";
import { entityIn } from "../tree-queries.ts";
import { Closure, type Value } from "../values.ts";
import { type Context, newSlot } from "./context.ts";
import { emit, type Execute, link, type Listing, ONWARD, RETURNED, runListing } from "./listing.ts";
import { inCallOrder, withPrecomputed } from "./evaluation-order.ts";
import { compileExpression } from "./expressions.ts";

export function compileDefer(context: Context, node: Defer): Execute {
  const { program, machine } = context.run;
  const call = withoutParentheses(node.call) as Call;
  const slot = (context.deferSlot ??= newSlot(context));
  const kind = entityIn(program, call.callee)?.kind;
  const operands = kind === "function" || kind === "builtin" ? call.arguments : [call.callee, ...call.arguments];

  // The operands are evaluated now, and a copy of the frame keeps them until the call is made.
  return inCallOrder(context, operands, () =>
    withPrecomputed(context, operands, () => {
      const { evaluate } = compileExpression(context, call);
      return (frame) => {
        machine.allocate(CLOSURE_BYTES + frame.length * CELL_BYTES);
        const saved = frame.slice();
        ((frame[slot] ??= []) as Value[]).push(new Closure(() => evaluate(saved), saved));
        return ONWARD;
      };
    }),
  );
}

/** Nothing but a panic can be recovered from, or runs deferred calls. */
function asPanic(error: unknown): GoPanic {
  if (error instanceof GoPanic) return error;
  throw error;
}

function runDeferred(machine: Machine, deferred: Closure[], depth: number, first: GoPanic | undefined): void {
  const outer = machine.recoverable;
  let panic = first;
  for (let next = deferred.pop(); next; next = deferred.pop()) {
    const { invoke } = next;
    machine.stack.length = depth;
    machine.recoverable = panic && { panic, depth: depth + 1 };
    try {
      invoke([]);
      if (panic?.isRecovered) panic = undefined;
    } catch (error) {
      const newer = asPanic(error);
      let oldest = newer;
      while (oldest.interrupted) oldest = oldest.interrupted;
      oldest.interrupted = panic;
      panic = newer;
    }
  }
  machine.stack.length = depth;
  machine.recoverable = outer;
  if (panic) throw panic;
}

/** A function's body, followed by the calls that it deferred. */
export function withDeferredCalls({ listing, deferSlot, run }: Context, body: Span): Listing {
  if (deferSlot === undefined) return listing;
  const { machine } = run;
  const execute: Execute = (frame) => {
    const depth = machine.stack.length;
    let panic: GoPanic | undefined;
    try {
      runListing(listing, frame);
    } catch (error) {
      panic = asPanic(error);
    }
    runDeferred(machine, (frame[deferSlot] ?? []) as Closure[], depth, panic);
    return RETURNED;
  };
  const outer: Listing = { run, instructions: [] };
  emit(outer, body, execute);
  return link(outer);
}

/** The built-in `recover`: it works only right inside a deferred function. */
export function recover(machine: Machine): Value {
  const { recoverable } = machine;
  if (!recoverable || recoverable.depth !== machine.stack.length || recoverable.panic.isRecovered) return null;
  recoverable.panic.isRecovered = true;
  return recoverable.panic.value;
}
