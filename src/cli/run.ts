import { closeSync, openSync } from "node:fs";
import {
  decodeSource,
  type Diagnostic,
  limits,
  type Outcome,
  runProgram,
  type Target,
  targets,
} from "../core/index.ts";
import { readAll, writeAll } from "./streams.ts";
import { errorCode, parseWords, UsageError } from "./usage.ts";

const READ_FAILURES: Record<string, string> = {
  ENOENT: "no such file",
  EISDIR: "it is a folder; name a Go file",
  EACCES: "permission denied",
};

/** Enough to be over the limit on source in any encoding. */
const MOST_SOURCE_BYTES = 4 * limits.sourceBytes;

function readSource(file: string): { text: string; note?: string } {
  try {
    const descriptor = file === "-" ? 0 : openSync(file, "r");
    const bytes = readAll(descriptor, MOST_SOURCE_BYTES);
    if (file !== "-") closeSync(descriptor);
    return decodeSource(bytes);
  } catch (error) {
    throw new UsageError(`cannot read ${file}: ${READ_FAILURES[errorCode(error)] ?? (error as Error).message}`);
  }
}

export function readInput(): Uint8Array {
  const bytes = readAll(0, limits.memoryBytes);
  if (bytes.length > limits.memoryBytes) throw new UsageError("standard input is longer than 256 MB");
  return bytes;
}

export function ending(outcome: Outcome, place: (at: Diagnostic) => string): { code: number; lines: string[] } {
  switch (outcome.kind) {
    case "ran":
      return { code: outcome.exitCode & 0xff, lines: [] };
    case "compile-error":
      return { code: 1, lines: outcome.errors.map((error) => `${place(error)}: ${error.message}`) };
    case "panic":
      return { code: 2, lines: outcome.at ? [outcome.message, `\tat ${place(outcome.at)}`] : [outcome.message] };
    case "unsupported":
      return { code: 3, lines: [`${place(outcome.at)}: ${outcome.at.message}`] };
    case "limit":
      return { code: 4, lines: [outcome.message] };
  }
}

/** The file and target that a command was given. */
export function programCall(
  command: string,
  words: string[],
): { text: string; note?: string; name: string; target: Target } {
  const { values, positionals } = parseWords({
    args: words,
    allowPositionals: true,
    options: { target: { type: "string", default: "amd64" } },
  });
  const target = targets.find((name) => name === values.target);
  if (!target) throw new UsageError(`unknown target "${values.target}"; choose one of ${targets.join(", ")}`);
  if (positionals.length !== 1) throw new UsageError(`${command} takes one Go file, or - for standard input`);
  const [file] = positionals;
  return { ...readSource(file), name: file === "-" ? "stdin.go" : file, target };
}

export async function run(words: string[]): Promise<number> {
  const { text, note, name, target } = programCall("run", words);
  const { outcome, notes, output } = await runProgram(text, {
    target,
    input: readInput,
    onOutput: (stream, bytes) => writeAll(stream === "stdout" ? 1 : 2, bytes),
  });

  const place = ({ line, column }: Diagnostic): string => `${name}:${line}:${column}`;
  const { code, lines } = ending(outcome, place);
  // A note does not start with its place, so that tools that look for errors pass it by.
  const remarks = notes.map((remark) => `note: ${place(remark)}: ${remark.message}`);
  const report = [...lines, ...(note ? [`note: ${name}: ${note}`] : []), ...remarks];
  const isMidLine = output !== "" && !output.endsWith("\n");
  if (report.length > 0) writeAll(2, Buffer.from(`${isMidLine ? "\n" : ""}${report.join("\n")}\n`));
  return code;
}
