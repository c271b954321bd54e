import type { Type } from "../../check/types.ts";
import type { Explanation } from "../../picture.ts";
import type { Host } from "../library.ts";
import type { CallAction, Loss } from "../step.ts";
import { Boxed, type Value } from "../values.ts";

/** An argument, out of its interface if it was in one. */
export interface Given {
  readonly value: Value;
  readonly type: Type;
}

/** Every call gets one, so it should be cheap to make. Only the steps that are kept are explained. */
export interface Account {
  readonly losses: readonly Loss[];
  /** Undefined leaves the call to the general explanation. */
  readonly explain: (call: CallAction) => Explanation | undefined;
}

export type Conclusion = (results: readonly Value[]) => Account | undefined;

/** Knows what a family of library calls does to numbers. It never runs the program's own code. */
export interface Narrator {
  /** Matches names such as "big.Int.Add". */
  readonly calls: RegExp;
  /** Comes before the call, which may overwrite its arguments. A receiver is the first of them. */
  readonly begin: (name: string, given: readonly Given[], host: Host) => Conclusion | undefined;
}

export function unboxed(given: Given): Given {
  return given.value instanceof Boxed ? given.value : given;
}
