import type { Type } from "../../check/types.ts";
import type { ComparisonOperator, Expression } from "../../syntax/tree.ts";
import type { Value } from "../values.ts";
import type { Shadow } from "./shadows.ts";
import type { Site } from "./tracer.ts";

export interface Argument {
  readonly value: Value;
  readonly type: Type;
  readonly shadow: Shadow | undefined;
}

export interface LibraryCall {
  readonly site: Site;
  readonly step: number;
  readonly name: string;
  readonly arguments: readonly Argument[];
  readonly results: readonly Value[];
  readonly resultTypes: readonly Type[];
  readonly printed: string;
  /** Where `printed` starts in the output. */
  readonly printedAt: number;
}

/** Hears what happens to the numbers of a traced run. It may add to their shadows, and change their ideals. */
export interface Observer {
  /** Once for each constant operand, when the run first needs it. */
  constant(shadow: Shadow, expression: Expression): void;
  computed(shadow: Shadow): void;
  compared(site: Site, step: number, operator: ComparisonOperator, a: Shadow, b: Shadow, result: boolean): void;
  /** A value other than a number was compared, as an error is with nil. */
  examined(value: Value): void;
  /** A number chose an element, or the length of a loop or slice. */
  used(shadow: Shadow): void;
  /** Before a library function is called. It gives what to do afterwards, which makes the results' shadows. */
  calling(name: string, values: readonly Argument[]): (call: LibraryCall) => readonly (Shadow | undefined)[];
}
