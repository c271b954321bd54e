import type { Diagnostic, Target } from "../../core/index.ts";
import type { BitFormat, Slip } from "./exercise.ts";

// One variant of an exercise, with its answer worked out by the core. Everything here survives JSON.
// Prose may hold `code`, *emphasis*, **strong** and blank lines between paragraphs, and is never HTML.

export interface Common {
  readonly id: string;
  readonly seed: number;
  /** Whether another seed gives other numbers. */
  readonly isGenerated: boolean;
  readonly prompt: string;
  readonly hints: readonly string[];
  readonly solution: string;
  readonly target: Target;
  /** The answer holds on that target only, so the reader must be told which it is. */
  readonly isAboutTarget: boolean;
  /** An answer that is graded right, in the form in which a reader's answer is kept. */
  readonly key: string;
}

/** The answer is the text that was typed. */
export interface PredictQuestion extends Common {
  readonly kind: "predict";
  readonly code: string;
  /** The spelling is the question. */
  readonly isExact: boolean;
  readonly slips: readonly Slip[];
}

export interface Option {
  /** The answer that stands for this option, wherever the shuffle put it. */
  readonly answer: string;
  readonly text: string;
  /** The text is something that a program prints, not prose. */
  readonly isOutput: boolean;
  readonly say: string;
}

export interface OptionsQuestion extends Common {
  readonly kind: "compiles" | "choice";
  readonly code?: string;
  readonly options: readonly Option[];
  /** The compiler's errors or the program's output, to show once the question is answered. */
  readonly result?: string;
}

/** The answer is a string of zeros and ones, the highest bit first. */
export interface BitsQuestion extends Common {
  readonly kind: "bits";
  readonly type: BitFormat;
  readonly value: string;
  readonly layout:
    | { readonly kind: "integer"; readonly bits: number; readonly signed: boolean }
    | { readonly kind: "float"; readonly bits: number; readonly exponentBits: number };
  readonly slips: readonly Slip[];
}

export interface Mark {
  readonly label: string;
  /** From 0 at the first tick to 1 at the last. */
  readonly position: number;
}

/** The answer is a tick's label. */
export interface NumberLineQuestion extends Common {
  readonly kind: "number-line";
  readonly code: string;
  /** Where the value starts. */
  readonly marker?: Mark;
  /** From the lowest. */
  readonly ticks: readonly Mark[];
  readonly slips: readonly Slip[];
}

/** The answer is a line's number, from 1. */
export interface PickLineQuestion extends Common {
  readonly kind: "pick-line";
  readonly code: string;
  readonly output: string;
  /** What the core found on the right line. */
  readonly finding: string;
  readonly slips: readonly Slip[];
}

export interface Case {
  /** A Go expression. */
  readonly call: string;
  readonly target: Target;
  readonly expected: string;
  /** Shown with the question. Visible cases come first, and each call is listed once for each target. */
  readonly isVisible: boolean;
}

/** The answer is the reader's code, and the key is the reference solution. */
export interface CodeQuestion extends Common {
  readonly kind: "code";
  readonly starter: string;
  readonly support: string;
  readonly cases: readonly Case[];
  readonly tolerance: number;
  /** What typical wrong solutions give for each case. */
  readonly wrong: readonly { readonly results: readonly string[]; readonly say: string }[];
}

/** Graded without running anything. */
export type ClosedQuestion = PredictQuestion | OptionsQuestion | BitsQuestion | NumberLineQuestion | PickLineQuestion;

export type Question = ClosedQuestion | CodeQuestion;

export interface Verdict {
  readonly isRight: boolean;
  /** Prose about this very answer. It does not give the right one away. May be empty. */
  readonly say: string;
}

export interface CaseResult extends Case {
  readonly actual: string;
  readonly passed: boolean;
}

export interface CodeVerdict extends Verdict {
  /** Of the reader's code, by its own lines. With any of these, no case was run. */
  readonly errors: readonly Diagnostic[];
  /** Fewer than the question's cases if a limit stopped the run. */
  readonly results: readonly CaseResult[];
  /** The first case that failed, with a program that shows it in the stepper. */
  readonly failure?: CaseResult & { readonly program: string };
}
