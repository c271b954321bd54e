import { expect, it } from "vitest";
import { pictureOf, rowsOf, viewOf, viewsOf } from "./views.ts";

const step = (setUp: string, expression: string) => viewOf(`${setUp}\nfmt.Println(${expression})`, expression);

it("shows the carries, and the one that falls off", async () => {
  expect(rowsOf(await step("var x uint8 = 200", "x + 100"))).toEqual({
    carries: "1|1       ",
    x: " |11001000",
    "+ 100": " |01100100",
    exact: "1|00101100",
    kept: " |00101100",
  });
});

it("shows the borrows of a subtraction that goes below zero", async () => {
  const view = await step("var x uint8 = 3", "x - 5");
  expect(rowsOf(view)).toMatchObject({ borrows: "1|11111   ", exact: "1|11111110", kept: " |11111110" });
});

it.each([
  ["var x uint8 = 0b1100_0101", "x << 2", "<< 2", "11", "00"],
  ["var x int8 = -7", "x >> 2", ">> 2", "01", "11"],
  ["x, n := uint8(5), 1000", "x << n", "<< 1000", "101", "00000000"],
])("after %s, marks what %s loses and fills in", async (setUp, expression, label, lost, filled) => {
  const view = await step(setUp, expression);
  expect([rowsOf(view, "lost")[label], rowsOf(view, "filled")[label]]).toEqual([lost, filled]);
});

it("marks what a conversion cuts off or fills in", async () => {
  expect(rowsOf(await step("var x uint16 = 0x0534", "uint8(x)"), "lost").uint16).toBe("101");
  expect(rowsOf(await step("var x int8 = -7", "int16(x)"), "filled").int16).toBe("11111111");
});

it("places a quotient between its whole neighbours", async () => {
  expect(pictureOf(await step("x := -7", "x / 2"), "line").marks).toMatchObject([
    { role: "neighbour", label: "-4", detail: "away from zero" },
    { role: "stored", label: "-3", detail: "toward zero" },
    { role: "exact", label: "-3.5", at: 0.5 },
  ]);
});

it.each([
  ["var x int8 = 127", "x + 1", "wraps around to -128", "The exact sum is 128"],
  ["var x int8 = -128", "-x", "wraps around to -128", "The exact result is 128"],
  ["x, y := int8(-128), int8(-1)", "x / y", "wraps around to -128", "The exact quotient is 128"],
  ["x := -7", "x % 2", "is -1", "-7 is -3 × 2 with -1 left over"],
  ["x := 10", "x ^ 15", "is 5", "not a power"],
  ["var x int8 = 64", "x << 1", "wraps around to -128", "lands on the sign bit"],
  ["var x int8 = -7", "uint8(x)", "turns -7 into 249", "All 8 bits stay as they are"],
  ["", "5 / 9", "is cut to 0", "A decimal point on either constant"],
  ["", "100 >> 3", "drops bits, leaving 12", "rounds down"],
  ["", "1e1000 / 1e999", "is 10", "exactly"],
  ["", "uint(-1)", "is refused", "-1 is negative"],
  ["", "int(2.5)", "is refused", "not a whole number"],
  ["const k int8 = 100", "k + k", "is refused", "200 needs 9 bits with its sign"],
])("after %j, %s %s", async (setUp, expression, verdict, words) => {
  const view = await step(setUp, expression);
  expect(view.verdict).toBe(verdict);
  expect(view.sentence).toContain(words);
});

it("gives a constant as many bits as it needs, and then fits it", async () => {
  const source = "var m uint64 = 1<<64 - 1";
  const shift = await viewOf(source, "1<<64");
  expect(shift.isCompileTime).toBe(true);
  expect(rowsOf(shift)["<< 64"]).toBe(`1|${"0".repeat(64)}`);
  const [, , fit] = await viewsOf(source);
  expect(fit.verdict).toBe("fits in a uint64");
  expect(pictureOf(fit, "stored").bits).toBe("1".repeat(64));
});

it("shows the bit for which a refused constant has no room", async () => {
  const [, view] = await viewsOf("var m uint64 = 1 << 64");
  expect(view.verdict).toBe("is refused");
  expect(rowsOf(view, "lost").exact).toBe("1");
});

it("shows the rounding of a constant that is just too long to stay exact", async () => {
  expect(await viewOf("fmt.Println(1e1232+1 > 0)", "1e1232+1")).toMatchObject({ losses: [] });
  expect(await viewOf("fmt.Println(1e1233+1 > 0)", "1e1233+1")).toMatchObject({
    verdict: "is rounded, even as a constant",
    losses: ["rounded"],
  });
});

it("does not call arithmetic on a vast constant exact", async () => {
  expect((await viewOf("fmt.Println(1e100000+1 > 0)", "1e100000+1")).sentence).not.toContain("exactly");
});
