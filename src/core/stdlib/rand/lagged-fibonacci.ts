import { toInteger, type Integer } from "../../number/integer.ts";
import { Stream, WORD } from "./stream.ts";

// The generator behind rand.NewSource, by Mitchell and Reeds: x[n] = x[n-607] + x[n-273] modulo 2^64.
const LONG_LAG = 607;
const SHORT_LAG = 273;

const PRIME = 2 ** 31 - 1;
const WARM_UP_STEPS = 7_800_000_000_000;

/** Go stores the register backwards and rotated. This is where the term `age` steps after the oldest one sits. */
function slotOf(age: number): number {
  return (2 * LONG_LAG - SHORT_LAG - 1 - age) % LONG_LAG;
}

/** Park and Miller's generator, after the 20 values that Go throws away. */
function lehmerSequence(seed: number): () => number {
  let state = seed;
  const next = (): number => (state = (state * 48271) % PRIME);
  for (let skipped = 0; skipped < 20; skipped++) next();
  return next;
}

/** A coefficient of a product is a sum of 607 products of 64-bit numbers, so it fits in 144 bits. */
const HEX_DIGITS = 36;

/** One long multiplication does the whole convolution, with the coefficients spaced too far apart to carry. */
function multiplyPolynomials(a: BigUint64Array, b: BigUint64Array): BigUint64Array {
  const pack = (terms: BigUint64Array): bigint =>
    BigInt(
      `0x${Array.from(terms, (term) => term.toString(16).padStart(HEX_DIGITS, "0"))
        .reverse()
        .join("")}`,
    );
  const product = new BigUint64Array(a.length + b.length);
  const digits = (pack(a) * pack(b)).toString(16).padStart(product.length * HEX_DIGITS, "0");
  return product.map((_, power) => {
    const end = digits.length - power * HEX_DIGITS;
    return BigInt(`0x${digits.slice(end - 16, end)}`);
  });
}

/** The weights of x[0] to x[606] in x[steps]: t^steps modulo the recurrence's polynomial. */
function jumpWeights(steps: number): BigUint64Array {
  if (steps === 0) return BigUint64Array.of(1n);
  const half = jumpWeights(Math.floor(steps / 2));
  const terms = multiplyPolynomials(half, steps % 2 === 1 ? BigUint64Array.of(0n, ...half) : half);
  for (let power = terms.length - 1; power >= LONG_LAG; power--) {
    terms[power - LONG_LAG] += terms[power];
    terms[power - SHORT_LAG] += terms[power];
  }
  return terms.subarray(0, LONG_LAG);
}

/**
 * Go mixes each seed with 607 constants: the register after 7.8e12 steps from a fixed start.
 * Jumping that far takes a moment, and spares every reader 5 KB of random digits.
 */
function warmedRegister(): BigUint64Array {
  const next = lehmerSequence(1);
  const start = new BigUint64Array(LONG_LAG).map(
    () => (BigInt(next()) << 20n) ^ (BigInt(next()) << 10n) ^ BigInt(next()),
  );
  const terms = new BigUint64Array(2 * LONG_LAG);
  for (let n = 0; n < terms.length; n++) {
    terms[n] = n < LONG_LAG ? start[slotOf(n)] : terms[n - LONG_LAG] + terms[n - SHORT_LAG];
  }
  const sums = multiplyPolynomials(jumpWeights(WARM_UP_STEPS).reverse(), terms);
  const register = new BigUint64Array(LONG_LAG);
  for (let n = 0; n < LONG_LAG; n++) register[slotOf((n + WARM_UP_STEPS) % LONG_LAG)] = sums[LONG_LAG - 1 + n];
  return register;
}

let warmed: { readonly highs: number[]; readonly lows: number[] } | undefined;

function halvesOf(words: BigUint64Array): { highs: number[]; lows: number[] } {
  return {
    highs: Array.from(words, (word) => Number(word >> 32n)),
    lows: Array.from(words, (word) => Number(BigInt.asUintN(32, word))),
  };
}

/** A draw is 63 bits, as `Int63` gives. */
export class LaggedFibonacci extends Stream {
  private readonly highs: Uint32Array = new Uint32Array(LONG_LAG);
  private readonly lows: Uint32Array = new Uint32Array(LONG_LAG);
  private newest: number = 0;

  constructor(seed: Integer) {
    super();
    this.seed(seed);
  }

  seed(seed: Integer): void {
    warmed ??= halvesOf(warmedRegister());
    const next = lehmerSequence((Number(BigInt(seed) % BigInt(PRIME)) + PRIME) % PRIME || 89482311);
    for (let slot = 0; slot < LONG_LAG; slot++) {
      const [top, middle, bottom] = [next(), next(), next()];
      this.highs[slot] = (top << 8) ^ (middle >>> 12) ^ warmed.highs[slot];
      this.lows[slot] = (middle << 20) ^ bottom ^ warmed.lows[slot];
    }
    this.newest = slotOf(LONG_LAG - 1);
  }

  advance(): void {
    const { highs, lows } = this;
    const slot = (this.newest = (this.newest || LONG_LAG) - 1);
    const lagged = (slot + SHORT_LAG) % LONG_LAG;
    const lowSum = lows[slot] + lows[lagged];
    lows[slot] = lowSum;
    highs[slot] += highs[lagged] + (lowSum >= WORD ? 1 : 0);
    this.low = lows[slot];
    this.high = highs[slot] & 0x7fffffff;
  }

  nextUint64(): Integer {
    this.advance();
    return toInteger(this.bits() | (BigInt(this.highs[this.newest] >>> 31) << 63n));
  }

  override byteSize(): number {
    return 8 * LONG_LAG;
  }
}
