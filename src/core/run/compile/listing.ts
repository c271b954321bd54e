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

export interface Listing {
  readonly instructions: Execute[];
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

export function emit(listing: Listing, span: Span, execute: Execute | undefined): void {
  if (!execute) return;
  listing.instructions.push(execute);
  listing.spans.push(span);
}

export function emitJump(listing: Listing, span: Span, label: Label): void {
  emit(listing, span, () => label.signal);
}

/** Runs the instructions from one label up to another, or else all, and returns the signal that left them. */
export function runListing({ instructions, spans }: Listing, frame: Frame, from?: Label, to?: Label): Signal {
  const first = from ? from.signal - FIRST_LABEL : 0;
  const end = to ? to.signal - FIRST_LABEL : instructions.length;
  let at = first;
  try {
    while (at >= first && at < end) {
      const signal = instructions[at](frame);
      at = signal === ONWARD ? at + 1 : signal - FIRST_LABEL;
    }
  } catch (error) {
    if (error instanceof GoPanic || error instanceof Unsupported) error.span ??= spans[at];
    throw error;
  }
  return at + FIRST_LABEL;
}
