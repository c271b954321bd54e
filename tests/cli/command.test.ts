import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { afterAll, describe, expect, test } from "vitest";
import { scratchFolder } from "../support/scratch-folder.ts";

// These use the built command and site, which `npm test` makes first.
const COMMAND = resolve("build/cli/main.js");
const folder = scratchFolder(afterAll);

function call(words: string[], input = "") {
  const { status, stdout, stderr } = spawnSync(process.execPath, [COMMAND, ...words], {
    cwd: folder,
    input,
    encoding: "utf8",
  });
  return { status, stdout, stderr };
}

function run(source: string | Buffer, words: string[] = [], input = "") {
  writeFileSync(join(folder, "a.go"), source);
  return call(["run", "a.go", ...words], input);
}

const program = (body: string) => `package main\n\nfunc main() {\n\t${body}\n}\n`;

describe("run", () => {
  test("prints output, and notes apart from it", () => {
    const { status, stdout, stderr } = run("a, b := 0.1, 0.2\na + b");
    expect([status, stdout]).toEqual([0, "0.30000000000000004\n"]);
    expect(stderr).toMatch(/^note: a\.go:\d+:\d+: /);
  });

  test("takes the program from standard input, on a chosen target", () => {
    expect(call(["run", "-", "--target", "arm"], "math.MaxInt").stdout).toBe("2147483647\n");
  });

  test("feeds standard input to fmt.Scan", () => {
    expect(run("var x float64\nfmt.Scan(&x)\nx * 3", [], "1.1\n").stdout).toBe("3.3000000000000003\n");
  });

  test("reads UTF-16", () => {
    expect(run(Buffer.from("\ufeff1<<10 − 1\r\n", "utf16le")).stdout).toBe("1023\n");
  });

  test.each([
    [1, program("_ = int8(200)"), "a.go:4:11: constant 200 overflows int8\n"],
    [2, program("n := 0; n /= n"), "panic: runtime error: integer divide by zero\n\tat a.go:4:10\n"],
    [3, program("go main()"), "a.go:4:2: not supported here: goroutines\n"],
    [
      4,
      program("_ = make([]int, 1<<30)"),
      "memory limit reached: the program needs more than 256 MB, at 8 bytes or more for each element of a slice\n",
    ],
    [7, 'package main\nimport "os"\nfunc main() { defer println(1); os.Exit(7) }', ""],
  ])("exits with %i", (status, source, stderr) => expect(run(source)).toEqual({ status, stdout: "", stderr }));
});

test.each([
  [[], "no command given"],
  [["fly"], 'unknown command "fly"'],
  [["run"], "run takes one Go file"],
  [["run", "absent.go"], "cannot read absent.go: no such file"],
  [["run", "."], "it is a folder"],
  [["run", "a.go", "--target", "386"], "choose one of amd64, arm64, arm"],
  [["run", "a.go", "--fast"], "--fast"],
  [["serve", "--port", "many"], "--port takes 0 to 65535"],
])("%j is a wrong call", (words, cause) => {
  expect(call(words)).toEqual({ status: 64, stdout: "", stderr: expect.stringContaining(cause) });
});

test("--help and --version answer", () => {
  expect(call(["--help"]).stdout).toContain("off-by-a-bit run FILE");
  expect(call(["--version"]).stdout).toMatch(/^\d+\.\d+\.\d+\n$/);
});
