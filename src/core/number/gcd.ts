// Lehmer's method: Euclid's quotients depend almost only on the leading bits, so a run of them is found in
// plain numbers and applied to the big values at once.

/** Told the size in bits of the operands before each pass over them. It may throw, to end the work. */
export type Progress = (bits: number) => void;

/** Takes (a, b) to (p·a + q·b, r·a + s·b). */
type Matrix = readonly [p: bigint, q: bigint, r: bigint, s: bigint];

/** Leaves room below 2^53 to add a cofactor. */
const LEADING_BITS = 52;
const LEAST_BIG = 4503599627370496n;

export function gcd(first: bigint, second: bigint, progress?: Progress): bigint {
  const [big, small] = reduceToSmall(first < 0n ? -first : first, second < 0n ? -second : second, progress);
  if (small === 0n) return big;
  let [a, b] = [Number(small), Number(big % small)];
  while (b !== 0) [a, b] = [b, a % b];
  return BigInt(a);
}

/** For operands that are not negative: the gcd, and the x that Euclid finds for first·x + second·y = gcd. */
export function extendedGcd(first: bigint, second: bigint, progress?: Progress): { divisor: bigint; cofactor: bigint } {
  let [x, nextX] = [1n, 0n];
  let [a, b] = reduceToSmall(first, second, progress, ([p, q, r, s]) => {
    [x, nextX] = [p * x + q * nextX, r * x + s * nextX];
  });
  while (b !== 0n) {
    const quotient = a / b;
    [a, b, x, nextX] = [b, a - quotient * b, nextX, x - quotient * nextX];
  }
  return { divisor: a, cofactor: x };
}

/** Takes Euclid's steps until the second value fits a plain number. */
function reduceToSmall(a: bigint, b: bigint, progress?: Progress, follow?: (steps: Matrix) => void): [bigint, bigint] {
  if (b < LEAST_BIG) return [a, b];
  if (a < b) {
    [a, b] = [b, a];
    follow?.([0n, 1n, 1n, 0n]);
  }
  let shift = 0;
  let needsMeasuring = true;
  while (b >= LEAST_BIG) {
    if (needsMeasuring) shift = a.toString(16).length * 4 - LEADING_BITS;
    shift -= LEADING_BITS - 1 - Math.floor(Math.log2(Number(a >> BigInt(shift)) + 1));
    progress?.(shift + LEADING_BITS);
    const steps = certainSteps(Number(a >> BigInt(shift)), Number(b >> BigInt(shift)));
    needsMeasuring = !steps;
    if (steps) {
      [a, b] = [steps[0] * a + steps[1] * b, steps[2] * a + steps[3] * b];
      follow?.(steps);
    } else {
      follow?.([0n, 1n, 1n, -(a / b)]);
      [a, b] = [b, a % b];
    }
  }
  return [a, b];
}

/** The steps whose quotients are the same whatever bits follow these leading ones. */
function certainSteps(a: number, b: number): Matrix | undefined {
  let [p, q, r, s] = [1, 0, 0, 1];
  while (b + r > 0 && b + s > 0) {
    const quotient = Math.floor((a + p) / (b + r));
    if (quotient !== Math.floor((a + q) / (b + s))) break;
    [a, b] = [b, a - quotient * b];
    [p, r] = [r, p - quotient * r];
    [q, s] = [s, q - quotient * s];
  }
  return q === 0 ? undefined : [BigInt(p), BigInt(q), BigInt(r), BigInt(s)];
}
