import { binary32, binary64 } from "../../src/core/number/float-format.ts";
import { bitsOfNumber } from "../../src/core/number/native-float.ts";

const EDGE_FLOATS = [
  0,
  0.1,
  0.2,
  0.3,
  0.49999999999999994,
  0.5,
  1,
  1.003,
  1.005,
  1.5,
  2,
  2.5,
  3,
  10,
  100,
  1e15,
  1e20,
  1e21,
  1e22,
  1e23,
  1e-5,
  5e-324,
  2.2250738585072014e-308,
  1.401298464324817e-45,
  3.4028234663852886e38,
  Number.MAX_VALUE,
  Math.PI,
  Infinity,
  NaN,
];

/** A seeded source of test cases (SplitMix64). */
export function seededRandom(seed: number) {
  let state = BigInt(seed);

  function next() {
    state = BigInt.asUintN(64, state + 0x9e3779b97f4a7c15n);
    let mixed = BigInt.asUintN(64, (state ^ (state >> 30n)) * 0xbf58476d1ce4e5b9n);
    mixed = BigInt.asUintN(64, (mixed ^ (mixed >> 27n)) * 0x94d049bb133111ebn);
    return mixed ^ (mixed >> 31n);
  }

  /** From 0 up to, but not including, the limit. */
  const below = (limit: number) => Number(next() % BigInt(limit));
  const pick = <Item>(items: readonly Item[]) => items[below(items.length)];

  function bits(count: number) {
    let value = 0n;
    for (let made = 0; made < count; made += 64) value = (value << 64n) | next();
    return BigInt.asUintN(count, value);
  }

  /** Often small, or next to a power of two. */
  function integer(width: number, signed: boolean) {
    const power = 1n << BigInt(pick([7, 8, 15, 16, 24, 31, 32, 53, 63, width - 1, below(width)]));
    const size = pick([BigInt(below(12)), power + BigInt(below(5) - 2), bits(below(width) + 1), bits(width)]);
    const value = below(3) === 0 ? -size : size;
    return signed ? BigInt.asIntN(width, value) : BigInt.asUintN(width, value);
  }

  /** The bits of a float: often special, a short decimal, near a whole number, or the neighbour of one of these. */
  function floatBits(width: 32 | 64) {
    if (below(6) === 0) return bits(width);
    const size = pick([
      pick(EDGE_FLOATS),
      below(100_000) / 10 ** below(6),
      Number(integer(64, false)) + pick([0, 0, 0.5]),
      (Number(bits(53)) / 2 ** 53) * 2 ** (below(40) - 20),
    ]);
    const exact = bitsOfNumber(size, width === 32 ? binary32 : binary64);
    const nudged = exact === 0n ? exact : exact + BigInt(pick([0, 0, 0, 0, 1, -1]));
    return below(3) === 0 ? nudged | (1n << BigInt(width - 1)) : nudged;
  }

  return { below, pick, bits, integer, floatBits };
}
