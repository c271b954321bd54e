import { expect } from "vitest";
import { observeGo } from "../../scripts/real-go.ts";
import { wholeProgram } from "../support/whole-program.ts";

/** Each statement gets a block of its own, so that they may use the same names. */
export function programOf(statements: readonly string[]) {
  return wholeProgram(statements.map((statement) => `{\n${statement}\n}`).join("\n"));
}

/** What real Go prints on amd64. The program must run to its end. */
export async function linesFromProgram(source: string) {
  const { stdout = "", ...ending } = await observeGo(source, "amd64");
  expect(ending).toEqual({});
  return stdout.trimEnd().split("\n");
}

export function linesFromGo(...statements: string[]) {
  return linesFromProgram(programOf(statements));
}
