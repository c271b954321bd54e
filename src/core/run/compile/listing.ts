import { type Span, Unsupported } from "../../syntax/source.ts";
import type { Frame } from "../machine.ts";
import { GoPanic } from "../panics.ts";
import type { Evaluate, Run } from "./context.ts";
import { leave, type OpenCall, storeInSlot } from "./open-calls.ts";

// A function's statements are compiled to one flat list with jumps, not to closures inside closures. A call
// then takes the same little of JavaScript's stack however many blocks deep it is made, and the loop that runs
// the list does the storing and branching that would otherwise each take a closure.

/** Where to go after a statement: `ONWARD`, `RETURNED`, or the signal of a label. */
export type Signal = number;
export const ONWARD: Signal = 0;
export const RETURNED: Signal = 1;
const FIRST_LABEL: Signal = 2;

export interface Execute extends Evaluate<Signal> {
  /** Where this is all that it does. */
  readonly stores?: { readonly slot: number; readonly value: Evaluate; readonly then: Signal };
}

/** A place in a listing. Jumps may be compiled before it is placed. */
export interface Label {
  signal: Signal;
}

/**
 * With a slot, its value is stored there. Otherwise that is a condition, a `Signal`, or for a call an `OpenCall` to
 * run. A call that has nothing left to run gives true.
 */
export class Instruction {
  readonly evaluate: Evaluate;
  readonly slot: number;
  /** Once linked: where to go next, and where after a false condition. */
  next: Instruction = this;
  otherwise: Instruction = this;
  /** That of a label placed here. */
  readonly signal: Signal;
  /** The same two ways before linking. Without a label, a way leads to the following instruction. */
  readonly labels: readonly (Label | undefined)[];
  /** The place to blame for a panic. */
  readonly span: Span;

  constructor(signal: Signal, span: Span, evaluate: Evaluate, slot: number, labels: Instruction["labels"]) {
    this.evaluate = evaluate;
    this.slot = slot;
    this.signal = signal;
    this.labels = labels;
    this.span = span;
  }
}

export interface Listing {
  readonly run: Run;
  readonly instructions: Instruction[];
}

const NO_SLOT = -1;
const ALWAYS: Evaluate = () => true;
const END = /* @__PURE__ */ new Instruction(RETURNED, { start: 0, end: 0 }, () => RETURNED, NO_SLOT, []);
/** How many instructions are paid for at a time. */
const BATCH = 128;

export function newLabel(signal: Signal = RETURNED): Label {
  return { signal };
}

export function place(listing: Listing, label: Label = newLabel()): Label {
  label.signal = FIRST_LABEL + listing.instructions.length;
  return label;
}

function add(
  { instructions }: Listing,
  span: Span,
  evaluate: Evaluate,
  slot: number,
  ...labels: Instruction["labels"]
): void {
  instructions.push(new Instruction(FIRST_LABEL + instructions.length, span, evaluate, slot, labels));
}

export function storing(slot: number, value: Evaluate, then: Signal): Execute {
  const execute: Execute = (frame) => {
    frame[slot] = value(frame);
    return then;
  };
  return Object.assign(execute, { stores: { slot, value, then } });
}

export function emit(listing: Listing, span: Span, execute: Execute | undefined): void {
  if (execute?.stores) {
    const { slot, value, then } = execute.stores;
    add(listing, span, value, slot, then === ONWARD ? undefined : newLabel(then));
  } else if (execute) add(listing, span, execute, NO_SLOT);
}

export function emitBranch(listing: Listing, span: Span, condition: Evaluate, ifTrue?: Label, ifFalse?: Label): void {
  add(listing, span, condition, NO_SLOT, ifTrue, ifFalse);
}

/** Jumps alone must not make a circle. */
export function emitJump(listing: Listing, span: Span, label: Label): void {
  emitBranch(listing, span, ALWAYS, label);
}

function instructionAt({ instructions }: Listing, signal: Signal): Instruction {
  const at = signal - FIRST_LABEL;
  return at >= 0 && at < instructions.length ? instructions[at] : END;
}

/** Makes a finished listing ready to run. Whatever leads to a jump leads straight to where that goes. */
export function link(listing: Listing): Listing {
  function follow(from: Instruction, way: number): Instruction {
    let reached = instructionAt(listing, from.labels[way]?.signal ?? from.signal + 1);
    while (reached.evaluate === ALWAYS) reached = instructionAt(listing, reached.labels[0]?.signal ?? RETURNED);
    return reached;
  }
  for (const instruction of listing.instructions) {
    instruction.next = follow(instruction, 0);
    instruction.otherwise = follow(instruction, 1);
  }
  return listing;
}

/** Runs the instructions from one label up to another, or else all, and returns the signal that left them. */
export function runListing(listing: Listing, outermostFrame: Frame, from?: Label, to?: Label): Signal {
  const { run } = listing;
  const first = from ? from.signal : FIRST_LABEL;
  let instruction = instructionAt(listing, first);
  let frame = outermostFrame;
  let call: OpenCall | null = null;
  let paidFor = BATCH;
  try {
    for (;;) {
      if (instruction === END) {
        if (call === null) return RETURNED;
        const result = leave(run.machine, call.code, frame);
        const { slot, caller, resumeAt }: OpenCall = call;
        frame = caller === null ? outermostFrame : caller.frame;
        storeInSlot(run, frame, slot, result);
        instruction = resumeAt ?? END;
        call = caller;
        continue;
      }
      if (to !== undefined && call === null && (instruction.signal < first || instruction.signal >= to.signal))
        return instruction.signal;
      if (--paidFor === 0) run.machine.spend((paidFor = BATCH));
      const { evaluate, slot } = instruction;
      const value = evaluate(frame);
      if (slot >= 0) frame[slot] = value;
      else if (value === false) {
        instruction = instruction.otherwise;
        continue;
      } else if (value !== true && value !== ONWARD) {
        if (typeof value === "number") instruction = instructionAt(call === null ? listing : call.code.listing, value);
        else {
          const callee = value as OpenCall;
          callee.caller = call;
          callee.resumeAt = instruction.next;
          call = callee;
          frame = callee.frame;
          instruction = instructionAt(callee.code.listing, FIRST_LABEL);
        }
        continue;
      }
      instruction = instruction.next;
    }
  } catch (error) {
    if (error instanceof GoPanic || error instanceof Unsupported) error.span ??= instruction.span;
    throw error;
  }
}
