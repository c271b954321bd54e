import type { Reading, Target, ViewWindow, Walkthrough } from "../core/index.ts";

export interface Program {
  readonly source: string;
  readonly target: Target;
  /** Standard input. */
  readonly input?: string;
}

export type Job =
  | { readonly kind: "expression"; readonly source: string }
  | { readonly kind: "trace"; readonly program: Program }
  | { readonly kind: "window"; readonly program: Program; readonly from: number; readonly count: number };

export type Answer =
  | { readonly kind: "evaluated"; readonly reading: Reading }
  | { readonly kind: "traced"; readonly walkthrough: Walkthrough }
  | { readonly kind: "window"; readonly window: ViewWindow }
  /** The fault is ours or the network's, not the program's. */
  | { readonly kind: "failed"; readonly message: string };

export interface Request {
  readonly id: number;
  readonly job: Job;
}

/** A request gets "started", any amount of output, and then its answer. */
export type Reply = { readonly id: number } & (
  { readonly kind: "started" } | { readonly kind: "output"; readonly text: string } | Answer
);
