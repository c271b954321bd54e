import type { RunResult } from "../result.ts";
import type { Position, Span } from "../syntax/source.ts";

// Everything here survives JSON: no BigInt, and no number that is not finite.

export type FindingKind =
  | "truncation"
  | "comparison"
  | "integer-division"
  | "negative-remainder"
  | "wrap-around"
  | "narrowing"
  | "sign-change"
  | "shifted-out"
  | "absorption"
  | "cancellation"
  | "integer-too-big"
  | "ignored-error"
  | "xor-as-power"
  | "octal-literal"
  | "duration"
  | "nan"
  | "infinity"
  | "underflow"
  | "negative-zero"
  | "machine-dependent"
  | "rounding"
  | "refused-constant";

/** The error of one place, pass by pass. */
export interface ErrorPoint {
  /** From 1. */
  readonly pass: number;
  readonly step: number;
  /** The stored value minus the exact one. */
  readonly error: number;
}

/** A rewrite that was run, and was seen to remove its finding. */
export interface Fix {
  /** "Round with math.Round". */
  readonly label: string;
  /** The whole program. */
  readonly source: string;
  readonly outputBefore: string;
  readonly outputAfter: string;
}

export interface Finding extends Position {
  readonly span: Span;
  readonly kind: FindingKind;
  /** A cause changed what the program printed, or which way it went. */
  readonly severity: "cause" | "note";
  readonly message: string;
  /** A lesson's slug. */
  readonly lesson: string;
  /** The id of a heading in that lesson, where the lesson opens on something else. */
  readonly section?: string;
  /** What to write instead, in words. */
  readonly suggestion: string;
  /** The step that the message tells of. */
  readonly step: number;
  /** It happened on `count` of the `passes` times that the run came by. */
  readonly count: number;
  readonly passes: number;
  /** At most 128 evenly spaced passes, for a place in a loop. */
  readonly series?: readonly ErrorPoint[];
  readonly fix?: Fix;
}

export interface PrintedNumber {
  /** Where it stands in the result's `output`. */
  readonly range: Span;
  /** The step that printed it. */
  readonly step: number;
  /** Exact arithmetic would have printed something else. */
  readonly isOff: boolean;
}

export interface Explanation {
  readonly result: RunResult;
  /** Most important first. */
  readonly findings: readonly Finding[];
  /** In order; the first 2,000. */
  readonly printedNumbers: readonly PrintedNumber[];
  /** Present when only the first steps of a long run were analysed. */
  readonly cutOff?: { readonly steps: number; readonly message: string };
}

export type Selection =
  /** The number that covers this offset of the result's `output`. */
  | { readonly kind: "printed"; readonly offset: number }
  /** One of a step's `variables`. */
  | { readonly kind: "variable"; readonly name: string; readonly step: number };

/** One of the steps that made a value. */
export interface ChainLink {
  readonly step: number;
  readonly span: Span;
  readonly line: number;
  /** "19.99 × 100 gives 1998.9999999999998". */
  readonly text: string;
  /** This step added an error of its own. */
  readonly isLossy: boolean;
}

export interface ValueExplanation {
  readonly typeName: string;
  /** As `%v` prints it. */
  readonly text: string;
  /** What is stored, to 40 digits; a longer one ends in "…". */
  readonly stored: string;
  /** What exact arithmetic would have given. Absent when that is not known. */
  readonly ideal?: { readonly text: string; readonly precision: "exact" | "high" };
  /** How many leading digits agree with the ideal. Absent when that is not known. */
  readonly correctDigits?: number | "all";
  /** All of the above as a sentence or two. */
  readonly summary: string;
  /** Oldest first; at most 40 of the nearest steps. */
  readonly chain: readonly ChainLink[];
  readonly isChainComplete: boolean;
}
