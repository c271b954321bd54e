const scratch = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));

export const SMALLEST_NORMAL: number = 2.2250738585072014e-308;

/** The sign, the exponent and the first 20 bits of the fraction. */
export function highWord(x: number): number {
  scratch.setFloat64(0, x);
  return scratch.getUint32(0);
}

export function lowWord(x: number): number {
  scratch.setFloat64(0, x);
  return scratch.getUint32(4);
}

export function fromWords(high: number, low: number): number {
  scratch.setUint32(0, high);
  scratch.setUint32(4, low);
  return scratch.getFloat64(0);
}

export function isInfinite(x: number): boolean {
  return Math.abs(x) === Infinity;
}

/** False for a NaN, since a JavaScript NaN stands for `math.NaN()`. */
export function signBit(x: number): boolean {
  return x < 0 || Object.is(x, -0);
}

export function copySign(size: number, sign: number): number {
  return signBit(sign) ? -Math.abs(size) : Math.abs(size);
}

/** For exponents of normal numbers. */
function powerOfTwo(exponent: number): number {
  return fromWords((exponent + 1023) << 20, 0);
}

/** Reads the two fields as if the number were normal, as the assembly for Log on amd64 does. */
export function splitFields(x: number): [fraction: number, exponent: number] {
  const high = highWord(x);
  return [fromWords((high & 0x800fffff) | 0x3fe00000, lowWord(x)), ((high >>> 20) & 0x7ff) - 1022];
}

/** x = fraction × 2^exponent, with the size of the fraction in [½, 1). */
export function frexp(x: number): [fraction: number, exponent: number] {
  if (x === 0 || !Number.isFinite(x)) return [x, 0];
  if (Math.abs(x) >= SMALLEST_NORMAL) return splitFields(x);
  const [fraction, exponent] = splitFields(x * 2 ** 64);
  return [fraction, exponent - 64];
}

/** x × 2^exponent, rounded once. */
export function ldexp(x: number, exponent: number): number {
  if (Math.abs(exponent) <= 1022) return x * powerOfTwo(exponent);
  if (x === 0 || !Number.isFinite(x)) return x;
  const [fraction, ownExponent] = frexp(x);
  const total = Math.max(-2000, Math.min(ownExponent + exponent, 2000));
  // The first product stays in the normal range, so it is exact.
  const half = total >> 1;
  return fraction * powerOfTwo(half) * powerOfTwo(total - half);
}

export function logb(x: number): number {
  if (x === 0) return -Infinity;
  return Number.isFinite(x) ? frexp(x)[1] - 1 : Math.abs(x);
}
