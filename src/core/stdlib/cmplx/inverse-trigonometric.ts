import { multiplyAdd } from "../../number/fused-multiply-add.ts";
import { multiplyComplex } from "../../run/complex-arithmetic.ts";
import { Complex } from "../../run/values.ts";
import type { Target } from "../../target.ts";
import { reduceByPi } from "../math/angle-reduction.ts";
import * as hyperbolic from "../math/hyperbolic.ts";
import * as logarithm from "../math/log.ts";
import { copySign, isInfinite } from "../math/representation.ts";
import * as circular from "../math/trigonometric.ts";
import { COMPLEX_NAN, hasInfinity, log, sqrt } from "./elementary.ts";
import { swapParts } from "./trigonometric.ts";

function timesI({ real, imaginary }: Complex): Complex {
  return new Complex(-imaginary, real);
}

function overI({ real, imaginary }: Complex): Complex {
  return new Complex(imaginary, -real);
}

export function asin(z: Complex, target: Target): Complex {
  const special = specialArcsine(z, target);
  if (special) return special;
  const square = multiplyComplex(z, z, target);
  return overI(logOfSumWithRoot(timesI(z), new Complex(1 - square.real, -square.imaginary), target));
}

export function asinh(z: Complex, target: Target): Complex {
  const special = specialArcsine(swapParts(z), target);
  if (special) return swapParts(special);
  const square = multiplyComplex(z, z, target);
  return logOfSumWithRoot(z, new Complex(1 + square.real, square.imaginary), target);
}

/** On the axes within the unit circle, and where a part is not finite. */
function specialArcsine(z: Complex, target: Target): Complex | undefined {
  const { real, imaginary } = z;
  if ((real === 0 || imaginary === 0) && Math.abs(real + imaginary) <= 1) {
    return new Complex(circular.asin(real, target), hyperbolic.asinh(imaginary, target));
  }
  if (Number.isNaN(imaginary)) return real === 0 ? z : new Complex(NaN, isInfinite(real) ? real : NaN);
  if (!hasInfinity(z)) return undefined;
  return new Complex(circular.atan2(real, Math.abs(imaginary), target), copySign(Infinity, imaginary));
}

/** log(z + √radicand) */
function logOfSumWithRoot(z: Complex, radicand: Complex, target: Target): Complex {
  const root = sqrt(radicand, target);
  return log(new Complex(z.real + root.real, z.imaginary + root.imaginary), target);
}

export function acos(z: Complex, target: Target): Complex {
  const { real, imaginary } = asin(z, target);
  return new Complex(Math.PI / 2 - real, -imaginary);
}

export function acosh(z: Complex, target: Target): Complex {
  if (z.real === 0 && z.imaginary === 0) return new Complex(0, copySign(Math.PI / 2, z.imaginary));
  const angle = acos(z, target);
  return angle.imaginary <= 0 ? timesI(angle) : overI(angle);
}

export function atan(z: Complex, target: Target): Complex {
  const { real: x, imaginary: y } = z;
  if (y === 0 || (x === 0 && Math.abs(y) <= 1))
    return new Complex(circular.atan(x, target), hyperbolic.atanh(y, target));
  if (hasInfinity(z)) return new Complex(Number.isNaN(x) ? NaN : copySign(Math.PI / 2, x), copySign(0, y));

  const withinCircle = multiplyAdd(-y, y, multiplyAdd(-x, x, 1, target), target);
  // Squared distances from the poles at i and −i.
  const [fromAbove, fromBelow] = [y - 1, y + 1].map((height) => multiplyAdd(x, x, height * height, target));
  if (withinCircle === 0 || fromAbove === 0) return COMPLEX_NAN;
  const angle = circular.atan2(2 * x, withinCircle, target) / 2;
  return new Complex(reduceByPi(angle, target), logarithm.log(fromBelow / fromAbove, target) / 4);
}

export function atanh(z: Complex, target: Target): Complex {
  return overI(atan(timesI(z), target));
}
