import { multiplyAdd } from "../../number/fused-multiply-add.ts";
import type { Target } from "../../target.ts";
import { reduceToQuadrant } from "./angle-reduction.ts";
import { type Coefficients, monicInSquare, polynomial } from "./polynomial.ts";
import { copySign, isInfinite, signBit } from "./representation.ts";

const SINE: Coefficients = [
  -0.1666666666666663, 0.008333333333322118, -0.0001984126982958954, 2.7557313621385722e-6, -2.5050747762857807e-8,
  1.5896230157654656e-10,
];
const COSINE: Coefficients = [
  0.041666666666666595, -0.0013888888888873056, 2.4801587288851704e-5, -2.755731417929674e-7, 2.087570084197473e-9,
  -1.1358536521387682e-11,
];
const TANGENT_NUMERATOR: Coefficients = [-17956525.197648488, 1153516.6483858742, -13093.693918138379];
const TANGENT_DENOMINATOR: Coefficients = [
  -53869575.592945464, 25008380.18233579, -1320892.3444021097, 13681.296347069296,
];
const ARCTANGENT_NUMERATOR: Coefficients = [
  -64.85021904942025, -122.88666844901361, -75.00855792314705, -16.157537187333652, -0.8750608600031904,
];
const ARCTANGENT_DENOMINATOR: Coefficients = [
  194.5506571482614, 485.3903996359137, 432.88106049129027, 165.02700983169885, 24.858464901423062,
];

/** What the float nearest to π/2 leaves out. */
const HALF_PI_LOW = 6.123233995736766e-17;
const TAN_THREE_EIGHTHS_PI = 2.414213562373095;

export function sin(x: number, target: Target): number {
  return copySign(1, x) * shiftedSine(Math.abs(x), 0, target);
}

export function cos(x: number, target: Target): number {
  return shiftedSine(Math.abs(x), 1, target);
}

/** sin(angle + quarterTurns × π/2). */
function shiftedSine(angle: number, quarterTurns: number, target: Target): number {
  if (!Number.isFinite(angle)) return NaN;
  const { quadrant, rest } = reduceToQuadrant(angle, target);
  const phase = quadrant + quarterTurns;
  const square = rest * rest;
  const value =
    phase & 1
      ? multiplyAdd(square * square, polynomial(square, COSINE, target), 1 - square / 2, target)
      : multiplyAdd(rest * square, polynomial(square, SINE, target), rest, target);
  return phase & 2 ? -value : value;
}

export function tan(x: number, target: Target): number {
  if (!Number.isFinite(x)) return NaN;
  const { quadrant, rest } = reduceToQuadrant(Math.abs(x), target);
  const square = rest * rest;
  const numerator = square * polynomial(square, TANGENT_NUMERATOR, target);
  const excess = square > 1e-14 ? numerator / monicInSquare(rest, TANGENT_DENOMINATOR, target) : 0;
  const value = multiplyAdd(rest, excess, rest, target);
  return copySign(1, x) * (quadrant & 1 ? -1 / value : value);
}

export function atan(x: number, target: Target): number {
  const size = Math.abs(x);
  if (size <= 0.66) return copySign(atanNearZero(size, target), x);
  if (size > TAN_THREE_EIGHTHS_PI) return copySign(Math.PI / 2 - atanNearZero(1 / size, target) + HALF_PI_LOW, x);
  return copySign(Math.PI / 4 + atanNearZero((size - 1) / (size + 1), target) + HALF_PI_LOW / 2, x);
}

function atanNearZero(x: number, target: Target): number {
  const numerator = x * x * polynomial(x * x, ARCTANGENT_NUMERATOR, target);
  return multiplyAdd(x, numerator / monicInSquare(x, ARCTANGENT_DENOMINATOR, target), x, target);
}

export function asin(x: number, target: Target): number {
  const size = Math.abs(x);
  const cosine = Math.sqrt(multiplyAdd(-x, x, 1, target));
  return copySign(size > 0.7 ? Math.PI / 2 - atan(cosine / size, target) : atan(size / cosine, target), x);
}

export function acos(x: number, target: Target): number {
  return Math.PI / 2 - asin(x, target);
}

export function atan2(y: number, x: number, target: Target): number {
  if (Number.isNaN(x) || Number.isNaN(y)) return NaN;
  if (isInfinite(x) && isInfinite(y)) return copySign((x < 0 ? 0.75 : 0.25) * Math.PI, y);
  if (y === 0 || isInfinite(x)) return copySign(signBit(x) ? Math.PI : 0, y);
  if (x === 0 || isInfinite(y)) return copySign(Math.PI / 2, y);
  const angle = atan(y / x, target);
  // As in Go, a quotient that underflows to zero gives +π whatever the sign of y.
  return x > 0 ? angle : angle + (angle <= 0 ? Math.PI : -Math.PI);
}
