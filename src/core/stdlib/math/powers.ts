import { multiplyAdd } from "../../number/fused-multiply-add.ts";
import type { Target } from "../../target.ts";
import { exp } from "./exp.ts";
import { log } from "./log.ts";
import { copySign, frexp, fromWords, highWord, isInfinite, ldexp, lowWord, SMALLEST_NORMAL } from "./representation.ts";

export function pow(x: number, y: number, target: Target): number {
  if (y === 0 || x === 1) return 1;
  if (y === 1) return x;
  if (Number.isNaN(x) || Number.isNaN(y)) return NaN;

  const size = Math.abs(y);
  if (x === 0 || isInfinite(x) || size >= 2 ** 63) {
    if (x === -1) return 1;
    const limit = Math.abs(x) < 1 === y > 0 ? 0 : Infinity;
    return size % 2 === 1 ? copySign(limit, x) : limit;
  }
  if (size === 0.5) return y > 0 ? Math.sqrt(x) : 1 / Math.sqrt(x);

  // A tie stays with the lower whole number.
  const whole = size % 1 > 0.5 ? Math.ceil(size) : Math.floor(size);
  let product = whole === size ? 1 : exp((size - whole) * log(x, target), target);
  let twos = 0;
  // Repeated squaring, with the exponents kept apart so that nothing overflows on the way.
  let [square, squareTwos] = frexp(x);
  for (let rest = whole; rest > 0; rest = Math.floor(rest / 2)) {
    if (Math.abs(squareTwos) > 4096) {
      twos += squareTwos;
      break;
    }
    if (rest % 2 === 1) {
      product *= square;
      twos += squareTwos;
    }
    square *= square;
    squareTwos *= 2;
    if (square < 0.5) {
      square *= 2;
      squareTwos--;
    }
  }
  return y < 0 ? ldexp(1 / product, -twos) : ldexp(product, twos);
}

/** Go combines two rounded powers, so the result is not always the float nearest to 10^n. */
export function pow10(n: number): number {
  if (n > 308) return Infinity;
  if (n < -323) return 0;
  const rest = n % 32;
  const coarse = Number(`1e${n - rest}`);
  const fine = Number(`1e${Math.abs(rest)}`);
  return n < 0 ? coarse / fine : coarse * fine;
}

export function hypot(p: number, q: number, target: Target): number {
  if (isInfinite(p) || isInfinite(q)) return Infinity;
  const larger = Math.max(Math.abs(p), Math.abs(q));
  if (larger === 0) return 0;
  const ratio = Math.min(Math.abs(p), Math.abs(q)) / larger;
  return larger * Math.sqrt(multiplyAdd(ratio, ratio, 1, target));
}

export function cbrt(x: number, target: Target): number {
  if (x === 0 || !Number.isFinite(x)) return x;
  const size = Math.abs(x);
  const rough = size < SMALLEST_NORMAL ? thirdOfBits(size * 2 ** 54, 696219795) : thirdOfBits(size, 715094163);

  const cubeRatio = multiplyAdd((rough * rough) / size, rough, 19 / 35, target);
  const better = rough * (5 / 14 + 45 / 28 / (cubeRatio + 99 / 70 - 864 / 1225 / cubeRatio));
  // Rounded up to 23 bits, its square is exact for the last step.
  const short = fromWords(highWord(better), lowWord(better) & 0xc0000000) + ldexp(1, frexp(better)[1] - 23);
  const quotient = size / (short * short);
  return copySign(multiplyAdd(short, (quotient - short) / (2 * short + quotient), short, target), x);
}

/** Dividing the bits by three divides the exponent by three. The offset restores its bias. */
function thirdOfBits(x: number, offset: number): number {
  const high = highWord(x);
  return fromWords(Math.floor(high / 3) + offset, Math.floor(((high % 3) * 2 ** 32 + lowWord(x)) / 3));
}
