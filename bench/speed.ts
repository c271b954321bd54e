import { execFileSync } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { cpus, tmpdir } from "node:os";
import { join } from "node:path";
import { runProgram } from "../src/core/index.ts";

const FOLDER = "bench/programs";
const RUNS = 3;

/** The median time of a few runs, and what the last one printed. */
async function measure(run: () => Promise<string> | string): Promise<{ milliseconds: number; output: string }> {
  const times: number[] = [];
  let output = "";
  for (let count = 0; count < RUNS; count++) {
    const started = performance.now();
    output = await run();
    times.push(performance.now() - started);
  }
  return { milliseconds: times.sort((a, b) => a - b)[RUNS >> 1], output };
}

export async function printSpeed(): Promise<void> {
  const scratch = mkdtempSync(join(tmpdir(), "off-by-a-bit-"));
  const goVersion = execFileSync("go", ["env", "GOVERSION"], { encoding: "utf8" }).trim();
  console.log(`${cpus()[0].model}, Node ${process.version}, ${goVersion}; median of ${RUNS} runs`);
  const rows: Record<string, Record<string, number>> = {};
  try {
    for (const name of readdirSync(FOLDER)) {
      const [file, binary] = [join(FOLDER, name), join(scratch, "main")];
      execFileSync("go", ["build", "-o", binary, file]);
      const native = await measure(() => execFileSync(binary, { encoding: "utf8" }));
      const core = await measure(async () => (await runProgram(readFileSync(file, "utf8"))).stdout);
      if (core.output !== native.output) throw new Error(`${name} printed ${core.output}, and Go ${native.output}`);
      rows[name] = {
        "core ms": Math.round(core.milliseconds),
        "Go ms": Math.round(native.milliseconds),
        ratio: Math.round(core.milliseconds / native.milliseconds),
      };
    }
  } finally {
    rmSync(scratch, { recursive: true });
  }
  console.table(rows);
}
