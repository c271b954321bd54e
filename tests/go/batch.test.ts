import { expect, test } from "vitest";
import { observeBatch } from "../../scripts/go-batch.ts";

test("each program of a batch keeps its own standard error, also when a later one panics", async () => {
  const programs = ['print("before")', 'panic("stop")', 'print("after")'].map((body) => ({
    source: `package main\nfunc main() { ${body} }\n`,
    input: "",
  }));
  expect(await observeBatch(programs, "amd64")).toEqual([
    { stdout: "", stderr: "before" },
    { stdout: "", panic: "panic: stop" },
    { stdout: "", stderr: "after" },
  ]);
});
