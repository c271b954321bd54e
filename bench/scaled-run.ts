import { explainProgram, runProgram, traceProgram } from "../src/core/index.ts";
import { programAt, scaled } from "./programs.ts";

// Runs one loop in a process of its own, so that the peak of its memory is that loop's.
// Takes a mode, the scale of a run to warm up with, and the scale of the run to time.

/** Each says whether it went to the end. */
const MODES: Record<string, (source: string) => Promise<boolean>> = {
  plain: async (source) => (await runProgram(source)).outcome.kind === "ran",
  traced: async (source) => (await traceProgram(source)).isComplete,
  explained: async (source) => !(await explainProgram(source)).cutOff,
};

const [mode, warmUpScale, scale] = process.argv.slice(2);
const program = programAt("programs", "float-sum.go");
await MODES[mode](scaled(program, Number(warmUpScale)));
const started = performance.now();
if (!(await MODES[mode](scaled(program, Number(scale))))) throw new Error(`the ${mode} run was cut short`);
console.log(JSON.stringify([performance.now() - started, process.resourceUsage().maxRSS / 1024]));
