import { multiplyAdd } from "../../number/fused-multiply-add.ts";
import type { Target } from "../../target.ts";

// The kernels call `multiplyAdd` exactly where the compiler fuses Go's library for arm64, which
// `GOARCH=arm64 go build -gcflags=-S math` shows. Exact products, such as halves, need no fusing.

/** The constant term comes first. */
export type Coefficients = readonly number[];

export interface Rational {
  readonly numerator: Coefficients;
  readonly denominator: Coefficients;
}

/** Horner's rule. `leading` stands in for the last coefficient. */
export function polynomial(
  x: number,
  coefficients: Coefficients,
  target: Target,
  leading: number = coefficients[coefficients.length - 1],
): number {
  let sum = leading;
  for (let power = coefficients.length - 2; power >= 0; power--) sum = multiplyAdd(sum, x, coefficients[power], target);
  return sum;
}

/** A polynomial in x² whose highest coefficient, 1, is left out. Its first sum takes in the square unrounded. */
export function monicInSquare(x: number, coefficients: Coefficients, target: Target): number {
  return polynomial(x * x, coefficients, target, multiplyAdd(x, x, coefficients[coefficients.length - 1], target));
}

export function rational(x: number, { numerator, denominator }: Rational, target: Target): number {
  return polynomial(x, numerator, target) / polynomial(x, denominator, target);
}
