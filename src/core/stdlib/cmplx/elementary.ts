import { multiplyAdd } from "../../number/fused-multiply-add.ts";
import { textPanic } from "../../run/panics.ts";
import { Complex } from "../../run/values.ts";
import type { Target } from "../../target.ts";
import * as exponential from "../math/exp.ts";
import * as logarithm from "../math/log.ts";
import * as powers from "../math/powers.ts";
import { copySign, isInfinite } from "../math/representation.ts";
import { atan2, cos, sin } from "../math/trigonometric.ts";

export const COMPLEX_NAN: Complex = /* @__PURE__ */ new Complex(NaN, NaN);
export const COMPLEX_INFINITY: Complex = /* @__PURE__ */ new Complex(Infinity, Infinity);

export function hasInfinity({ real, imaginary }: Complex): boolean {
  return isInfinite(real) || isInfinite(imaginary);
}

/** An infinite part outweighs a NaN in the other. */
export function isComplexNaN(z: Complex): boolean {
  return !hasInfinity(z) && (Number.isNaN(z.real) || Number.isNaN(z.imaginary));
}

export function modulus({ real, imaginary }: Complex, target: Target): number {
  return powers.hypot(real, imaginary, target);
}

export function phase({ real, imaginary }: Complex, target: Target): number {
  return atan2(imaginary, real, target);
}

export function fromPolar(radius: number, angle: number, target: Target): Complex {
  return new Complex(radius * cos(angle, target), radius * sin(angle, target));
}

export function exp(z: Complex, target: Target): Complex {
  const { real, imaginary } = z;
  if (imaginary === 0 && !(real < Infinity)) return z;
  if (isInfinite(real) && !Number.isFinite(imaginary)) {
    return real < 0 ? new Complex(0, copySign(0, imaginary)) : new Complex(Infinity, NaN);
  }
  return fromPolar(exponential.exp(real, target), imaginary, target);
}

export function log(z: Complex, target: Target): Complex {
  return new Complex(logarithm.log(modulus(z, target), target), phase(z, target));
}

export function log10(z: Complex, target: Target): Complex {
  const { real, imaginary } = log(z, target);
  return new Complex(real * Math.LOG10E, imaginary * Math.LOG10E);
}

export function pow(base: Complex, power: Complex, target: Target): Complex {
  const radius = modulus(base, target);
  if (radius === 0) return powerOfZero(power);
  const angle = phase(base, target);
  const size = powers.pow(radius, power.real, target);
  if (power.imaginary === 0) return fromPolar(size, power.real * angle, target);
  return fromPolar(
    size * exponential.exp(-power.imaginary * angle, target),
    multiplyAdd(power.imaginary, logarithm.log(radius, target), power.real * angle, target),
    target,
  );
}

function powerOfZero(power: Complex): Complex {
  if (isComplexNaN(power)) return COMPLEX_NAN;
  // Go has no case for a NaN beside an infinity.
  if (Number.isNaN(power.real)) throw textPanic("not reached");
  if (power.real >= 0) return new Complex(power.real === 0 ? 1 : 0, 0);
  return new Complex(Infinity, power.imaginary === 0 ? 0 : Infinity);
}

export function sqrt({ real, imaginary }: Complex, target: Target): Complex {
  if (isInfinite(imaginary)) return new Complex(Infinity, imaginary);
  if (real === 0 || imaginary === 0) {
    const root = Math.sqrt(Math.abs(real) + Math.abs(imaginary) / 2);
    return new Complex(real < 0 ? 0 : root, copySign(real <= 0 ? root : 0, imaginary));
  }
  // Scaled away from overflow or underflow. Go reads the signs afterwards, when a tiny part may have become zero.
  const [scale, rootOfInverse] = Math.abs(real) > 4 || Math.abs(imaginary) > 4 ? [1 / 4, 2] : [2 ** 54, 2 ** -27];
  const [x, y] = [real * scale, imaginary * scale];
  const larger = Math.sqrt(powers.hypot(x, y, target) / 2 + Math.abs(x) / 2);
  const smaller = Math.abs(y) / 2 / larger;
  const [across, up] = x > 0 ? [larger, smaller] : [smaller, larger];
  return new Complex(rootOfInverse * across, rootOfInverse * (y < 0 ? -up : up));
}
