import type { Fraction } from "../number/fraction.ts";
import type { IntegerFormat } from "../number/integer.ts";
import type { Explanation } from "../picture.ts";
import type { Span } from "../syntax/source.ts";
import type { ArithmeticOperator, ComparisonOperator, ShiftOperator } from "../syntax/tree.ts";

// Steps are plain data, and all their text is ordinary JavaScript text.

/** `name` is the type as the program calls it: "int", "Celsius". */
export type IntegerType = { readonly kind: "integer"; readonly name: string } & IntegerFormat;
export interface FloatType {
  readonly kind: "float";
  readonly name: string;
  readonly bits: 32 | 64;
}
export type NumberType = IntegerType | FloatType;

export interface IntegerDatum {
  readonly kind: "integer";
  readonly type: IntegerType;
  readonly value: bigint;
}

export interface FloatDatum {
  readonly kind: "float";
  readonly type: FloatType;
  readonly bits: bigint;
  /** What exact arithmetic on the program's literals would have given, where that is known and differs. */
  readonly ideal?: Fraction;
}

/** A constant that has no machine format: an untyped one, or an exact result before it is fitted. */
export interface ConstantDatum {
  readonly kind: "constant";
  /** "untyped int", "untyped float", "untyped rune", or the type that it is about to be fitted to. */
  readonly typeName: string;
  /** Absent when it is too large to write out, such as 1e100000. */
  readonly exact: Fraction | undefined;
  /** Short, as compile errors show it. */
  readonly text: string;
}

/** Anything else, shortened if long. Strings are quoted. */
export interface OtherDatum {
  readonly kind: "other";
  readonly typeName: string;
  readonly text: string;
}

export type NumberDatum = IntegerDatum | FloatDatum;
export type Datum = NumberDatum | ConstantDatum | OtherDatum;

export interface Operand<Of extends Datum = Datum> {
  /** The expression as written, such as `a` or `x * 2`. */
  readonly source: string;
  readonly datum: Of;
}

export type Loss =
  | "rounded"
  /** Integer bits fell off: overflow, a narrowing or sign-changing conversion, or a shift to the left. */
  | "wrapped"
  /** A fraction was dropped: float to integer, integer division, or a shift to the right. */
  | "truncated"
  | "absorbed"
  | "cancelled"
  | "overflowed"
  | "underflowed"
  | "fused"
  | "machine-dependent"
  /** The compiler rejects the constant. */
  | "refused";

export type Action =
  | {
      /** Compile-time arithmetic. With one operand it is `-x`, `+x` or `^x`. */
      readonly kind: "constant-operation";
      readonly operator: ArithmeticOperator | ShiftOperator;
      readonly operands: readonly Operand<ConstantDatum | NumberDatum>[];
      readonly exact: ConstantDatum;
      /** Present when the operands are typed, so that the result has to fit. */
      readonly type: NumberType | undefined;
      /** Absent when refused. An untyped result differs from `exact` only past the compiler's precision. */
      readonly result: ConstantDatum | NumberDatum | undefined;
    }
  | {
      /** At compile time a constant takes a type. */
      readonly kind: "constant-fit";
      readonly operand: Operand<ConstantDatum | NumberDatum>;
      readonly type: NumberType;
      /** Absent when refused. */
      readonly result: NumberDatum | undefined;
    }
  | {
      /** Also `x += y` and `x++`. With one operand it is `-x` or `^x`. */
      readonly kind: "arithmetic";
      readonly operator: ArithmeticOperator | ShiftOperator;
      readonly operands: readonly Operand<NumberDatum>[];
      readonly result: NumberDatum;
      /** On arm64: this product goes straight into a fused sum, which never sees `result`. */
      readonly isUnrounded?: true;
      /** On arm64: this operand of `+` or `-` is a product that was used unrounded, as these two factors. */
      readonly fused?: { readonly operand: 0 | 1; readonly factors: readonly [FloatDatum, FloatDatum] };
    }
  | { readonly kind: "conversion"; readonly operand: Operand<NumberDatum>; readonly result: NumberDatum }
  | {
      readonly kind: "comparison";
      readonly operator: ComparisonOperator;
      readonly operands: readonly [Operand, Operand];
      readonly result: boolean;
    }
  | {
      /** An operator on complex numbers or strings. */
      readonly kind: "other-operation";
      readonly operands: readonly Operand[];
      readonly result: Datum;
    }
  | {
      /** A library function, or `min`, `max`, `print` or `println`, has returned. */
      readonly kind: "library-call";
      /** "math.Round", "fmt.Println", "big.Int.Add". */
      readonly name: string;
      /** Variadic ones are listed singly, and interfaces are unwrapped. */
      readonly arguments: readonly Operand[];
      readonly results: readonly Datum[];
      /** What the call wrote to standard output or standard error. */
      readonly printed: string;
      /** From the package's narrator, which sees more of the values than their data hold. */
      readonly explanation?: Explanation;
    }
  | {
      /** One of the program's own functions starts. The operands' sources are its parameters' names. */
      readonly kind: "enter";
      readonly name: string;
      readonly arguments: readonly Operand[];
    }
  | { readonly kind: "return"; readonly name: string; readonly results: readonly Datum[] }
  | {
      /** An assignment whose values took no step of their own, or a pass of a `range` loop. Sources are targets. */
      readonly kind: "assignment";
      readonly targets: readonly Operand[];
    };

export type CallAction = Extract<Action, { kind: "library-call" }>;

export interface VariableState {
  readonly name: string;
  readonly typeName: string;
  readonly text: string;
}

/**
 * One step. Compile-time steps come where the run first needs their constant, and only once. A literal that
 * is a whole number and fits its type takes no step.
 */
export interface Step {
  /** From 0. */
  readonly index: number;
  readonly span: Span;
  /** The text of the span. */
  readonly source: string;
  readonly action: Action;
  /** Most telling first; empty when nothing was lost. */
  readonly losses: readonly Loss[];
  /** Caveats, such as that the result hangs on the optimiser. */
  readonly notes: readonly string[];
  /** Those in scope, oldest first, before this step's result is assigned (for an assignment, after). */
  readonly variables: readonly VariableState[];
  /** How much of the result's `output` has been printed, this step included. */
  readonly outputLength: number;
}
