import fc from "fast-check";
import { expect, test } from "vitest";
import { extendedGcd, gcd } from "../../../src/core/number/gcd.ts";

function euclid(first: bigint, second: bigint) {
  let [a, b, x, nextX] = [first, second, 1n, 0n];
  while (b !== 0n) [a, b, x, nextX] = [b, a % b, nextX, x - (a / b) * nextX];
  return { divisor: a, cofactor: x };
}

const natural = fc.nat(600).chain((bits) => fc.bigInt(0n, 1n << BigInt(bits)));

test.each([
  [0n, 0n, 0n],
  [0n, -5n, 5n],
  [-12n, 18n, 6n],
  [2n ** 200n - 1n, 2n ** 120n - 1n, 2n ** 40n - 1n],
])("the gcd of %s and %s is %s", (a, b, divisor) => {
  expect(gcd(a, b)).toBe(divisor);
});

test("finds the divisor and the cofactor that Euclid's steps find one at a time", () => {
  fc.assert(
    fc.property(natural, natural, natural, (a, b, common) => {
      const expected = euclid(a * common, b * common);
      expect(extendedGcd(a * common, b * common)).toEqual(expected);
      expect(gcd(a * common, -b * common)).toBe(expected.divisor);
    }),
    { seed: 1, numRuns: 1000 },
  );
});

test("ends when told of its progress throws", () => {
  const stop = () => {
    throw new Error("stopped");
  };
  expect(() => gcd(3n ** 500n, 5n ** 400n, stop)).toThrow("stopped");
});
