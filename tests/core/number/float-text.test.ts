import fc from "fast-check";
import { expect, test } from "vitest";
import { exactDecimal } from "../../../src/core/number/decimal-digits.ts";
import { binary64, decodeFloat } from "../../../src/core/number/float-format.ts";
import { layOutDecimal } from "../../../src/core/number/float-layout.ts";
import { formatFloat } from "../../../src/core/number/float-text.ts";
import { bitsOfNumber } from "../../../src/core/number/native-float.ts";
import { parseFloatPrefix } from "../../../src/core/number/parse-float.ts";
import { shortestDecimal } from "../../../src/core/number/shortest-digits.ts";

const SEEDED = { seed: 1, numRuns: 1000 };
const positive = fc.double({ min: Number.MIN_VALUE, max: Number.MAX_VALUE, noNaN: true });

test.each([
  [0.5, "f", 0, 64, "0"],
  [2.5, "f", 0, 64, "2"],
  [0.375, "f", 2, 64, "0.38"],
  [1.005, "f", 2, 64, "1.00"],
  [-0.001, "f", 1, 64, "-0.0"],
  [1e23, "f", 0, 64, "99999999999999991611392"],
  [1e23, "f", -1, 64, "100000000000000000000000"],
  [250, "e", 0, 64, "2e+02"],
  [999999.5, "g", 6, 64, "1e+06"],
  [1e6, "g", -1, 64, "1e+06"],
  [0.00001, "G", -1, 64, "1E-05"],
  [0.1, "g", -1, 32, "0.1"],
  [0.1, "g", 12, 32, "0.10000000149"],
  [2 ** -12, "g", -1, 32, "0.00024414063"],
  [2 ** -25, "g", -1, 64, "2.9802322387695312e-08"],
  [1e39, "g", -1, 32, "+Inf"],
  [1, "b", -1, 32, "8388608p-23"],
  [1.96875, "x", 1, 64, "0x1.0p+01"],
  [5e-324, "X", -1, 64, "0X1P-1074"],
] as const)("formats %d with %s, precision %d, as a float%d", (value, verb, precision, bits, text) => {
  expect(formatFloat(value, verb, precision, bits)).toBe(text);
});

test("JavaScript's own rounding is used only where it equals rounding the exact digits", () => {
  const oftenATie = fc.tuple(fc.nat(100_000), fc.nat(8)).map(([whole, halvings]) => whole / 2 ** halvings);
  fc.assert(
    fc.property(fc.oneof(positive, oftenATie), fc.constantFrom("e", "f", "g"), fc.nat(8), (value, verb, precision) => {
      const { significand, exponent } = decodeFloat(bitsOfNumber(value), binary64);
      expect(formatFloat(value, verb, precision, 64)).toBe(
        layOutDecimal(exactDecimal(significand, exponent), verb, precision),
      );
    }),
    SEEDED,
  );
});

test("the shortest digits of a float64 are the ones JavaScript finds", () => {
  fc.assert(
    fc.property(positive, (value) => {
      const { significand, exponent } = decodeFloat(bitsOfNumber(value), binary64);
      const shortest = shortestDecimal(significand, exponent, significand === 1n << 52n && exponent > -1074);
      expect(layOutDecimal(shortest, "e", -1)).toBe(formatFloat(value, "e", -1, 64));
    }),
    SEEDED,
  );
});

test.each([32, 64] as const)("the shortest text of a float%d reads back as the same float", (bits) => {
  fc.assert(
    fc.property(bits === 32 ? fc.float() : fc.double(), fc.constantFrom("e", "f", "g", "x"), (value, verb) => {
      expect(parseFloatPrefix(formatFloat(value, verb, -1, bits), bits)?.value).toBe(value);
    }),
    SEEDED,
  );
});
