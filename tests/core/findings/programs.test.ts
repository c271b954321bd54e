import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { explainProgram } from "../../../src/core/index.ts";

// The programs are model-labelled: `// cause` marks the line where the surprise starts.
const FOLDER = join(import.meta.dirname, "programs");

test.each(readdirSync(FOLDER))("%s has its top cause on the marked line, or none if it is clean", async (name) => {
  const source = readFileSync(join(FOLDER, name), "utf8");
  const { result, findings } = await explainProgram(source);
  expect(["ran", "panic"]).toContain(result.outcome.kind);
  const marked = source.split("\n").findIndex((line) => line.endsWith("// cause")) + 1;
  if (name.startsWith("clean-")) expect(findings.filter(({ severity }) => severity === "cause")).toEqual([]);
  else expect(findings[0]).toMatchObject({ severity: "cause", line: marked });
});
