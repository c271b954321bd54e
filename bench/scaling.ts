import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { runProgram } from "../src/core/index.ts";
import { factor, milliseconds, printTable, verdict } from "./tables.ts";
import { measure, median } from "./timing.ts";

// What counts as linear and as flat for ten times the work, with room for noise.
const LINEAR = 13;
const FLAT = 1.2;

/** The shorter loop of each mode, as a part of the program's own. */
const SCALES = { plain: 1 / 10, traced: 1 / 100, explained: 1 / 1000 };

function scaledRun(mode: string, warmUpScale: number, scale: number): [time: number, megabytes: number] {
  // Left to itself, V8 enlarges its space for new objects as a run goes on, whatever the run keeps.
  const flags = ["--min-semi-space-size=16", "--max-semi-space-size=16"];
  const words = [
    ...flags,
    fileURLToPath(import.meta.resolve("./scaled-run.ts")),
    mode,
    String(warmUpScale),
    String(scale),
  ];
  return JSON.parse(execFileSync(process.execPath, words, { encoding: "utf8" })) as [number, number];
}

function growth(subject: string, [before, after]: number[], show: (value: number) => string, most: number): string[] {
  return [subject, show(before), show(after), factor(after / before), verdict(`${most}×`, after / before <= most)];
}

/** Each makes about 90 bytes of source for each name. Nothing calls the code, so a run only parses and checks it. */
const SOURCES: Record<string, (names: string[]) => string> = {
  "many functions": (names) =>
    names
      .map(
        (name) =>
          `func ${name}(x float64, n int) float64 {\n\tfor range n {\n\t\tx = x*1.5 + 1<<3\n\t}\n\treturn x\n}\n`,
      )
      .join(""),
  "one long function": (names) => {
    const step = (name: string): string =>
      `\t${name} := float64(n)*2.5 + x/3\n\tif ${name} > x && n%7 != 0 {\n\t\tx, n = ${name}-0.25, n+1\n\t}\n`;
    return `func long(x float64, n int) {\n${names.map(step).join("")}}\n`;
  },
};

async function checkingTime(make: (names: string[]) => string, count: number): Promise<number> {
  const source = `package main\n${make(Array.from({ length: count }, (_, at) => `v${1000 + at}`))}func main() {}\n`;
  const { times, output } = await measure(() => runProgram(source));
  if (output.outcome.kind !== "ran") throw new Error(`the source to check gave ${JSON.stringify(output.outcome)}`);
  return median(times);
}

export async function printScaling(): Promise<void> {
  const rows = [["Subject", "Once", "Ten times", "Growth", "Target"]];
  for (const [mode, scale] of Object.entries(SCALES)) {
    const runs = [scale, 10 * scale].map((each) => scaledRun(mode, scale, each));
    const [times, peaks] = [runs.map(([time]) => time), runs.map(([, megabytes]) => megabytes)];
    rows.push(
      growth(`Time of a loop, ${mode}`, times, milliseconds, LINEAR),
      growth(`Peak memory of the process, ${mode}`, peaks, (megabytes) => `${Math.round(megabytes)} MB`, FLAT),
    );
  }
  for (const [shape, make] of Object.entries(SOURCES)) {
    await checkingTime(make, 2500);
    const times = [await checkingTime(make, 250), await checkingTime(make, 2500)];
    rows.push(growth(`Time to check ${shape}`, times, milliseconds, LINEAR));
  }
  printTable("A loop or a source ten times longer", rows);
}
