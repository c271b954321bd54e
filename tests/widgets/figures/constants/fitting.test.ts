import { expect, test } from "vitest";
import { runProgram, type Target } from "../../../../src/core/index.ts";
import { fitConstant } from "../../../../src/widgets/figures/constants/fitting.ts";

async function fitting(constant: string, target: Target = "amd64") {
  const computed = await fitConstant(runProgram, constant, target);
  if ("problem" in computed) throw new Error(computed.problem);
  const { fits, defaultType, refusal } = computed.picture;
  return { ...Object.fromEntries(fits.map(({ type, outcome }) => [type, outcome])), defaultType, refusal };
}

test.each([
  ["200", { int8: "out of range", uint8: "exact", float32: "exact", defaultType: "int", refusal: undefined }],
  ["−1", { int8: "exact", uint64: "out of range" }],
  ["1e3", { int8: "out of range", int16: "exact", defaultType: "float64" }],
  ["0.1", { int64: "not whole", float32: "rounded", float64: "rounded" }],
  ["1<<24 + 1", { float32: "rounded", float64: "exact" }],
  ["1e-400", { int: "not whole", float64: "rounded" }],
  ["1e100000", { int: "out of range", float64: "out of range", defaultType: "float64" }],
  ["'a' << 40", { int64: "exact", defaultType: "int32", refusal: expect.stringContaining("overflows") }],
  ["2i", { int: "not real", float64: "not real", defaultType: "complex128" }],
  ["int8(5)", { int8: "exact", int16: "another type", defaultType: "int8" }],
])("%s is offered to every type", async (constant, expected) => {
  expect(await fitting(constant)).toMatchObject(expected);
});

test("int follows the target", async () => {
  expect(await fitting("math.MaxInt64")).toMatchObject({ int: "exact", refusal: undefined });
  expect(await fitting("math.MaxInt64", "arm")).toMatchObject({ int: "out of range", defaultType: "int" });
});

test.each([
  ["", "Type one constant"],
  ["1); x := (2", "Type one constant"],
  ["1 +", "syntax error"],
  ["1 << 600", "constant shift overflow"],
  ["math.Sqrt(2)", "is not constant"],
  ['"12"', "not a number"],
])("%j gets a reason instead of a picture", async (constant, reason) => {
  expect(await fitConstant(runProgram, constant, "amd64")).toEqual({ problem: expect.stringContaining(reason) });
});
