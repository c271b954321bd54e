import { expect } from "vitest";
import { observeCore } from "../../scripts/observation.ts";
import { observeGo } from "../../scripts/real-go.ts";
import { targets } from "../../src/core/index.ts";

/** Runs a program that prints one line a case, in Go and in the core, on every target. */
export async function expectSameAsGo(source: string, { cases, input = "" }: { cases: number; input?: string }) {
  const wanted = await Promise.all(targets.map((target) => observeGo(source, target, input)));
  const differences: string[] = [];
  for (const [index, target] of targets.entries()) {
    const { stdout: want = "", ...goEnding } = wanted[index];
    const { stdout: got = "", ...coreEnding } = await observeCore(source, target, input);
    expect(goEnding, `how Go ended on ${target}`).toEqual({});
    expect(coreEnding, `how the core ended on ${target}`).toEqual({});
    const [wantLines, gotLines] = [want.split("\n"), got.split("\n")];
    expect(wantLines.length - 1, `lines from Go on ${target}`).toBe(cases);
    expect(gotLines.length - 1, `lines from the core on ${target}`).toBe(cases);
    wantLines.forEach((line, at) => {
      if (line !== gotLines[at]) differences.push(`${target} line ${at + 1}: want ${line}, got ${gotLines[at]}`);
    });
  }
  expect(differences.slice(0, 20), `${differences.length} differences`).toEqual([]);
}
