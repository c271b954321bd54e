import { describe, expect, test } from "vitest";
import {
  adjacentFloat,
  landing,
  pointedBits,
  readProduct,
  sumTable,
  wholeNumbersAround,
} from "../../../src/core/index.ts";

describe("choosing a float", () => {
  test.each([
    ["1.003 × 1000", 1002.9999999999999],
    [" 0.29*100 ", 28.999999999999996],
    ["−2.5", -2.5],
    ["0x1p-2", 0.25],
    ["-0", -0],
  ])("reads %j", (text, value) => {
    expect(readProduct(text)).toEqual({ value });
  });

  test.each(["", "-", "1,5", "2 *", "1 2", "NaN", "Inf", "1e7", "1e999 * 0"])("refuses %j", (text) => {
    expect(readProduct(text)).toHaveProperty("problem");
  });

  test.each([
    [0.5, -1, 0.49999999999999994],
    [-1, 1, -0.9999999999999999],
    [-1, -1, -1.0000000000000002],
    [0, -1, -5e-324],
    [1002.9999999999999, 1, 1003],
  ] as const)("steps from %d in direction %d", (from, direction, to) => {
    expect(adjacentFloat(from, direction)).toBe(to);
  });
});

describe("the binary point", () => {
  test("splits the 53 bits of a float's magnitude", () => {
    expect(pointedBits(1002.9999999999999)).toMatchObject({ whole: "1111101010", fraction: "1".repeat(43) });
    expect(pointedBits(-2.75)).toMatchObject({ negative: true, whole: "10", fraction: "11".padEnd(51, "0") });
  });

  test("shows leading zeros, and says when it stops early", () => {
    expect(pointedBits(0)).toMatchObject({ whole: "0", fraction: "0", isCutShort: false });
    expect(pointedBits(0.125).fraction).toBe("001".padEnd(55, "0"));
    expect(pointedBits(5e-324)).toMatchObject({ fraction: "0".repeat(64), isCutShort: true, fractionText: "5e-324" });
  });
});

describe("rounding modes", () => {
  test.each([
    [2.5, true],
    [-2.5, true],
    [-2.7, false],
    [0.49999999999999994, false],
    [-0.4, true],
  ])("knows whether adding a half finds a nearest whole number for %d", (x, isNearest) => {
    expect(landing("int(x + 0.5)", x).isNearest).toBe(isNearest);
  });

  test("centres the line on zero when it can", () => {
    expect(wholeNumbersAround(-0.9, 1)).toEqual([-1, 0, 1]);
    expect(wholeNumbersAround(17.1, 2)).toEqual([15, 16, 17, 18, 19]);
  });
});

test("tells an exact sum from a lucky one", () => {
  const tenths = sumTable(10, 9);
  expect([tenths[0][1], tenths[0][6], tenths[0][3], tenths[4][4]].map(({ verdict }) => verdict)).toEqual([
    "high",
    "low",
    "lucky",
    "exact",
  ]);
  expect(
    new Set(
      sumTable(4, 9)
        .flat()
        .map(({ verdict }) => verdict),
    ),
  ).toEqual(new Set(["exact"]));
});
