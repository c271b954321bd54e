import { describe, expect, it } from "vitest";
import { pictureOf, rowsOf, viewOf } from "./views.ts";

const SUM = "a, b := 0.1, 0.2\nsum := a + b\nfmt.Println(sum, sum == 0.3)";

describe("a literal becoming a float", () => {
  it("marks the repeating block and the cut", async () => {
    const view = await viewOf(SUM, "0.1");
    expect(view).toMatchObject({ verdict: "rounds up", isCompileTime: true });
    expect(view.sentence).toContain("0011 repeats for ever");
    expect(rowsOf(view, "repeating").exact).toBe("0011");
    expect(rowsOf(view).exact).toBe(`00${"0011".repeat(13)}001|1001100110…`);
    expect(pictureOf(view, "columns").point).toBe(1);
  });

  it("gives every digit of what is stored, split where it leaves the literal", async () => {
    expect(pictureOf(await viewOf(SUM, "0.1"), "digits").rows[1]).toEqual({
      label: "Stored",
      same: "0.10000000000000000",
      different: "55511151231257827021181583404541015625",
    });
  });

  it("counts the bits of a block that is too long to show", async () => {
    expect((await viewOf("x := 1.003", "1.003")).sentence).toContain("a block of 100 bits repeats");
  });
});

describe("0.1 + 0.2", () => {
  it("lines the operands up over the exact and the rounded sum", async () => {
    expect(rowsOf(await viewOf(SUM, "a + b"))).toEqual({
      a: "  110011001100110011001100110011001100110011001100110|10",
      "+ b": " 1100110011001100110011001100110011001100110011001101|0 ",
      exact: "10011001100110011001100110011001100110011001100110011|10",
      rounded: "10011001100110011001100110011001100110011001100110100|  ",
    });
  });

  it("falls halfway between two floats, with 0.3 nearer to the loser", async () => {
    const view = await viewOf(SUM, "a + b");
    expect(view.sentence).toMatch(/needs 54 bits and a float64 keeps 53.*halfway.*even/);
    expect(pictureOf(view, "line")).toMatchObject({
      marks: [
        { at: 0.25, role: "neighbour", label: "prints as 0.3", detail: "…0011 odd" },
        { at: 0.75, role: "stored", label: "0.30000000000000004", detail: "…0100 even" },
        { at: 0.5, role: "exact" },
        { at: 0.35, role: "ideal", label: "0.3 on paper" },
      ],
      arrow: { from: 0.5, to: 0.75, label: "+½ ulp" },
    });
  });

  it("differs from 0.3 in three bits, though the two are neighbours", async () => {
    const view = await viewOf(SUM, "sum == 0.3");
    expect(view.sentence).toContain("They are neighbours");
    expect(rowsOf(view, "changed")).toEqual({ sum: "100", "0.3": "011" });
  });
});

it.each([
  ["x := 1.0", "x + 0.5", "is exact", "1.5, needs 2 significant bits"],
  ["x := 1.0", "x / 3", "rounds down", "never ends"],
  ["x := -1.0", "x / 3", "rounds up", "prints as -0.3333333333333333"],
  ["x := 1e16", "x + 1", "loses 1 altogether", "the floats are 2 apart. 1 is exactly half"],
  ["x := 1.0000001", "x - 1", "cancels its leading bits", "first 24 bits cancel"],
  ["x := math.MaxFloat64", "x * 2", "overflows to +Inf", "ends at ±1.7976931348623157e+308"],
  ["x := 5e-324", "x / 2", "underflows to 0", "nearer to zero than the smallest float64"],
  ["x := 1e-310", "x / 3", "rounds down", "only 43 of its 53 bits"],
  ["x := 0.0", "1 / x", "is +Inf", "does not panic"],
  ["x := 0.0", "x / x", "is NaN", "no sensible answer"],
  ["x := math.NaN()", "x + 1", "is NaN", "NaN spreads"],
  ["x := math.NaN()", "x == x", "is false", "itself included"],
  ["x := 0.0", "x * -1", "is -0", "keeps its sign even at zero"],
  ["x := 0.0", "x == -x", "is true", "differ in their sign bit"],
  ["var x float32 = 0.1", "x * 3", "rounds up", "needs 26 bits and a float32 keeps 24"],
  ["var x float32 = 0.1", "float64(x)", "is exact", "now prints as 0.10000000149011612"],
  ["x := 1<<53 + 1", "float64(x)", "rounds down", "halfway"],
  ["x := 1.003", "int(x * 1000)", "is cut to 1002", "On paper the value is 1003 exactly"],
  ["x := -2.75", "int(x)", "is cut to -2", "The float is -2.75."],
  ["x := 1e30", "int8(x)", "is out of range", "-128 to 127"],
  ["x := -2.5", "math.Round(x)", "goes down to -3", "a tie away from zero"],
  ["x := 2.5", "math.RoundToEven(x)", "goes down to 2", "a tie to the even neighbour"],
  ["x := -0.5", "math.Floor(x)", "goes down to -1", "between -1 and 0"],
  ["x := 0.1", "math.Log10(x)", "returns -0.9999999999999999", "a hair above -1"],
])("after %s, %s %s", async (setUp, expression, verdict, words) => {
  const view = await viewOf(`${setUp}\nfmt.Println(${expression})`, expression);
  expect(view.verdict).toBe(verdict);
  expect(view.sentence).toContain(words);
});

it("leaves out the columns between operands of very different size", async () => {
  const view = await viewOf("x := 1e300\nfmt.Println(x + 1)", "x + 1");
  expect(rowsOf(view).exact.length).toBeLessThan(80);
  expect(rowsOf(view, "lost").exact).toMatch(/^0+…0+1$/);
  expect(pictureOf(view, "columns").caption).toMatch(/\d+ columns left out/);
});

it("shows the fraction that a conversion throws away", async () => {
  expect(rowsOf(await viewOf("x := 5.625\nfmt.Println(int(x))", "int(x)"))).toEqual({ x: "101|101", kept: "101|   " });
});

it("says that a verb rounds the stored value, and shows that value", async () => {
  const view = await viewOf('x := 1.005\nfmt.Printf("%.2f", x)', "fmt.Printf");
  expect(view.sentence).toMatch(/“1\.00”.*stored value is 1\.00499.*rounds down/);
  expect(pictureOf(view, "digits").rows[0].same).toMatch(/^1\.00499999999999989/);
});

it("uses the unrounded product in a fused multiply-add", async () => {
  const source = "var x, y, z = 0.1, 10.0, 1.0\nfunc main() { fmt.Println(x*y - z) }";
  const view = await viewOf(source, "x*y - z", "arm64");
  expect(view.verdict).toContain("is fused");
  expect(view.sentence).toContain("x*y is used exact");
  expect(view.sentence).toMatch(/5\.55111512312578\d*…?e-17/);
});

it("marks no loss on a product that is fused at once, but does on one that is stored", async () => {
  const source = "var x, y, z = 0.1, 10.0, 1.0\nfunc main() { p := y * x; z -= x*y; fmt.Println(p, z) }";
  expect(await viewOf(source, "x*y", "arm64")).toMatchObject({ verdict: "stays unrounded", losses: [] });
  expect((await viewOf(source, "y * x", "arm64")).losses).toEqual(["rounded"]);
  expect((await viewOf(source, "x*y", "amd64")).losses).toEqual(["rounded"]);
});
