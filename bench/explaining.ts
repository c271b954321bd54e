import { explainProgram, runProgram, traceProgram } from "../src/core/index.ts";
import { programAt, programsIn, scaled } from "./programs.ts";
import { factor, milliseconds, printTable, verdict } from "./tables.ts";
import { measure, median } from "./timing.ts";

const MOST_SLOWDOWN = 30;
/** Short enough to be explained to the end. */
const SCALE = 1 / 100;

export async function printExplaining(): Promise<void> {
  const rows = [["Program", "Plain", "Traced", "Explained", "Explained ÷ plain", "Target"]];
  for (const program of programsIn("programs")) {
    const source = scaled(program, SCALE);
    const times: number[] = [];
    for (const run of [runProgram, traceProgram, explainProgram]) {
      times.push(median((await measure<unknown>(() => run(source))).times));
    }
    const ratio = times[2] / times[0];
    const met = verdict(`${MOST_SLOWDOWN}×`, ratio <= MOST_SLOWDOWN);
    rows.push([`\`${program.name}\``, ...times.map(milliseconds), factor(ratio), met]);
  }
  printTable(`Explained against plain, with loops 1/${1 / SCALE} as long`, rows);

  const { name, source } = programAt("programs", "float-sum.go");
  const { times, output } = await measure(() => explainProgram(source));
  const { cutOff, findings } = output;
  printTable("Explained at full length", [
    ["Program", "Explained", "Steps analysed", "Findings", "Target"],
    [
      `\`${name}\``,
      milliseconds(median(times)),
      cutOff?.steps.toLocaleString("en-US") ?? "all",
      String(findings.length),
      verdict("findings, and any cut-off stated", findings.length > 0),
    ],
  ]);
}
