import type { NamedType, Signature, Type } from "../check/types.ts";
import type { GoString } from "../syntax/utf8.ts";
import type { Target } from "../target.ts";
import type { Boxed, Slice, Value } from "./values.ts";

/**
 * A library function. It takes the receiver, if any, then one value a parameter; a variadic parameter is one
 * `Slice | null`. Several results go in an array. It may throw `GoPanic`, `LimitReached`, `Unsupported` or `Exit`.
 * A nil pointer receiver is passed on as `null`.
 */
// eslint-disable-next-line @typescript-eslint/no-invalid-void-type -- a Go function may have no result
export type Native = (...values: never[]) => Value | void;

export type Binding =
  /** Its float parameters arrive as plain numbers. */
  | Native
  /** Its float parameters arrive as `Float`, for a function whose result depends on a NaN's bits. */
  | { readonly keepsNaNs: Native }
  | { readonly generic: (typeArguments: readonly Type[]) => Native };

export interface LibraryPackage {
  /**
   * A Go file: the package clause, imports, constants, types, variables without values, and functions and
   * methods without bodies. Here alone, `opaque` is a predeclared type for private fields.
   */
  readonly declarations: string;
  /** What the real package exports and this one lacks, as `Name` or `Type.Member`, between spaces. */
  readonly missing: string;
  /**
   * Called at most once a run, so a run's state can live in the closure. Keys are `Name` or `Type.Method`.
   * A variable's binding takes nothing and returns its first value; without one it starts as zero.
   */
  readonly bind: (host: Host) => Readonly<Record<string, Binding>>;
  readonly parts?: readonly LibraryPart[];
}

/** Functions that few programs use. Their code is fetched only for a program that names one of them. */
interface LibraryPart {
  readonly names: readonly string[];
  readonly load: () => Promise<Pick<LibraryPackage, "bind">>;
}

export interface BoundMethod {
  readonly signature: Signature;
  readonly invoke: (...values: Value[]) => Value;
}

/** What a run offers to library functions. */
export interface Host {
  readonly target: Target;
  /** What an unseeded random source starts from. */
  readonly seed: number;
  /** Standard input. Whoever reads it moves `position`. */
  readonly input: { readonly bytes: GoString; position: number };
  write(stream: "stdout" | "stderr", bytes: GoString): void;
  /** A type of this package, or of one that its declarations import. */
  type(packagePath: string, name: string): NamedType;
  /** The current value of such a package's variable. */
  variable(packagePath: string, name: string): Value;
  /** A method in the method set of an interface's value, promoted ones included. */
  method(receiver: Boxed, name: string): BoundMethod | undefined;
  /** Go's `append`, with Go's growth of capacity. */
  append(slice: Slice | null, values: readonly Value[], element: Type): Slice | null;
  /** Call before making something large. Throws at the memory limit. */
  allocate(bytes: number): void;
  /** Call from long work; a unit is about one pass of a small loop. Throws at the time limit. */
  spend(units: number): void;
  /** Tells the reader something about the call in progress, once for each place and text. */
  note(text: string): void;
}
