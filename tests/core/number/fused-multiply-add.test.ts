import { expect, test } from "vitest";
import { formatOfWidth } from "../../../src/core/number/float-format.ts";
import { add, multiply } from "../../../src/core/number/fraction.ts";
import { fusedMultiplyAdd, multiplyAdd } from "../../../src/core/number/fused-multiply-add.ts";
import { exactValue, nearestNumber, numberOfBits } from "../../../src/core/number/native-float.ts";
import { seededRandom } from "../../support/random.ts";

const { MAX_VALUE, MIN_VALUE } = Number;

test.each([
  ["keeps the rounding error of the product", 0.1, 10, -1, 2 ** -54],
  ["lets a far smaller addend break a tie", 1 + 2 ** -52, 1.5, -1e-200, 1.5 + 2 ** -52],
  ["survives a product that would overflow", MAX_VALUE, 2, -MAX_VALUE, MAX_VALUE],
  ["overflows when the sum does", MAX_VALUE, 1, MAX_VALUE, Infinity],
  ["prefers an infinite addend to a huge product", MAX_VALUE, MAX_VALUE, -Infinity, -Infinity],
  ["rounds a subnormal tie to even", MIN_VALUE, 0.5, MIN_VALUE, 2 * MIN_VALUE],
  ["gives +0 when the terms cancel", -3, 5, 15, 0],
  ["gives -0 from two negative zeros", -0, 5, -0, -0],
  ["keeps the sign of a product that underflows", -MIN_VALUE, MIN_VALUE, 0, -0],
  ["keeps the sign of a sum that underflows", -MIN_VALUE, 1.25, MIN_VALUE, -0],
  ["makes a NaN of zero times infinity", 0, Infinity, 1, NaN],
])("%s", (_, x, y, z, wanted) => {
  expect(fusedMultiplyAdd(x, y, z)).toBe(wanted);
});

test("does not round a float32 twice", () => {
  const [x, y, z] = [1 + 2 ** -23, 1.5, -(2 ** -100)];
  expect(Math.fround(x * y + z)).toBe(1.5 + 2 ** -22);
  expect(fusedMultiplyAdd(x, y, z, 32)).toBe(1.5 + 2 ** -23);
});

test.each([32, 64] as const)("agrees with exact arithmetic at %i bits", (bits) => {
  const random = seededRandom(bits);
  const format = formatOfWidth(bits);
  const fit = bits === 32 ? Math.fround : Number;
  const next = () => numberOfBits(random.floatBits(bits), format);
  for (let count = 0; count < 2000; count++) {
    const [x, y] = [next(), next()];
    const z = fit(random.pick([next(), -x * y, x * y * 2 ** (random.below(240) - 120)]));
    if (![x, y, z].every((value) => Number.isFinite(value) && value !== 0)) continue;
    const wanted = nearestNumber(add(multiply(exactValue(x), exactValue(y)), exactValue(z)), format);
    expect(fusedMultiplyAdd(x, y, z, bits), `${x} * ${y} + ${z}`).toBe(wanted);
  }
});

test("only arm64 fuses compiled code", () => {
  expect(multiplyAdd(0.1, 10, -1, "arm64")).toBe(2 ** -54);
  expect(multiplyAdd(0.1, 10, -1, "amd64")).toBe(0);
  expect(multiplyAdd(0.1, 10, -1, "arm")).toBe(0);
});
