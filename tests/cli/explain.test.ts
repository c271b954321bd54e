import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { afterAll, expect, test } from "vitest";
import { scratchFolder } from "../support/scratch-folder.ts";

const COMMAND = resolve("build/cli/main.js");
const folder = scratchFolder(afterAll);

function explain(source: string, words: string[] = [], input = "") {
  writeFileSync(join(folder, "a.go"), source);
  return spawnSync(process.execPath, [COMMAND, "explain", "a.go", ...words], { cwd: folder, input, encoding: "utf8" });
}

test("prints findings as JSON, for a program that reads its input", () => {
  const { status, stdout } = explain(
    "var price float64\nfmt.Scan(&price)\nfmt.Println(int(price * 100))",
    ["--json"],
    "19.99",
  );
  expect(status).toBe(0);
  expect(JSON.parse(stdout)).toMatchObject({
    findings: { 0: { line: 3, column: 13, kind: "truncation", severity: "cause", lesson: "truncation" } },
  });
});

test("follows the target", () => {
  const source = "n := 1 << 30\nfmt.Println(n * 4)";
  expect(explain(source).stdout).toBe("No cause found.\n");
  expect(explain(source, ["--target", "arm"]).stdout).toMatch(/^a\.go:2:13: cause: 1073741824 × 4 is 4294967296/);
});

test.each([
  [1, "fmt.Println(missing)", "undefined: missing"],
  [2, "n := 0\nfmt.Println(1 / n)", "integer divide by zero"],
  [3, "go fmt.Println(1)", "not supported here"],
  [4, "var f func()\nf = func() { f() }\nf()", "call depth"],
])("exits with %i, and still prints JSON, for %j", (code, source, cause) => {
  const { status, stdout, stderr } = explain(source, ["--json"]);
  expect([status, JSON.parse(stdout)]).toEqual([code, { findings: [] }]);
  expect(stderr).toContain(cause);
});
