import { readFileSync } from "node:fs";
import fc from "fast-check";
import { afterEach, expect, test, vi } from "vitest";
import { observeCore } from "../../../scripts/observation.ts";
import { readRecord } from "../../../scripts/records.ts";
import { runProgram, targets } from "../../../src/core/index.ts";

const PROGRAM = "tests/programs/language/hot-loops.go";
const { Module } = WebAssembly;
afterEach(() => vi.restoreAllMocks());

/** The core falls back in silence, so only this shows whether a loop was translated, and validly. */
function watchModules() {
  const validities: boolean[] = [];
  vi.spyOn(WebAssembly, "Module").mockImplementation(function (bytes) {
    validities.push(WebAssembly.validate(bytes));
    return new Module(bytes);
  });
  return validities;
}

function barWebAssembly() {
  vi.spyOn(WebAssembly, "Module").mockImplementation(function () {
    throw new WebAssembly.CompileError("barred by the page's policy");
  });
}

test("every kind of hot loop is translated", async () => {
  const validities = watchModules();
  expect(await observeCore(readFileSync(PROGRAM, "utf8"), "amd64")).toEqual(readRecord(PROGRAM).amd64);
  expect(validities.length).toBeGreaterThanOrEqual(20);
  expect(validities).not.toContain(false);
});

test("a page that bars WebAssembly gets the same results", async () => {
  barWebAssembly();
  expect(await observeCore(readFileSync(PROGRAM, "utf8"), "amd64")).toEqual(readRecord(PROGRAM).amd64);
});

test("recursion with no way out is still stopped inside a hot loop", async () => {
  const source =
    "func down(n int) int { if n == 0 { return 0 }; return down(n-1) }\nsum := 0\nfor n := 5000; ; n-- { sum += down(min(n, 3)) }";
  expect((await runProgram(source)).outcome).toMatchObject({ kind: "limit", limit: "call depth" });
});

const TYPES = ["int8", "uint8", "int16", "uint32", "int", "int64", "uint64", "float32", "float64"];

function expressionOf(type: string, depth: number): fc.Arbitrary<string> {
  const leaf = fc.constantFrom(`v${type}`, `${type}(pass)`, `${type}(pass-1100)`);
  if (depth === 0) return leaf;
  const inner = expressionOf(type, depth - 1);
  const operators = ["+", "-", "*", "/", ...(type.startsWith("float") ? [] : ["%", "&", "|", "^", "&^", "<<", ">>"])];
  return fc.oneof(
    leaf,
    fc.tuple(inner, fc.constantFrom(...operators), inner).map((parts) => `(${parts.join(" ")})`),
    fc.tuple(fc.constantFrom("min", "max"), inner, inner).map(([which, a, b]) => `${which}(${a}, ${b})`),
    fc.constantFrom(...TYPES).chain((from) => expressionOf(from, depth - 1).map((value) => `${type}(-${value})`)),
  );
}

const statement = fc
  .constantFrom(...TYPES)
  .chain((type) =>
    fc
      .tuple(
        expressionOf(type, 1),
        fc.constantFrom("<", "<=", "==", "!=", ">", ">="),
        expressionOf(type, 1),
        expressionOf(type, 2),
      )
      .map(([a, operator, b, value]) => `if ${a} ${operator} ${b} { v${type} += ${value} } else { v${type}++ }`),
  );

test("skipping ahead changes no output, panic or note", async () => {
  const property = fc.asyncProperty(
    fc.array(statement, { minLength: 1, maxLength: 3 }),
    fc.constantFrom(...targets),
    async (statements, target) => {
      const source = [
        ...TYPES.map((type) => `v${type} := ${type}(3)`),
        `defer func() { fmt.Println(${TYPES.map((type) => `v${type}`).join(", ")}, math.Float64bits(vfloat64)) }()`,
        `for pass := 1; pass < 1400; pass++ { if pass > 1010 {\n${statements.join("\n")}\n} }`,
      ].join("\n");
      const validities = watchModules();
      const skipped = await runProgram(source, { target });
      barWebAssembly();
      expect(skipped.outcome.kind).toMatch(/^(ran|panic)$/);
      expect(skipped).toEqual(await runProgram(source, { target }));
      expect(validities).toEqual([true]);
    },
  );
  await fc.assert(property, { seed: Number(process.env.SEED ?? 1), numRuns: Number(process.env.RUNS ?? 150) });
});
