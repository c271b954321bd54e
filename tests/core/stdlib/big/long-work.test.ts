import { expect, test } from "vitest";
import { LimitReached } from "../../../../src/core/limits.ts";
import type { Host } from "../../../../src/core/run/library.ts";
import {
  binomial,
  jacobiSymbol,
  modularInverse,
  modularPower,
  modularSquareRoot,
  rangeProduct,
} from "../../../../src/core/stdlib/big/number-theory.ts";
import { isProbablyPrime } from "../../../../src/core/stdlib/big/primality.ts";
import { textInBase } from "../../../../src/core/stdlib/big/radix.ts";

/** Stands in for the clock: it runs out after a fixed amount of work. */
function hostWithLittleTime() {
  let left = 200_000;
  const spend: Host["spend"] = (units) => {
    if ((left -= units) < 0) throw new LimitReached("time");
  };
  return { spend, allocate: spend } as Host;
}

const large = 3n ** 40_000n;
const mersenne = 2n ** 86_243n - 1n;

test.each<[string, (host: Host) => unknown]>([
  ["a modular power", (host) => modularPower(host, 7n, large, mersenne)],
  ["a modular inverse", (host) => modularInverse(host, large, mersenne)],
  ["a Jacobi symbol", (host) => jacobiSymbol(host, large, mersenne)],
  ["a primality test", (host) => isProbablyPrime(host, mersenne)],
  ["a product of a range", (host) => rangeProduct(host, 1n, 200_000n)],
  ["a binomial coefficient", (host) => binomial(host, 1_000_000n, 500_000n)],
  ["a change of base", (host) => textInBase(host, large * mersenne, 62)],
  ["the endless search for a root modulo a square", (host) => modularSquareRoot(host, 4n, 9n)],
])("the time limit can end %s", (_name, work) => {
  expect(() => work(hostWithLittleTime())).toThrow("time limit reached");
});
