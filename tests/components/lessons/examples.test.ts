import { describe, expect, test } from "vitest";
import { runExample } from "../../../src/components/lessons/examples.ts";
import { DOES_NOT_COMPILE, rightChoice } from "../../../src/components/lessons/right-choice.ts";
import { computeValue } from "../../../src/components/lessons/values.ts";

const PATH = "content/lessons/floats/sample/example.go";

function program(...lines: string[]) {
  return `package main\n\nimport "fmt"\n\nfunc main() {\n${lines.map((line) => `\t${line}\n`).join("")}}\n`;
}

const prints = program("fmt.Println(7 / 2)");
const refused = program("fmt.Println(1)", "fmt.Println(uint8(256))");
const panics = program("zero := 0", 'fmt.Println("before")', "fmt.Println(1 / zero)");
const varies = program("fmt.Println(^uint(0))");

describe("an example", () => {
  test("has one result when the targets agree", async () => {
    expect((await runExample(PATH, prints)).results).toEqual([
      { targets: ["amd64", "arm64", "arm"], output: "3", failure: "" },
    ]);
  });

  test("has a result for each group of targets that differ", async () => {
    expect((await runExample(PATH, varies)).results).toMatchObject([
      { targets: ["amd64", "arm64"], output: "18446744073709551615" },
      { targets: ["arm"], output: "4294967295" },
    ]);
  });

  test("counts the line of a compile error in what the reader sees", async () => {
    const { results } = await runExample(PATH, refused, "compile-error");
    expect(results[0].failure).toMatch(/^line 2: .*256/);
  });

  test("may be declared to fail on some targets only", async () => {
    const wide = program("fmt.Println(1 << 40)");
    expect((await runExample(PATH, wide, "compile-error", "arm")).results).toMatchObject([
      { targets: ["amd64", "arm64"], output: "1099511627776", failure: "" },
      { targets: ["arm"], output: "" },
    ]);
    await expect(runExample(PATH, wide, "compile-error", ["arm64", "arm"])).rejects.toThrow("but on arm64 it runs");
    await expect(runExample(PATH, wide, undefined, "arm")).rejects.toThrow("failsOn needs fails");
  });

  test("keeps the output before a declared panic", async () => {
    expect((await runExample(PATH, panics, "panic")).results).toMatchObject([
      { output: "before", failure: "panic: runtime error: integer divide by zero" },
    ]);
  });

  test.each([
    ["an undeclared compile error", refused, undefined, "on amd64 it fails with\nline 7: "],
    ["an undeclared panic", panics, undefined, "on amd64 it fails with\npanic: "],
    ["a failure on one target", program("fmt.Println(1 << 40)"), undefined, "on arm it fails"],
    ["an error that is gone", prints, "compile-error", 'is declared fails="compile-error", but on amd64 it runs'],
    ["the wrong kind of failure", refused, "panic", 'is declared fails="panic", but on amd64 it fails'],
    ["a file that is only a fragment", "fmt.Println(1)", undefined, "an example must be a whole program"],
  ] as const)("is refused by name for %s", async (_, source, fails, message) => {
    await expect(runExample(PATH, source, fails)).rejects.toThrow(`${PATH}: ${message}`);
  });
});

describe("a prediction", () => {
  test("takes its right choice from the run", async () => {
    const choices = { half: "3.5", whole: "3", refused: DOES_NOT_COMPILE };
    expect(rightChoice(await runExample(PATH, prints), choices)).toBe("whole");
    expect(rightChoice(await runExample(PATH, refused, "compile-error"), choices)).toBe("refused");
  });

  test("needs exactly one right choice", async () => {
    const example = await runExample(PATH, prints);
    expect(() => rightChoice(example, { half: "3.5" })).toThrow(`${PATH}: exactly one choice`);
    expect(() => rightChoice(example, { one: "3", other: "3" })).toThrow(`${PATH}: exactly one choice`);
  });

  test("needs an output that the targets agree on", async () => {
    const example = await runExample(PATH, varies);
    expect(() => rightChoice(example, { small: "4294967295" })).toThrow("differs between targets");
  });
});

describe("a value in the prose", () => {
  test("is computed with the given variables and format", async () => {
    expect(await computeValue(PATH, { go: "0.1 + 0.2" })).toBe("0.3");
    expect(await computeValue(PATH, { given: "a, b := 0.1, 0.2", go: "a + b", format: "%.17f" })).toBe(
      "0.30000000000000004",
    );
  });

  test.each([
    [{ go: "nothing" }, "undefined: nothing"],
    [{ go: "^uint(0)" }, "differs between targets"],
    [{ go: "1", format: "%f" }, "the format does not suit the value"],
  ])("is refused by name for %o", async (request, message) => {
    await expect(computeValue(PATH, request)).rejects.toThrow(new RegExp(`^${PATH}: [^]*${message}`));
  });
});
