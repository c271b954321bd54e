import { multiplyAdd } from "../../number/fused-multiply-add.ts";
import type { Target } from "../../target.ts";
import { exp } from "./exp.ts";
import { log, log1p } from "./log.ts";
import { type Coefficients, monicInSquare, polynomial } from "./polynomial.ts";
import { copySign } from "./representation.ts";

const SINH_NUMERATOR: Coefficients = [-630767.3640497717, -89912.72022039509, -2894.211355989564, -26.30563213397497];
const SINH_DENOMINATOR: Coefficients = [-630767.3640497717, 15215.17378790019, -173.6789535582337];
const TANH_NUMERATOR: Coefficients = [-1614.6876844170845, -99.28772310019185, -0.9643991794250523];
const TANH_DENOMINATOR: Coefficients = [4844.063053251255, 2235.4883906010045, 112.81167849163293];

export function sinh(x: number, target: Target): number {
  if (Math.abs(x) <= 0.5) {
    return (polynomial(x * x, SINH_NUMERATOR, target) * x) / monicInSquare(x, SINH_DENOMINATOR, target);
  }
  const growth = exp(Math.abs(x), target);
  return copySign((growth - 1 / growth) / 2, x);
}

export function cosh(x: number, target: Target): number {
  const growth = exp(Math.abs(x), target);
  return (growth + 1 / growth) / 2;
}

export function tanh(x: number, target: Target): number {
  const size = Math.abs(x);
  if (size >= 0.625) return copySign(1 - 2 / (exp(2 * size, target) + 1), x);
  const numerator = size * (x * x) * polynomial(x * x, TANH_NUMERATOR, target);
  return copySign(size + numerator / monicInSquare(x, TANH_DENOMINATOR, target), x);
}

export function asinh(x: number, target: Target): number {
  const size = Math.abs(x);
  if (size < 2 ** -28) return x;
  if (size > 2 ** 28) return copySign(log(size, target) + Math.LN2, x);
  const root = Math.sqrt(multiplyAdd(x, x, 1, target));
  return copySign(size > 2 ? log(2 * size + 1 / (root + size), target) : log1p(size + (x * x) / (1 + root), target), x);
}

export function acosh(x: number, target: Target): number {
  if (x < 1) return NaN;
  if (x >= 2 ** 28) return log(x, target) + Math.LN2;
  if (x > 2) return log(2 * x - 1 / (x + Math.sqrt(multiplyAdd(x, x, -1, target))), target);
  const excess = x - 1;
  return log1p(excess + Math.sqrt(multiplyAdd(excess, excess, 2 * excess, target)), target);
}

export function atanh(x: number, target: Target): number {
  const size = Math.abs(x);
  if (size > 1) return NaN;
  if (size < 2 ** -28) return x;
  const twice = 2 * size;
  return copySign(log1p(size < 0.5 ? twice + (twice * size) / (1 - size) : twice / (1 - size), target) / 2, x);
}
