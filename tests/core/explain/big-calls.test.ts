import fc from "fast-check";
import { expect, it } from "vitest";
import { runProgram } from "../../../src/core/index.ts";
import { expectDrawable, pictureOf, rowsOf, viewOf, viewsOf } from "./views.ts";

const SETTINGS = { seed: 6, numRuns: 80 };
const size = (value: bigint) => (value < 0n ? -value : value);

it.each([
  ["amd64", "00000000000000010000000000000000", 1],
  ["arm", "000000010000000000000000", 2],
] as const)("carries into a new word on %s", async (target, result, carries) => {
  const source = "n := new(big.Int).SetUint64(math.MaxUint64)\nn.Add(n, big.NewInt(1))";
  const view = await viewOf(source, "n.Add(n, big.NewInt(1))", target);
  expect([view.verdict, rowsOf(view).result]).toEqual(["carries into a new word", result]);
  expect(rowsOf(view, "carry").carry).toHaveLength(carries);
  expect(view.sentence).toContain("overwrites the receiver, n, which held 18446744073709551615");
});

it("draws the words of any big.Int result, and marks just the divisions that drop something", async () => {
  const operations = {
    Add: (x: bigint, y: bigint) => x + y,
    Sub: (x: bigint, y: bigint) => x - y,
    Mul: (x: bigint, y: bigint) => x * y,
    Quo: (x: bigint, y: bigint) => x / y,
  };
  const values = fc.bigInt({ min: -(2n ** 127n), max: 2n ** 127n }).filter((value) => value !== 0n);
  const methods = fc.constantFrom(...(["Add", "Sub", "Mul", "Quo"] as const));
  const property = fc.asyncProperty(values, values, methods, fc.boolean(), async (x, y, method, isArm) => {
    const source = `x, _ := new(big.Int).SetString("${x}", 10)\ny, _ := new(big.Int).SetString("${y}", 10)\nx.${method}(x, y)`;
    const view = await viewOf(source, `x.${method}(x, y)`, isArm ? "arm" : "amd64");
    expectDrawable(view);
    const rows = rowsOf(view);
    expect([rows.x, rows.result].map((row) => BigInt(`0x${row.trim()}`))).toEqual(
      [x, operations[method](x, y)].map(size),
    );
    expect(view.losses).toEqual(method === "Quo" && x % y !== 0n ? ["truncated"] : []);
  });
  await fc.assert(property, SETTINGS);
});

it("gives the true digits of a big.Float, and its accuracy by name", async () => {
  const [read, , product, whole] = await viewsOf(`x, _ := new(big.Float).SetString("0.001")
    x.Mul(x, big.NewFloat(1e18))
    _, _ = x.Int(nil)`);
  expect(read.sentence).toMatch(/64 bits, the default for text.*rounds down to 0\.00099999/);
  expect(product.sentence).toContain("999999999999999.99993");
  expect(whole.sentence).toContain("big.Below");
  expect(whole.variables[0].text).toBe("9.9999999999999999994e+14");
  expect([read, product, whole].map(({ losses }) => losses)).toEqual([["rounded"], ["rounded"], ["truncated"]]);
});

it("keeps as many bits as the precision, and rounds the way that Acc reports", async () => {
  const values = fc.double({ noNaN: true, noDefaultInfinity: true }).filter((value) => value !== 0);
  const methods = fc.constantFrom("Add", "Sub", "Mul", "Quo");
  const property = fc.asyncProperty(
    values,
    values,
    methods,
    fc.integer({ min: 1, max: 300 }),
    fc.nat(5),
    async (x, y, method, precision, mode) => {
      const source = `x, y := big.NewFloat(${x.toExponential()}), big.NewFloat(${y.toExponential()})
      z := new(big.Float).SetPrec(${precision}).SetMode(${mode})
      fmt.Print(z.${method}(x, y).Acc())
      z.Float32(); z.Int64(); z.Int(nil); z.Text('e', 3); z.SetPrec(2); _ = z.Sqrt(z.Abs(z))`;
      (await viewsOf(source)).forEach(expectDrawable);
      const [view, { stdout }] = [await viewOf(source, `z.${method}(x, y)`), await runProgram(source)];
      expect(view.losses).toEqual(stdout === "Exact" ? [] : ["rounded"]);
      if (stdout === "Exact") return;
      expect(view.verdict).toBe(stdout === "Above" ? "rounds up" : "rounds down");
      const kept = rowsOf(view, "kept").exact;
      if (!kept.includes("…")) expect(kept).toHaveLength(precision);
    },
  );
  await fc.assert(property, SETTINGS);
});

it("shows what a big.Rat is divided by to reach lowest terms", async () => {
  const view = await viewOf("x := big.NewRat(1, 6)\nx.Add(x, x)", "x.Add(x, x)");
  expect(view.verdict).toBe("is exactly 1/3");
  expect(pictureOf(view, "values").rows[0]).toMatchObject({ text: "12/36", typeName: "both divide by 12" });
});

it.each([
  ["n.Int64()", ["wrapped"]],
  ["n.Rsh(n, 70)", []],
  ["n.Rsh(n, 71)", ["truncated"]],
  ["n.Float64()", []],
  ["big.NewRat(1, 8).FloatString(2)", ["rounded"]],
  ["big.NewFloat(1e30).Int64()", ["overflowed"]],
])("knows what %s loses", async (call, losses) => {
  expect((await viewOf(`n := new(big.Int).Lsh(big.NewInt(1), 70)\n_ = n\n${call}\n_ = n`, call)).losses).toEqual(
    losses,
  );
});

it("stays small for vast, infinite and missing values", async () => {
  const views = await viewsOf(`n := new(big.Int).Lsh(big.NewInt(-3), 1000000)
    n.Mul(n, n).Sub(n, big.NewInt(1)).Uint64()
    r := new(big.Rat).SetInt(n)
    r.Inv(r).Float64()
    f := new(big.Float).SetPrec(1 << 30).SetInt64(3)
    f.SetMantExp(f, 2000000000).Mul(f, f).Int(nil)
    var zero big.Int
    zero.SetString("x", 10)
    zero.ModInverse(big.NewInt(2), big.NewInt(4))
    new(big.Rat).SetFloat64(math.Inf(1))
    fmt.Println((*big.Int)(nil).String())`);
  views.forEach(expectDrawable);
  expect(views.at(-1)?.sentence).toContain("<nil>");
  expect(Math.max(...views.map((view) => JSON.stringify(view).length))).toBeLessThan(4000);
});
