import { expect, test } from "vitest";
import { observeGo } from "../../scripts/real-go.ts";
import { runProgram } from "../../src/core/index.ts";
import { fitConstant } from "../../src/widgets/figures/constants/fitting.ts";
import { judge } from "../../src/widgets/figures/constants/judged-model.ts";
import type { RunGo } from "../../src/widgets/figures/parts/use-computed.ts";
import { modelOf } from "../support/figure-models.ts";
import { wholeProgram } from "../support/whole-program.ts";

/** Gives the core's result, once Go has agreed with it. */
const runInBoth: RunGo = async (source, options) => {
  const result = await runProgram(source, options);
  const program = source.startsWith("package main") ? source : wholeProgram(source);
  const { errors = [], stdout = "" } = await observeGo(program, options.target ?? "amd64", options.input);
  const messages = result.outcome.kind === "compile-error" ? result.outcome.errors.map(({ message }) => message) : [];
  expect({ messages, stdout: result.stdout }).toEqual({
    messages: errors.map((error) => error.replace(/^\d+:\d+: /, "")),
    stdout,
  });
  return result;
};

test.each([
  ["1e3", "amd64"],
  ["0.1", "amd64"],
  ["math.MaxInt64", "arm"],
] as const)("Go gives the same verdicts on %s for every type on %s", async (constant, target) => {
  expect(await fitConstant(runInBoth, constant, target)).toHaveProperty("picture");
});

test.each([
  ["exact-constant-arithmetic", ["1e16 + 1 - 1e16 + 1e-200 * 1e-200 * 1e300"]],
  ["limits-of-constants", ["154"]],
  ["limits-of-constants", ["1233"]],
  ["constant-or-variable", ["-0.3", "/", "0.1"]],
])("Go draws the same figure for %s at %j", async (slug, settings) => {
  const model = modelOf(slug);
  expect(await judge(runInBoth, model, settings)).toHaveProperty("picture");
});
