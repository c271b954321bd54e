import { expect } from "vitest";
import { runProgram, type Target } from "../../src/core/index.ts";

export function runSource(source: string, target: Target = "amd64") {
  return runProgram(source, { target });
}

/** What a program or fragment prints. It must run to its end. */
export async function outputOf(source: string, target: Target = "amd64") {
  const { outcome, stdout } = await runSource(source, target);
  expect(outcome).toEqual({ kind: "ran", exitCode: 0 });
  return stdout;
}
