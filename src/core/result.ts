import type { Limit } from "./limits.ts";
import type { Step } from "./run/step.ts";
import type { Position, Problem, Span } from "./syntax/source.ts";
import type { Target } from "./target.ts";

export interface RunOptions {
  /** amd64 unless given. */
  readonly target?: Target;
  /** Standard input, or a function that fetches it when the program first reads. */
  readonly input?: string | (() => Uint8Array);
  /** Gets each piece of output as it is printed. */
  readonly onOutput?: (stream: "stdout" | "stderr", bytes: Uint8Array) => void;
}

export type Diagnostic = Problem & Position;

export type Outcome =
  /** The code is 0 unless the program called `os.Exit`. */
  | { readonly kind: "ran"; readonly exitCode: number }
  | { readonly kind: "compile-error"; readonly errors: readonly Diagnostic[] }
  /** The message is Go's `panic: …` line. */
  | { readonly kind: "panic"; readonly message: string; readonly at: Diagnostic | undefined }
  | { readonly kind: "unsupported"; readonly at: Diagnostic }
  | { readonly kind: "limit"; readonly limit: Limit; readonly message: string };

export interface RunResult {
  readonly outcome: Outcome;
  readonly stdout: string;
  readonly stderr: string;
  /** Both streams in the order printed, as a terminal shows them. */
  readonly output: string;
  /** What was assumed about a fragment, and where a result hangs on the machine or the optimiser. */
  readonly notes: readonly Diagnostic[];
}

/** Consecutive steps of a run. */
export interface StepWindow {
  readonly steps: readonly Step[];
  /** The index of the first lossy step after these, if one was found. */
  readonly nextLoss: number | undefined;
}

export interface Trace {
  readonly result: RunResult;
  /** After a compile error the steps are the constants' own, up to the first that is refused. */
  readonly stepCount: number;
  /** False when the run goes on past `stepCount`, because counting its steps took too long. */
  readonly isComplete: boolean;
  /** Mark i says whether any of the `stepsPerMark` steps from i × `stepsPerMark` on is lossy. At most 256 marks. */
  readonly lossMarks: readonly boolean[];
  readonly stepsPerMark: number;
  /** From step 0. */
  readonly window: StepWindow;
}

/** A search for a step, starting from the step numbered `from`, which is never the answer. */
export type StepQuery =
  /** The next step that is outside the current statement and the calls that it makes. */
  | { readonly kind: "over"; readonly from: number }
  /** The next step that starts on this line. Give -1 to search from the start. */
  | { readonly kind: "line"; readonly from: number; readonly line: number }
  | { readonly kind: "next-loss"; readonly from: number }
  | { readonly kind: "previous-loss"; readonly from: number };

export interface StepSearch {
  /** Absent when there is none. */
  readonly index?: number;
  /** False when the search ran out of time, so that there may be one further on. */
  readonly isComplete: boolean;
}

/** Where two targets first compute different values. */
export interface Parting {
  /** Absent when they never part. Each target counts its own steps. */
  readonly at?: {
    readonly steps: readonly [number, number];
    readonly span: Span;
    readonly line: number;
    /** The step's result on each target. */
    readonly values: readonly [string, string];
  };
  readonly isComplete: boolean;
}
