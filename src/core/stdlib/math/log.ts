import { multiplyAdd } from "../../number/fused-multiply-add.ts";
import type { Target } from "../../target.ts";
import { type Coefficients, polynomial } from "./polynomial.ts";
import { frexp, splitFields } from "./representation.ts";

// ln 2 in two parts. The first is short enough that its product with any exponent is exact.
export const LN2_HIGH: number = 0.6931471803691238;
export const LN2_LOW: number = 1.9082149292705877e-10;

// With s = f / (2 + f), ln(1 + f) = 2s + s × R, where R is s² times this series in s².
const SERIES: Coefficients = [
  0.6666666666666735, 0.3999999999940942, 0.2857142874366239, 0.22222198432149784, 0.1818357216161805,
  0.15313837699209373, 0.14798198605116586,
];
const EVEN_TERMS: Coefficients = /* @__PURE__ */ SERIES.filter((_, power) => power % 2 === 0);
const ODD_TERMS: Coefficients = /* @__PURE__ */ SERIES.filter((_, power) => power % 2 === 1);

export function log(x: number, target: Target): number {
  if (!(x > 0)) return x === 0 ? -Infinity : NaN;
  if (x === Infinity) return x;

  // The assembly for amd64 does not normalise a subnormal, and puts √½ itself on the other side.
  const [fraction, exponent] = target === "amd64" ? splitFields(x) : frexp(x);
  const isLow = target === "amd64" ? fraction <= Math.SQRT1_2 : fraction < Math.SQRT1_2;
  const excess = (isLow ? 2 * fraction : fraction) - 1;
  const twos = isLow ? exponent - 1 : exponent;

  const ratio = excess / (2 + excess);
  const square = ratio * ratio;
  const fourth = square * square;
  const odd = fourth * polynomial(fourth, ODD_TERMS, target);
  const tail = multiplyAdd(square, polynomial(fourth, EVEN_TERMS, target), odd, target);
  return sumOfParts(twos, excess, tail, twos * LN2_LOW, target);
}

/** twos × ln 2 + ln(1 + excess), smallest terms first. `tail` is R, and `small` includes the low part of ln 2. */
function sumOfParts(twos: number, excess: number, tail: number, small: number, target: Target): number {
  const half = excess / 2;
  const higherTerms = multiplyAdd(excess / (2 + excess), multiplyAdd(half, excess, tail, target), small, target);
  return twos * LN2_HIGH - (multiplyAdd(half, excess, -higherTerms, target) - excess);
}

export function log10(x: number, target: Target): number {
  return log(x, target) * Math.LOG10E;
}

export function log2(x: number, target: Target): number {
  const [fraction, exponent] = frexp(x);
  return fraction === 0.5 ? exponent - 1 : multiplyAdd(log(fraction, target), Math.LOG2E, exponent, target);
}

export function log1p(x: number, target: Target): number {
  if (!(x > -1) || x === Infinity) return log(1 + x, target);
  if (Math.abs(x) < 2 ** -29) return x - (x * x) / 2;
  if (x > -0.2928932188134525 && x < 0.41421356237309503) return log1pNearZero(x, target);

  const sum = x < 2 ** 53 ? 1 + x : x;
  const lost = sum === x ? 0 : sum >= 2 ? 1 - (sum - x) : x - (sum - 1);
  const [fraction, exponent] = frexp(sum);
  const isLow = fraction < Math.SQRT1_2;
  const excess = (isLow ? 2 * fraction : fraction) - 1;
  const twos = isLow ? exponent - 1 : exponent;
  if (twos === 0) return log1pNearZero(excess, target);

  const small = multiplyAdd(twos, LN2_LOW, lost / sum, target);
  if (excess > 0 || excess <= -(2 ** -51)) return sumOfParts(twos, excess, log1pTail(excess, target), small, target);
  const factor = multiplyAdd(-2 / 3, excess, 1, target);
  return twos * LN2_HIGH - (multiplyAdd((excess * excess) / 2, factor, -small, target) - excess);
}

function log1pNearZero(x: number, target: Target): number {
  const factor = multiplyAdd(x / 2, x, log1pTail(x, target), target);
  return x - multiplyAdd(-x / (2 + x), factor, (x * x) / 2, target);
}

function log1pTail(excess: number, target: Target): number {
  const ratio = excess / (2 + excess);
  return ratio * ratio * polynomial(ratio * ratio, SERIES, target);
}
