import type { CheckedProgram } from "./check/program.ts";
import { plainOptimiser } from "./run/optimiser/plan.ts";
import type { RunParts } from "./run/parts.ts";
import { withNeededParts } from "./stdlib/load.ts";
import { nodesIn } from "./syntax/nodes.ts";

/** For a program that will not run. */
export const NO_PARTS: RunParts = { packages: new Map(), optimiser: plainOptimiser };

/** Fetches all that this program's run could need, since a run cannot wait for the network. */
export async function loadParts(program: CheckedProgram, imported: RunParts["packages"]): Promise<RunParts> {
  const hasLoop = nodesIn(program.file).some(({ kind }) => kind === "for" || kind === "range");
  const [packages, fusing, hotLoops] = await Promise.all([
    withNeededParts(imported, program),
    program.target === "arm64" ? import("./run/optimiser/analysis.ts") : undefined,
    hasLoop ? import("./run/hot-loops/skip-ahead.ts") : undefined,
  ]);
  return { packages, optimiser: fusing?.arm64Optimiser ?? plainOptimiser, skippingAhead: hotLoops?.skippingAhead };
}
