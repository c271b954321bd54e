import { multiplyAdd } from "../../number/fused-multiply-add.ts";
import { Complex } from "../../run/values.ts";
import type { Target } from "../../target.ts";
import { reduceByPi } from "../math/angle-reduction.ts";
import { exp } from "../math/exp.ts";
import * as hyperbolic from "../math/hyperbolic.ts";
import { copySign, isInfinite } from "../math/representation.ts";
import * as circular from "../math/trigonometric.ts";
import { COMPLEX_INFINITY } from "./elementary.ts";

/** Reflects in the diagonal, which turns an odd circular function into its hyperbolic twin. */
export function swapParts({ real, imaginary }: Complex): Complex {
  return new Complex(imaginary, real);
}

function sinhAndCosh(x: number, target: Target): [sinh: number, cosh: number] {
  if (Math.abs(x) <= 0.5) return [hyperbolic.sinh(x, target), hyperbolic.cosh(x, target)];
  const growth = exp(x, target);
  return [multiplyAdd(growth, 0.5, -0.5 / growth, target), multiplyAdd(growth, 0.5, 0.5 / growth, target)];
}

export function sin(z: Complex, target: Target): Complex {
  const { real, imaginary } = z;
  if (real === 0 && !Number.isFinite(imaginary)) return z;
  if (!Number.isFinite(real) && (imaginary === 0 || isInfinite(imaginary))) return new Complex(NaN, imaginary);
  const [sinh, cosh] = sinhAndCosh(imaginary, target);
  return new Complex(circular.sin(real, target) * cosh, circular.cos(real, target) * sinh);
}

export function sinh(z: Complex, target: Target): Complex {
  return swapParts(sin(swapParts(z), target));
}

export function cosh({ real, imaginary }: Complex, target: Target): Complex {
  if (imaginary === 0 && !Number.isFinite(real)) return new Complex(Math.abs(real), imaginary * copySign(1, real));
  if (!Number.isFinite(imaginary)) {
    return new Complex(isInfinite(real) ? Infinity : NaN, real === 0 ? real * copySign(1, imaginary) : NaN);
  }
  const [sinh, cosh] = sinhAndCosh(real, target);
  return new Complex(circular.cos(imaginary, target) * cosh, circular.sin(imaginary, target) * sinh);
}

export function cos(z: Complex, target: Target): Complex {
  if (z.real === 0 && Number.isNaN(z.imaginary)) return new Complex(NaN, 0);
  const { real, imaginary } = cosh(swapParts(z), target);
  return new Complex(real, -imaginary);
}

export function tan(z: Complex, target: Target): Complex {
  return tangentLimit(z, target) ?? doubleAngleQuotient(z, guardedDenominator(z, 1, target), 1, target);
}

export function cot(z: Complex, target: Target): Complex {
  return doubleAngleQuotient(z, guardedDenominator(z, -1, target), -1, target);
}

export function tanh(z: Complex, target: Target): Complex {
  const swapped = swapParts(z);
  return swapParts(
    tangentLimit(swapped, target) ?? doubleAngleQuotient(swapped, denominator(swapped, 1, target), 1, target),
  );
}

function tangentLimit(z: Complex, target: Target): Complex | undefined {
  const { real, imaginary } = z;
  if (!isInfinite(imaginary)) return real === 0 && Number.isNaN(imaginary) ? z : undefined;
  return new Complex(copySign(0, Number.isFinite(real) ? circular.sin(2 * real, target) : real), Math.sign(imaginary));
}

/** (sin 2x ± i sinh 2y) / divisor, for z = x + yi. */
function doubleAngleQuotient({ real, imaginary }: Complex, divisor: number, sign: 1 | -1, target: Target): Complex {
  if (divisor === 0) return COMPLEX_INFINITY;
  return new Complex(
    circular.sin(2 * real, target) / divisor,
    (sign * hyperbolic.sinh(2 * imaginary, target)) / divisor,
  );
}

/** cosh 2y ± cos 2x */
function denominator({ real, imaginary }: Complex, sign: 1 | -1, target: Target): number {
  return hyperbolic.cosh(2 * imaginary, target) + sign * circular.cos(2 * real, target);
}

function guardedDenominator(z: Complex, sign: 1 | -1, target: Target): number {
  const direct = denominator(z, sign, target);
  if (!(Math.abs(direct) < 0.25)) return direct;
  return coshLessCos(2 * z.imaginary, reduceByPi(Math.abs(2 * z.real), target), target);
}

/** cosh y − cos x by its Taylor series, which does not cancel near zero. */
function coshLessCos(y: number, x: number, target: Target): number {
  let [sum, xPower, yPower, factorial] = [0, 1, 1, 1];
  for (let degree = 2, sign = 1; ; degree += 2, sign = -sign) {
    factorial = factorial * (degree - 1) * degree;
    yPower *= y * y;
    const term = multiplyAdd(sign * xPower, x * x, yPower, target) / factorial;
    xPower *= x * x;
    sum += term;
    if (sign < 0 && !(Math.abs(term / sum) > 2 ** -53)) return sum;
  }
}
