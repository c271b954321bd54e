import { describe, expect, test } from "vitest";
import { jn, yn } from "../../../src/core/stdlib/math/bessel.ts";
import { frexp, ldexp } from "../../../src/core/stdlib/math/representation.ts";
import { modf, remainder, round, roundToEven } from "../../../src/core/stdlib/math/rounding.ts";
import { outputOf, runSource } from "../../support/programs.ts";

describe("rounding", () => {
  test.each([
    [0.49999999999999994, 0, 0],
    [0.5, 1, 0],
    [-0.5, -1, -0],
    [-0.2, -0, -0],
    [1.5, 2, 2],
    [-2.5, -3, -2],
    [2 ** 52 - 1.5, 2 ** 52 - 1, 2 ** 52 - 2],
    [2 ** 52 + 1, 2 ** 52 + 1, 2 ** 52 + 1],
    [-Infinity, -Infinity, -Infinity],
  ])("%d rounds to %d, or with ties to even to %d", (x, away, even) => {
    expect([round(x), roundToEven(x)]).toEqual([away, even]);
  });

  test("both parts of a number keep its sign", () => {
    expect([modf(-3), modf(-0.25)]).toEqual([
      [-3, -0],
      [-0, -0.25],
    ]);
  });

  test("a remainder halfway between two multiples goes by the even one", () => {
    expect([remainder(5, 2), remainder(7, 2), remainder(-4, 2)]).toEqual([1, -1, -0]);
  });
});

describe("scaling by powers of two", () => {
  test.each([Number.MIN_VALUE, -3e-310, 0.1, -1, Number.MAX_VALUE])("puts %d back together", (x) => {
    expect(ldexp(...frexp(x))).toBe(x);
  });

  test("rounds once on the way into the subnormals", () => {
    expect([ldexp(1, -1075), ldexp(1 + 2 ** -52, -1075)]).toEqual([0, Number.MIN_VALUE]);
  });
});

describe("Bessel functions of a giant order", () => {
  test.each([
    ["Jn below its order", jn, 1],
    ["Jn above its order", jn, 1e30],
    ["Yn", yn, 1e30],
  ])("%s stops when the run is out of time", (_, kernel, x) => {
    let spent = 0;
    function spend(units: number) {
      spent += units;
      if (spent > 1000) throw new Error("out of time");
    }
    expect(() => kernel(2n ** 62n, x, { target: "amd64", spend })).toThrow("out of time");
  });
});

describe("math/bits", () => {
  test("takes the width of uint from the target", async () => {
    const source = "fmt.Println(bits.UintSize, bits.LeadingZeros(1), bits.RotateLeft(1, -1))";
    expect(await outputOf(source, "amd64")).toBe("64 63 9223372036854775808\n");
    expect(await outputOf(source, "arm")).toBe("32 31 2147483648\n");
  });

  test("says that Go does not define a carry above 1", async () => {
    const result = await runSource("fmt.Println(bits.Add64(1, 2, 3))");
    expect(JSON.stringify(result.notes)).toContain("carry or borrow of 0 or 1");
  });
});

test.each([
  ["sqrt", "name sqrt not exported by package math"],
  ["abs", "undefined: math.abs (but have Abs)"],
])("refuses math.%s in Go's words", async (name, message) => {
  const { outcome } = await runSource(`fmt.Println(math.${name}(2))`);
  expect(JSON.stringify(outcome)).toContain(message);
});
