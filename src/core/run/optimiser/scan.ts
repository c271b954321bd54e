import type { Variable } from "../../check/entities.ts";
import type { Block } from "../../syntax/tree.ts";
import type { Instantiation } from "../instantiation.ts";
import type { Knowledge, State } from "./knowledge.ts";
import type { Plan } from "./plan.ts";

/** The states in which `break` and `continue` leave a statement. */
export interface Exits {
  readonly label: string | undefined;
  readonly breaks: State[];
  readonly continues: State[] | undefined;
}

/** One walk through one copy of a function. */
export interface Scan extends Instantiation {
  readonly plan: Plan;
  /** This body and those that it is inlined into. */
  readonly bodies: readonly Block[];
  /** Shared with those. */
  readonly counts: { products: number; inlined: number; allocations: number; sumsOfProducts: number };
  /** Which of two products an addition fuses. */
  readonly prefers: "earlier" | "later";
  readonly results: readonly (Variable | undefined)[];
  readonly returns: { readonly values: readonly Knowledge[]; readonly state: State }[];
  readonly exits: Exits[];
  /** In the arguments of a variadic call, outside other calls: loads there follow the stores that set up the slice. */
  loadsLate: boolean;
  state: State;
  /** False after a jump, until a path joins. */
  isReachable: boolean;
}

/** Goes on from a state; undefined means that no path leads here. */
export function resume(scan: Scan, state: State | undefined): void {
  scan.isReachable = state !== undefined;
  if (state) scan.state = state;
}

export function current(scan: Scan): State | undefined {
  return scan.isReachable ? scan.state : undefined;
}
