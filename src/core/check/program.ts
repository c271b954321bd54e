import type { Problem, Span } from "../syntax/source.ts";
import type { BinaryOperator, CaseClause, Expression, Identifier, SourceFile, UnaryOperator } from "../syntax/tree.ts";
import type { Target } from "../target.ts";
import type { Constant } from "./constant.ts";
import type { CheckedPackage, Entity, FunctionEntity, Variable } from "./entities.ts";
import type { Type } from "./types.ts";

/** What the checker reads of a library package. */
export interface PackageDeclarations {
  /** A Go file whose functions have no bodies. */
  readonly file: SourceFile;
  /** What the real package exports and this one lacks: `Name`, or `Type.Member`. Using one is unsupported. */
  readonly missing: ReadonlySet<string>;
}

/** What is known of an expression once its context has given it its final type. */
export interface ExpressionFacts {
  /**
   * An operand of a run-time operation is never left untyped, except `nil`, a condition's `untyped bool` and a
   * constant shift count. A comma-ok expression that yields both values has a tuple type. A function that is
   * called or used has its instantiated signature.
   */
  type: Type;
  /** Present for a constant. Where `type` is a type parameter, it is not yet rounded. */
  constant?: Constant;
  /** The expression denotes a type, not a value. */
  isType?: boolean;
  /** The operand of a range clause that needs only an array's length, so Go does not evaluate it. */
  isUnevaluated?: boolean;
}

export interface TypedConstant {
  readonly span: Span;
  readonly type: Type;
  readonly value: Constant;
}

/** One piece of numeric work done at compile time. Operands come before what is made of them. */
export type ConstantEvent =
  | {
      readonly kind: "operation";
      readonly span: Span;
      readonly operator: BinaryOperator | UnaryOperator;
      readonly operands: readonly TypedConstant[];
      readonly type: Type;
      /** Before any rounding to `type`. */
      readonly exact: Constant;
      /** Absent when the compiler refuses the result. */
      readonly stored: Constant | undefined;
    }
  | {
      /** A numeric constant takes a (non-untyped) type, by conversion, assignment or meeting a typed operand. */
      readonly kind: "fit";
      readonly span: Span;
      readonly from: TypedConstant;
      readonly type: Type;
      /** Absent when the compiler refuses it. */
      readonly stored: Constant | undefined;
    };

export interface Initializer {
  /** Several only where one expression has several values. */
  readonly variables: readonly Variable[];
  readonly value: Expression;
}

export interface CheckedProgram {
  readonly file: SourceFile;
  readonly target: Target;
  /** In Go's order. If there are any, only `notes` and `constantEvents` can be relied on. */
  readonly errors: readonly Problem[];
  /** What was assumed or forgiven in a fragment. */
  readonly notes: readonly Problem[];
  readonly constantEvents: readonly ConstantEvent[];
  /** Every expression, types and function literals included. An elided `&T` literal has the pointer type. */
  readonly facts: ReadonlyMap<Expression, ExpressionFacts>;
  /**
   * Each name that declares or uses an entity, the `Sqrt` of `math.Sqrt` included. Not labels, fields, the
   * method of a selector, or `_` as the target of an assignment.
   */
  readonly entities: ReadonlyMap<Identifier, Entity>;
  /** Written or inferred, at the name of each use of a generic function. */
  readonly typeArguments: ReadonlyMap<Identifier, readonly Type[]>;
  /** The variable that `switch v := x.(type)` declares in each clause. */
  readonly clauseVariables: ReadonlyMap<CaseClause, Variable>;
  /** Package-level variables that have a value, in the order of initialisation. */
  readonly initializers: readonly Initializer[];
  /** The `init` functions, then `main`. */
  readonly entryPoints: readonly FunctionEntity[];
  /** By path: every library package that was handed to the checker and that the program needs. */
  readonly packages: ReadonlyMap<string, CheckedPackage>;
}
