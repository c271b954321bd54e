import { expect, test } from "vitest";
import { runProgram } from "../../../../src/core/index.ts";
import { judge } from "../../../../src/widgets/figures/constants/judged-model.ts";
import { tagged } from "../../../../src/widgets/figures/parts/model.ts";
import { modelOf } from "../../../support/figure-models.ts";

function judged(slug: string, ...settings: string[]) {
  return judge(runProgram, modelOf(slug), settings);
}

async function pictureOf(slug: string, ...settings: string[]) {
  const computed = await judged(slug, ...settings);
  if ("problem" in computed) throw new Error(computed.problem);
  return { rows: computed.picture.rows, said: computed.picture.verdicts.map(({ text }) => text) };
}

test.each([
  ["1e1000 / 1e999", "10", "NaN", "overflows"],
  ["1e16 + 1 − 1e16", "1", "0", "absorbs"],
  ["1e-200 × 1e-200 * 1e300", "1e-100", "0", "underflows"],
  ["(1 + 2) / -010 - 1", "-1.3", "-1.3", "rounds"],
  ["1e300*1e10", expect.stringContaining("overflows"), "+Inf", "overflows"],
])("%s is worked out at compile time and at run time", async (expression, constant, computed, event) => {
  const { rows, said } = await pictureOf("exact-constant-arithmetic", expression);
  expect(said).toEqual([constant]);
  expect(tagged(rows, "computed")).toEqual([[computed]]);
  expect(tagged(rows, "step").map((step) => step[3])).toContain(event);
});

test.each([
  ["77", "1", ["1", "1"]],
  ["78", "0", ["1", "1"]],
  ["154", "0", ["1", "1"]],
  ["155", "0", ["constant overflow", "1"]],
  ["1232", "0", ["constant overflow", "1"]],
  ["1233", "0", ["constant overflow", "0"]],
])("at exponent %s, each limit keeps the 1 or gives out", async (exponent, promised, verdicts) => {
  const { rows, said } = await pictureOf("limits-of-constants", exponent);
  expect([tagged(rows, "sum")[0][1], said]).toEqual([promised, verdicts]);
});

test.each(["912 * 0.01", "10.1 * 3", "0.1 + 0.2", "1 / 3", "-0.3 - -0.1", "010 / 0.3", "1e99 * 1e99"])(
  "both traces of %s land where the compiler does",
  async (expression) => {
    const { rows, said } = await pictureOf("constant-or-variable", ...expression.split(" "));
    const landed = (side: string) =>
      tagged(rows, `${side}-landing`).at(0)?.[3] ?? Number(tagged(rows, side)[3][1].replace("≈", ""));
    expect([landed("untyped"), landed("typed")].map(Number)).toEqual(said.map(Number));
  },
);

test.each([
  ["exact-constant-arithmetic", [""], "Type numbers"],
  ["exact-constant-arithmetic", ["2 ^ 3"], "Type numbers"],
  ["exact-constant-arithmetic", ["(1 + 2"], "parenthesis"],
  ["exact-constant-arithmetic", ["1 / 0"], "divide by zero"],
  ["exact-constant-arithmetic", ["1e2000"], "even the compiler would round"],
  ["constant-or-variable", ["1/3", "*", "3"], "The first number"],
  ["constant-or-variable", ["3", "*", "1e999"], "The second number"],
])("%s refuses %j with a reason", async (slug, settings, reason) => {
  expect(await judged(slug, ...settings)).toEqual({ problem: expect.stringContaining(reason) });
});
