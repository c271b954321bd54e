import { explainProgram, type Finding } from "../core/index.ts";
import { ending, programCall, readInput } from "./run.ts";
import { writeAll } from "./streams.ts";

function findingText(name: string, { line, column, severity, message, suggestion, lesson, fix }: Finding): string {
  const lines = [`${name}:${line}:${column}: ${severity}: ${message}`];
  if (severity === "cause") lines.push(suggestion, `Lesson: ${lesson}`);
  if (fix) lines.push(`${fix.label}, and it prints: ${fix.outputAfter.trimEnd().split("\n", 5).join("\n\t\t")}`);
  return lines.join("\n\t");
}

export async function explain(words: string[]): Promise<number> {
  const { text, name, target } = programCall(
    "explain",
    words.filter((word) => word !== "--json"),
  );
  // The program is run several times, and standard input can be read only once.
  let input: Uint8Array | undefined;
  const { findings, cutOff, result } = await explainProgram(text, { target, input: () => (input ??= readInput()) });
  const { outcome } = result;
  const { code, lines } = ending(outcome, ({ line, column }) => `${name}:${line}:${column}`);

  const hasCause = findings.some(({ severity }) => severity === "cause");
  const verdict = hasCause || cutOff || outcome.kind !== "ran" ? [] : ["No cause found."];
  const report = words.includes("--json")
    ? [JSON.stringify({ findings, cutOff }, undefined, 2)]
    : [...verdict, ...findings.map((finding) => findingText(name, finding))];
  const remarks = [...lines, ...(cutOff ? [`note: ${cutOff.message}`] : [])];
  writeAll(1, Buffer.from(report.map((line) => `${line}\n`).join("")));
  writeAll(2, Buffer.from(remarks.map((line) => `${line}\n`).join("")));
  return outcome.kind === "ran" ? 0 : code;
}
