import { fusedMultiplyAdd, multiplyAdd } from "../../number/fused-multiply-add.ts";
import type { Target } from "../../target.ts";
import { LN2_HIGH, LN2_LOW } from "./log.ts";
import { type Coefficients, polynomial } from "./polynomial.ts";
import { copySign, frexp, ldexp } from "./representation.ts";
import { roundToEven } from "./rounding.ts";

const OVERFLOW = 709.782712893384;
const UNDERFLOW = -745.1332191019411;

/** 1/1!, 1/2!, … 1/8! */
const TAYLOR: Coefficients = [
  1, 0.5, 0.16666666666666666, 0.041666666666666664, 0.008333333333333333, 0.001388888888888889, 0.0001984126984126984,
  2.48015873015873e-5,
];
const EXP_SERIES: Coefficients = [
  0.16666666666666666, -0.0027777777777015593, 6.613756321437934e-5, -1.6533902205465252e-6, 4.1381367970572385e-8,
];
const EXPM1_SERIES: Coefficients = [
  1, -0.03333333333333313, 0.0015873015872548146, -7.93650757867488e-5, 4.008217827329362e-6, -2.0109921818362437e-7,
];

export function exp(x: number, target: Target): number {
  if (Number.isNaN(x)) return x;
  if (x > OVERFLOW) return Infinity;
  if (target === "amd64") return expBySquaring(x);
  if (x < UNDERFLOW) return 0;
  if (Math.abs(x) < 2 ** -28) return 1 + x;
  const twos = nearestMultipleOfLn2(x, target);
  return expOfParts(x - twos * LN2_HIGH, twos * LN2_LOW, twos, target);
}

export function exp2(x: number, target: Target): number {
  if (Number.isNaN(x)) return x;
  if (x >= 1024) return Infinity;
  if (x < -1074) return 0;
  const twos = Math.trunc(x + copySign(0.5, x));
  return expOfParts((x - twos) * LN2_HIGH, (twos - x) * LN2_LOW, twos, target);
}

function nearestMultipleOfLn2(x: number, target: Target): number {
  return Math.trunc(multiplyAdd(Math.LOG2E, x, copySign(0.5, x), target));
}

/** 2^twos × e^(high − low). */
function expOfParts(high: number, low: number, twos: number, target: Target): number {
  const reduced = high - low;
  const square = reduced * reduced;
  const shape = multiplyAdd(-square, polynomial(square, EXP_SERIES, target), reduced, target);
  const unscaled = 1 - (low - (reduced * shape) / (2 - shape) - high);
  if (target === "arm64" && twos <= -1074) {
    // The assembly writes a zero exponent field here, which drops the leading bit.
    const [fraction, exponent] = frexp(unscaled);
    if (exponent + twos === -1074) return (2 * fraction - 1) * Number.MIN_VALUE;
  }
  return ldexp(unscaled, twos);
}

/** amd64 sums a Taylor series for a sixteenth of the argument with FMA instructions, and squares it four times. */
function expBySquaring(x: number): number {
  const twos = roundToEven(x * Math.LOG2E);
  // The power of two overflows by itself, so this gives +Inf from 709.44 on, a little early.
  if (twos > 1023) return Infinity;
  if (twos < -1075) return 0;
  // Another split of ln 2. The first product is exact.
  const part = fusedMultiplyAdd(-twos, 2.8235290563031577e-13, x - twos * 0.693147180559663) / 16;
  let excess = part * polynomial(part, TAYLOR, "arm64");
  for (let squarings = 0; squarings < 3; squarings++) excess *= excess + 2;
  return ldexp(fusedMultiplyAdd(excess, excess + 2, 1), twos);
}

export function expm1(x: number, target: Target): number {
  const size = Math.abs(x);
  if (!(size >= 2 ** -54)) return x;
  if (x >= OVERFLOW) return Infinity;
  if (x <= -56 * Math.LN2) return -1;
  if (size <= Math.LN2 / 2) {
    return x - multiplyAdd(-x / 2, x, x * (((x * x) / 2) * expm1Ratio(x, target)), target);
  }

  const twos = size < 1.0397207708399179 ? Math.sign(x) : nearestMultipleOfLn2(x, target);
  const high = x - twos * LN2_HIGH;
  const low = twos * LN2_LOW;
  const reduced = high - low;
  const lost = high - reduced - low;
  const slope = multiplyAdd((reduced * reduced) / 2, expm1Ratio(reduced, target), -lost, target);
  const shortfall = multiplyAdd(-reduced / 2, reduced, multiplyAdd(reduced, slope, -lost, target), target);
  return scaledLessOne(reduced, shortfall, twos);
}

function expm1Ratio(x: number, target: Target): number {
  const series = polynomial((x * x) / 2, EXPM1_SERIES, target);
  const rest = multiplyAdd(-series, x / 2, 3, target);
  return (series - rest) / multiplyAdd(-x, rest, 6, target);
}

/** 2^twos × (1 + x − shortfall) − 1, summed in the order that loses least at each scale. */
function scaledLessOne(x: number, shortfall: number, twos: number): number {
  const excess = x - shortfall;
  if (twos === -1) return excess / 2 - 0.5;
  if (twos === 1) return x < -0.25 ? 2 * (x + 0.5 - shortfall) : 1 + 2 * excess;
  if (twos < 0 || twos > 56) return ldexp(1 + excess, twos) - 1;
  const scaledOne = ldexp(1, -twos);
  return ldexp(twos < 20 ? 1 - scaledOne + excess : x - (shortfall + scaledOne) + 1, twos);
}
