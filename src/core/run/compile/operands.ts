import type { Frame } from "../machine.ts";
import type { Value } from "../values.ts";
import { type Context, type Evaluate, newSlot } from "./context.ts";

// Calling a closure costs more than most operators do. So in a plain run a closure that only gives a slot or a
// constant says so, and the code around it fetches the value itself.

export function slotEvaluator(slot: number): Evaluate {
  return Object.assign((frame: Frame) => frame[slot], { slot });
}

export function constantEvaluator(constant: Value): Evaluate {
  return Object.assign(() => constant, { constant });
}

/** The slot that has an operand's value, or -1. A constant is given one. */
export function slotHolding(context: Context, { slot = -1, constant }: Evaluate): number {
  if (constant === undefined) return slot;
  const known = context.constantSlots.get(constant) ?? newSlot(context);
  context.constantSlots.set(constant, known);
  context.presets.set(known, constant);
  return known;
}

export class Operand<Result extends Value = Value> {
  private readonly slot: number;
  private readonly constant: Value;
  private readonly evaluate: Evaluate | null;

  constructor(evaluate: Evaluate) {
    this.slot = evaluate.slot ?? -1;
    this.constant = evaluate.constant ?? null;
    this.evaluate = evaluate.constant === undefined ? evaluate : null;
  }

  in(frame: Frame): Result {
    const { slot } = this;
    if (slot >= 0) return frame[slot] as Result;
    const { evaluate } = this;
    return (evaluate === null ? this.constant : evaluate(frame)) as Result;
  }
}
