import { execFileSync } from "node:child_process";
import { copyFileSync } from "node:fs";
import { join } from "node:path";
import { inScratchFolder } from "../scripts/real-go.ts";
import { runProgram } from "../src/core/index.ts";
import { type Program, programsIn } from "./programs.ts";
import { factor, milliseconds, printTable, verdict } from "./tables.ts";
import { geometricMean, measure, median, type Runs } from "./timing.ts";

const LEAST_MEAN_LEAD = 10;
const LEAST_LEAD = 3;

/** A way to run Go. It may leave files in the scratch folder. */
type Runner = (programs: readonly Program[], scratch: string) => Promise<Runs[]> | Runs[];

function go(words: string[], env: NodeJS.ProcessEnv = {}): string {
  const cwd = join(import.meta.dirname, "yaegi");
  return execFileSync("go", words, { cwd, encoding: "utf8", env: { ...process.env, ...env } }).trim();
}

async function nativeGo(programs: readonly Program[], scratch: string): Promise<Runs[]> {
  const runs: Runs[] = [];
  for (const { name, path } of programs) {
    const binary = join(scratch, `${name}.exe`);
    go(["build", "-o", binary, path]);
    runs.push(await measure(() => execFileSync(binary, { encoding: "utf8" })));
  }
  return runs;
}

async function core(programs: readonly Program[]): Promise<Runs[]> {
  const runs: Runs[] = [];
  for (const { source } of programs) runs.push(await measure(async () => (await runProgram(source)).stdout));
  return runs;
}

function interpreted([command, ...words]: string[], programs: readonly Program[]): Runs[] {
  // Go's WebAssembly loader has room for only a few kilobytes of arguments and environment.
  const printed = execFileSync(command, [...words, ...programs.map(({ path }) => path)], { encoding: "utf8", env: {} });
  return JSON.parse(printed) as Runs[];
}

function nativeYaegi(programs: readonly Program[], scratch: string): Runs[] {
  const binary = join(scratch, "yaegi.exe");
  go(["build", "-o", binary]);
  return interpreted([binary], programs);
}

function yaegiOnWebAssembly(programs: readonly Program[], scratch: string): Runs[] {
  const binary = join(scratch, "yaegi.wasm");
  go(["build", "-o", binary], { GOOS: "js", GOARCH: "wasm" });
  // The loader is CommonJS, which it would not be taken for under a package.json such as ours.
  const loader = ["wasm_exec_node.js", "wasm_exec.js"];
  for (const file of loader) copyFileSync(join(go(["env", "GOROOT"]), "lib/wasm", file), join(scratch, file));
  return interpreted([process.execPath, join(scratch, loader[0]), binary], programs);
}

/** For each runner, each program's time. All must print what the first does. */
async function race(programs: readonly Program[], runners: readonly Runner[]): Promise<number[][]> {
  const all: Runs[][] = [];
  await inScratchFolder(async (scratch) => {
    for (const runner of runners) {
      const runs = await runner(programs, scratch);
      all.push(runs);
      runs.forEach(({ output }, at) => {
        const wanted = all[0][at].output;
        if (output !== wanted) throw new Error(`${programs[at].name}: ${runner.name} printed ${output}, not ${wanted}`);
      });
    }
  });
  return all.map((runs) => runs.map(({ times }) => median(times)));
}

function leads(ours: readonly number[], theirs: readonly number[]): number[] {
  return theirs.map((time, at) => time / ours[at]);
}

export async function printSpeed(): Promise<void> {
  const programs = programsIn("programs");
  const times = await race(programs, [nativeGo, core, nativeYaegi, yaegiOnWebAssembly]);
  const [overGo, , overNative, overWasm] = times.map((theirs) => leads(times[1], theirs));
  const ratios = (pick: (leads: number[]) => number, least: number): string[] => [
    factor(1 / pick(overGo)),
    factor(pick(overNative)),
    factor(pick(overWasm)),
    verdict(`${least}×`, pick(overWasm) >= least),
  ];
  const versions = `${go(["env", "GOVERSION"])} and yaegi ${go(["list", "-m", "-f", "{{.Version}}", "github.com/traefik/yaegi"])}`;
  printTable(`Against ${versions}`, [
    ["Program", "Go", "Core", "yaegi", "yaegi on Wasm", "Core ÷ Go", "yaegi ÷ core", "Wasm ÷ core", "Target"],
    ...programs.map(({ name }, at) => [
      `\`${name}\``,
      ...times.map((each) => milliseconds(each[at])),
      ...ratios((each) => each[at], LEAST_LEAD),
    ]),
    ["Geometric mean", "", "", "", "", ...ratios(geometricMean, LEAST_MEAN_LEAD)],
  ]);
}

export async function printMoreSpeed(): Promise<void> {
  const programs = programsIn("more-programs");
  const times = await race(programs, [nativeGo, core, nativeYaegi]);
  const overNative = leads(times[1], times[2]);
  printTable("Other kinds of program", [
    ["Program", "Go", "Core", "yaegi", "yaegi ÷ core"],
    ...programs.map(({ name }, at) => [
      `\`${name}\``,
      ...times.map((each) => milliseconds(each[at])),
      factor(overNative[at]),
    ]),
    ["Geometric mean", "", "", "", factor(geometricMean(overNative))],
  ]);
}
