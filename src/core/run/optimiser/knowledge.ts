import type { Variable } from "../../check/entities.ts";
import type { FunctionLiteral } from "../../syntax/tree.ts";
import type { Value } from "../values.ts";
import type { Plan, ProductNode } from "./plan.ts";

/** The result of a float multiplication, which an addition may yet take unrounded. */
export interface KnownProduct {
  readonly kind: "product";
  readonly node: ProductNode;
  readonly plan: Plan;
  /** Counts up through the function. */
  readonly order: number;
  /** The value is minus the product of the node's operands. */
  readonly isNegated: boolean;
  /** The instruction is a negating multiply, which is fused only when no plain one is at hand. */
  readonly negates: boolean;
  /** A division by a power of two: it takes the fused place, and fusing it changes nothing. */
  readonly isScaling: boolean;
}

/** What the compiler can tell about a value; undefined when nothing. */
export type Knowledge =
  | undefined
  | { readonly kind: "constant"; readonly value: Value }
  | KnownProduct
  | { readonly kind: "negation" }
  | { readonly kind: "fields"; readonly fields: readonly Knowledge[] }
  | { readonly kind: "slice"; readonly length: number; readonly place?: string }
  | { readonly kind: "pointer"; readonly place: string }
  | { readonly kind: "literal"; readonly node: FunctionLiteral };

/** A value just stored in memory, which a load from the same place reuses. */
export interface Stored {
  /** The same for two expressions that mean the same place. */
  readonly place: string;
  /** Those that say which place it is. */
  readonly variables: readonly Variable[];
  readonly knowledge: Knowledge;
}

/** What is known at one point of a function. */
export interface State {
  readonly registers: Map<Variable, Knowledge>;
  memory: readonly Stored[];
}

export function copyState({ registers, memory }: State): State {
  return { registers: new Map(registers), memory };
}

export function constantOf(knowledge: Knowledge): Value | undefined {
  return knowledge?.kind === "constant" ? knowledge.value : undefined;
}

/** What holds whichever of two paths was taken. */
export function common(a: Knowledge, b: Knowledge): Knowledge {
  if (a?.kind === "fields" && b?.kind === "fields") {
    return { kind: "fields", fields: a.fields.map((field, at) => common(field, b.fields[at])) };
  }
  return a === b || (a?.kind === "constant" && Object.is(a.value, constantOf(b))) ? a : undefined;
}

/** The state where paths meet. Undefined stands for a path that never gets there. */
export function joined(states: readonly (State | undefined)[]): State | undefined {
  const [first, ...others] = states.filter((state) => state !== undefined);
  if (!first) return undefined;
  const result = copyState(first);
  for (const { registers, memory } of others) {
    for (const [variable, knowledge] of result.registers) {
      const kept = common(knowledge, registers.get(variable));
      if (kept) result.registers.set(variable, kept);
      else result.registers.delete(variable);
    }
    if (memory !== result.memory) result.memory = [];
  }
  return result;
}
