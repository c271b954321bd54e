import { LimitReached, limits } from "../../limits.ts";
import type { Frame, Machine } from "../machine.ts";
import { Opaque, type Value } from "../values.ts";
import type { Evaluate, Run } from "./context.ts";
import type { Instruction, Listing } from "./listing.ts";
import type { Operand } from "./operands.ts";

/** A compiled function. Entering and leaving are apart so that only `runListing` stays on JavaScript's stack. */
export interface Code {
  /** A call copies this, and puts the receiver and the arguments in the first slots. */
  readonly blankFrame: Frame;
  readonly prologue: readonly Evaluate<void>[];
  readonly listing: Listing;
  readonly result: Operand;
}

/** Made from nulls, so that engines lay out every frame alike whatever it comes to hold. */
export function newFrame(slotCount: number, presets?: ReadonlyMap<number, Value>): Frame {
  const frame: Frame = Array.from({ length: slotCount }, () => null);
  presets?.forEach((value, slot) => (frame[slot] = value));
  return frame;
}

export function storeInSlot({ tracer }: Run, frame: Frame, slot: number, value: Value): void {
  if (tracer === undefined) frame[slot] = value;
  else tracer.shadows.store(frame, slot, value);
}

export function enter(machine: Machine, { prologue }: Code, frame: Frame): void {
  machine.spend(1);
  if (machine.stack.push(frame) > limits.callDepth) throw new LimitReached("call depth");
  for (let at = 0; at < prologue.length; at++) prologue[at](frame);
}

/** Gives the results. */
export function leave(machine: Machine, { result }: Code, frame: Frame): Value {
  machine.stack.pop();
  return result.in(frame);
}

/** A call that has been entered, for the loop that runs its caller to run too. */
export class OpenCall extends Opaque {
  readonly code: Code;
  readonly frame: Frame;
  /** The open call that made it, if one did, where that goes on, and the slot there that takes the result. */
  caller: OpenCall | null = null;
  resumeAt: Instruction | null = null;
  slot: number = 0;

  constructor(code: Code, frame: Frame) {
    super();
    this.code = code;
    this.frame = frame;
  }

  byteSize(): number {
    return 0;
  }
}
