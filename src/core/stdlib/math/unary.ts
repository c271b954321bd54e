import type { Binding } from "../../run/library.ts";
import type { Float } from "../../run/values.ts";
import type { Target } from "../../target.ts";
import type { NaNRule } from "./nans.ts";

type Kernel = (x: number, target: Target) => Float;

/** Functions from one float64 to another, by name. */
export type UnaryFunctions = Readonly<Record<string, [Kernel, NaNRule]>>;

export function bindUnary(functions: UnaryFunctions, target: Target): Record<string, Binding> {
  const bindings: Record<string, Binding> = {};
  for (const [name, [kernel, nanRule]] of Object.entries(functions)) {
    bindings[name] = { keepsNaNs: (x: Float) => (typeof x === "number" ? kernel(x, target) : nanRule(x, target)) };
  }
  return bindings;
}
