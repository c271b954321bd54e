import type {
  Explanation,
  Parting,
  Reading,
  RunResult,
  Selection,
  StepQuery,
  StepSearch,
  Target,
  ValueExplanation,
  ViewWindow,
  Walkthrough,
} from "../core/index.ts";
import type { Exercise } from "../learning/exercises/exercise.ts";
import type { CodeQuestion, CodeVerdict, Question } from "../learning/exercises/question.ts";

export interface Program {
  readonly source: string;
  readonly target: Target;
  /** Standard input. */
  readonly input?: string;
}

export interface TargetRun {
  readonly target: Target;
  readonly result: RunResult;
}

/** Its first step and value are those of the program's own target, and its second those of `other`. */
export interface TargetParting extends Parting {
  readonly other: Target;
}

export type Job =
  | { readonly kind: "question"; readonly exercise: Exercise; readonly seed: number }
  | { readonly kind: "grade-code"; readonly question: CodeQuestion; readonly code: string }
  | { readonly kind: "expression"; readonly source: string }
  | { readonly kind: "run"; readonly source: string; readonly input?: string; readonly targets: readonly Target[] }
  | { readonly kind: "trace"; readonly program: Program }
  | { readonly kind: "window"; readonly program: Program; readonly from: number; readonly count: number }
  | { readonly kind: "search"; readonly program: Program; readonly query: StepQuery }
  | { readonly kind: "findings"; readonly program: Program }
  | { readonly kind: "value"; readonly program: Program; readonly selection: Selection }
  | { readonly kind: "every-target"; readonly program: Program }
  | { readonly kind: "partings"; readonly program: Program };

export type Answer =
  | { readonly kind: "question"; readonly question: Question }
  | { readonly kind: "grade-code"; readonly verdict: CodeVerdict }
  | { readonly kind: "evaluated"; readonly reading: Reading }
  | { readonly kind: "traced"; readonly walkthrough: Walkthrough }
  | { readonly kind: "window"; readonly window: ViewWindow }
  | { readonly kind: "search"; readonly search: StepSearch }
  | { readonly kind: "findings"; readonly explanation: Explanation }
  | { readonly kind: "value"; readonly value: ValueExplanation | undefined }
  | { readonly kind: "run"; readonly runs: readonly TargetRun[] }
  | { readonly kind: "every-target"; readonly runs: readonly TargetRun[] }
  | { readonly kind: "partings"; readonly partings: readonly TargetParting[] }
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
