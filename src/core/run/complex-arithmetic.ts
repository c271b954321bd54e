import { multiplyAdd } from "../number/fused-multiply-add.ts";
import type { Target } from "../target.ts";
import { Complex } from "./values.ts";

export function multiplyComplex(a: Complex, b: Complex, target: Target): Complex {
  return new Complex(
    multiplyAdd(-a.imaginary, b.imaginary, a.real * b.real, target),
    multiplyAdd(a.imaginary, b.real, a.real * b.imaginary, target),
  );
}

/** Smith's algorithm, which divides through by the larger part of the divisor so that little overflows. */
export function divideComplex(a: Complex, b: Complex, target: Target): Complex {
  const isRealLarger = Math.abs(b.real) >= Math.abs(b.imaginary);
  const [larger, smaller] = isRealLarger ? [b.real, b.imaginary] : [b.imaginary, b.real];
  const ratio = smaller / larger;
  const scale = multiplyAdd(ratio, smaller, larger, target);
  const [real, imaginary] = isRealLarger
    ? [multiplyAdd(a.imaginary, ratio, a.real, target), multiplyAdd(-a.real, ratio, a.imaginary, target)]
    : [multiplyAdd(a.real, ratio, a.imaginary, target), multiplyAdd(a.imaginary, ratio, -a.real, target)];
  const quotient = new Complex(real / scale, imaginary / scale);
  return Number.isNaN(quotient.real) && Number.isNaN(quotient.imaginary)
    ? (limitOfQuotient(a, b) ?? quotient)
    : quotient;
}

/** The infinities and zeros that C99, annex G.5.1, asks for where the plain formula gives NaN. */
function limitOfQuotient(a: Complex, b: Complex): Complex | undefined {
  const signOf = (part: number): number => (part < 0 || Object.is(part, -0) ? -1 : 1);
  const has = (z: Complex, test: (part: number) => boolean): boolean => test(z.real) || test(z.imaginary);
  const isInfinite = (part: number): boolean => Math.abs(part) === Infinity;
  const isFinite = (z: Complex): boolean => Number.isFinite(z.real) && Number.isFinite(z.imaginary);
  const unit = (part: number): number => signOf(part) * Number(isInfinite(part));
  const direction = (z: Complex): Complex => new Complex(unit(z.real), unit(z.imaginary));
  const scaledByConjugate = (scale: number, x: Complex, y: Complex): Complex =>
    new Complex(
      scale * (x.real * y.real + x.imaginary * y.imaginary),
      scale * (x.imaginary * y.real - x.real * y.imaginary),
    );

  if (b.real === 0 && b.imaginary === 0 && has(a, (part) => !Number.isNaN(part))) {
    const infinity = signOf(b.real) * Infinity;
    return new Complex(infinity * a.real, infinity * a.imaginary);
  }
  if (has(a, isInfinite) && isFinite(b)) return scaledByConjugate(Infinity, direction(a), b);
  if (has(b, isInfinite) && isFinite(a)) return scaledByConjugate(0, a, direction(b));
  return undefined;
}

export function resizeComplex(value: Complex, partBits: 32 | 64): Complex {
  return partBits === 64 ? value : new Complex(Math.fround(value.real), Math.fround(value.imaginary));
}
