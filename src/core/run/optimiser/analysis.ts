import type { CheckedProgram } from "../../check/program.ts";
import type { Block, Statement } from "../../syntax/tree.ts";
import { emptyPlan, type Optimiser, type Plan } from "./plan.ts";
import type { Scan } from "./scan.ts";
import { scanStatement } from "./statements.ts";

/**
 * Works out where Go's compiler would fuse a multiplication into an addition in this function. That takes
 * following values as its optimiser does: through variables and inlined calls, folding those that it knows,
 * and losing track where paths meet.
 */
function planFunction(program: CheckedProgram, body: Block, typeArguments: Scan["typeArguments"]): Plan {
  function scanned(prefers: Scan["prefers"]): Scan {
    const scan: Scan = {
      program,
      typeArguments,
      plan: emptyPlan(),
      bodies: [body],
      counts: { products: 0, inlined: 0, allocations: 0, sumsOfProducts: 0 },
      prefers,
      results: [],
      returns: [],
      exits: [],
      loadsLate: false,
      state: { registers: new Map(), memory: [] },
      isReachable: true,
    };
    scanStatement(scan, body);
    return scan;
  }
  // A lone a*b + c*d fuses its later product. Comparing several such sums, to find repeats, turns them round.
  const first = scanned("later");
  return (first.counts.sumsOfProducts > 1 ? scanned("earlier") : first).plan;
}

/** The values of package-level variables are computed in one function. */
function planInitializers(program: CheckedProgram): Plan {
  const statements = program.initializers.map(({ value }): Statement => ({
    kind: "expression",
    start: value.start,
    end: value.end,
    expression: value,
  }));
  return planFunction(program, { kind: "block", start: 0, end: 0, statements }, new Map());
}

export const arm64Optimiser: Optimiser = { planFunction, planInitializers };
