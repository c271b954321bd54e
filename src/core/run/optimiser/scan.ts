import type { Variable } from "../../check/entities.ts";
import type { CheckedProgram } from "../../check/program.ts";
import { substitute } from "../../check/substitute.ts";
import { basic, type Type, type TypeParameter } from "../../check/types.ts";
import type { Block, Expression } from "../../syntax/tree.ts";
import type { Knowledge, State } from "./knowledge.ts";
import type { Plan } from "./plan.ts";

/** The states in which `break` and `continue` leave a statement. */
export interface Exits {
  readonly label: string | undefined;
  readonly breaks: State[];
  readonly continues: State[] | undefined;
}

/** One walk through one copy of a function. */
export interface Scan {
  readonly program: CheckedProgram;
  readonly typeArguments: ReadonlyMap<TypeParameter, Type>;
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

export function concrete(scan: Scan, type: Type): Type {
  return scan.typeArguments.size === 0 ? type : substitute(type, scan.typeArguments);
}

export function typeOf(scan: Scan, expression: Expression): Type {
  return concrete(scan, scan.program.facts.get(expression)?.type ?? basic("invalid"));
}

/** Goes on from a state; undefined means that no path leads here. */
export function resume(scan: Scan, state: State | undefined): void {
  scan.isReachable = state !== undefined;
  if (state) scan.state = state;
}

export function current(scan: Scan): State | undefined {
  return scan.isReachable ? scan.state : undefined;
}
