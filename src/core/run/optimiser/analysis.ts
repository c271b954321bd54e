import type { CheckedProgram } from "../../check/program.ts";
import { emptyPlan, type Plan } from "./plan.ts";
export function planFunction(..._: unknown[]): Plan {
  return emptyPlan();
}
export function planInitializers(_: CheckedProgram): Plan {
  return emptyPlan();
}
