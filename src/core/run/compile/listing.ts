import { type Span, Unsupported } from "../../syntax/source.ts";
import type { Frame } from "../machine.ts";
import { GoPanic } from "../panics.ts";

// A function's statements are compiled to one flat list with jumps, not to closures inside closures. A call
// then takes the same little of JavaScript's stack however many blocks deep it is made.

/** Where to go after an instruction: `ONWARD`, `RETURNED`, or the signal of a label. */
export type Signal = number;
export const ONWARD: Signal = 0;
export const RETURNED: Signal = 1;
const FIRST_LABEL: Signal = 2;

export type Execute = (frame: Frame) => Signal;

/** Asks the loop that runs the caller to run a callee too, so that the call takes none of JavaScript's stack. */
export interface Descent {
  readonly listing: Listing;
  readonly frame: Frame;
  /** Hands the results to the caller. */
  readonly finish: () => void;
}

type Instruction = (frame: Frame) => Signal | Descent;

export interface Listing {
  readonly instructions: Instruction[];
  /** For each instruction, the place to blame for a panic. */
  readonly spans: Span[];
}

/** A place in a listing. Jumps may be compiled before it is placed. */
export interface Label {
  signal: Signal;
}

export function newLabel(): Label {
  return { signal: RETURNED };
}

export function place(listing: Listing, label: Label = newLabel()): Label {
  label.signal = FIRST_LABEL + listing.instructions.length;
  return label;
}

export function emit(listing: Listing, span: Span, execute: Instruction | undefined): void {
  if (!execute) return;
  listing.instructions.push(execute);
  listing.spans.push(span);
}

export function emitJump(listing: Listing, span: Span, label: Label): void {
  emit(listing, span, () => label.signal);
}

/** An open call that was made by a descent. */
interface Caller {
  readonly listing: Listing;
  readonly frame: Frame;
  readonly at: number;
  readonly finish: () => void;
  readonly older: Caller | undefined;
}

/** Runs the instructions from one label up to another, or else all, and returns the signal that left them. */
export function runListing(outermost: Listing, outermostFrame: Frame, from?: Label, to?: Label): Signal {
  const first = from ? from.signal - FIRST_LABEL : 0;
  const end = to ? to.signal - FIRST_LABEL : outermost.instructions.length;
  let listing = outermost;
  let frame = outermostFrame;
  let at = first;
  let caller: Caller | undefined;
  try {
    for (;;) {
      if (caller ? at >= 0 && at < listing.instructions.length : at >= first && at < end) {
        const next = listing.instructions[at](frame);
        if (typeof next === "number") at = next === ONWARD ? at + 1 : next - FIRST_LABEL;
        else {
          caller = { listing, frame, at, finish: next.finish, older: caller };
          ({ listing, frame } = next);
          at = 0;
        }
      } else if (caller) {
        caller.finish();
        ({ listing, frame, at, older: caller } = caller);
        at++;
      } else return at + FIRST_LABEL;
    }
  } catch (error) {
    if (error instanceof GoPanic || error instanceof Unsupported) error.span ??= listing.spans[at];
    throw error;
  }
}
