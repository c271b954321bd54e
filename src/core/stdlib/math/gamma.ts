import { multiplyAdd } from "../../number/fused-multiply-add.ts";
import type { Target } from "../../target.ts";
import { exp } from "./exp.ts";
import { log } from "./log.ts";
import { type Coefficients, polynomial, type Rational } from "./polynomial.ts";
import { pow } from "./powers.ts";
import { isInfinite } from "./representation.ts";
import { cos, sin } from "./trigonometric.ts";

const EULER = 0.5772156649015329;
const ROOT_TWO_PI = 2.5066282746310007;

/** Γ(2 + x), for x from 0 to 1. */
const FROM_TWO: Rational = {
  numerator: [
    1, 0.4942148268014971, 0.20744822764843598, 0.04763678004571372, 0.010421379756176158, 0.0011913514700658638,
    0.00016011952247675185,
  ],
  denominator: [
    1, 0.0714304917030273, -0.23459179571824335, 0.035823639860549865, 0.011813978522206043, -0.004456419138517973,
    0.0005396055804933034, -2.3158187332412014e-5,
  ],
};
const STIRLING: Coefficients = [
  1, 0.08333333333334822, 0.0034722222160545866, -0.0026813261780578124, -0.00022954996161337813, 0.0007873113957930937,
];

export function gamma(x: number, target: Target): number {
  if (Number.isNaN(x) || (x < 0 && x === Math.floor(x))) return NaN;
  if (x < -33) return reflectedGamma(-x, target);
  if (x > 33) {
    const [first, second] = stirlingFactors(x, target);
    return first * second;
  }

  let factor = 1;
  let shifted = x;
  while (shifted >= 3) factor *= --shifted;
  for (; shifted < 2; shifted++) {
    if (Math.abs(shifted) < 1e-9) return factor / (multiplyAdd(EULER, shifted, 1, target) * shifted);
    factor /= shifted;
  }
  if (shifted === 2) return factor;
  return scaledRational(factor, shifted - 2, FROM_TWO, target);
}

function scaledRational(factor: number, x: number, { numerator, denominator }: Rational, target: Target): number {
  return (factor * polynomial(x, numerator, target)) / polynomial(x, denominator, target);
}

/** Γ(x) as two factors, since its reciprocal is still of use where the product overflows. */
function stirlingFactors(x: number, target: Target): [number, number] {
  if (x > 200) return [Infinity, 1];
  const series = ROOT_TWO_PI * polynomial(1 / x, STIRLING, target);
  if (x <= 143.01608) return [pow(x, x - 0.5, target) / exp(x, target), series];
  const root = pow(x, x / 2 - 0.25, target);
  return [root, series * (root / exp(x, target))];
}

/** Γ(−x), by the reflection formula. */
function reflectedGamma(x: number, target: Target): number {
  const sine = Math.abs(x * sin(Math.PI * (x - Math.round(x)), target));
  const [first, second] = stirlingFactors(x, target);
  const product = sine * first * second;
  const size = isInfinite(product) ? Math.PI / sine / first / second : Math.PI / product;
  return x % 2 < 1 ? -size : size;
}

/** Where Γ is least, and its logarithm there in two parts. */
const MINIMUM_AT = 1.4616321449683622;
const MINIMUM_HIGH = -0.12148629053584961;
const MINIMUM_LOW = 3.638676997039505e-18;

// Each of the next two series is split into strands, by the remainder of the power.
const BELOW_TWO: readonly Coefficients[] = [
  [
    0.07721566490153287, 0.06735230105312927, 0.007385550860814029, 0.0011927076318336207, 0.00022086279071390839,
    2.5214456545125733e-5,
  ],
  [
    0.3224670334241136, 0.020580808432516733, 0.0028905138367341563, 0.0005100697921535113, 0.00010801156724758394,
    4.4864094961891516e-5,
  ],
];
const AROUND_MINIMUM: readonly Coefficients[] = [
  [0.48383612272381005, -0.032788541075985965, 0.006100538702462913, -0.0014034646998923284, 0.00031563207090362595],
  [-0.1475877229945939, 0.01797067508118204, -0.0036845201678113826, 0.000881081882437654, -0.00031275416837512086],
  [0.06462494023913339, -0.010314224129834144, 0.0022596478090061247, -0.0005385953053567405, 0.0003355291926355191],
];
const ABOVE_ONE: Rational = {
  numerator: [
    -0.07721566490153287, 0.6328270640250934, 1.4549225013723477, 0.9777175279633727, 0.22896372806469245,
    0.013381091853678766,
  ],
  denominator: [
    1, 2.4559779371304113, 2.128489763798934, 0.7692851504566728, 0.10422264559336913, 0.003217092422824239,
  ],
};
const ABOVE_TWO: Rational = {
  numerator: [
    -0.07721566490153287, 0.21498241596060885, 0.325778796408931, 0.14635047265246445, 0.02664227030336386,
    0.0018402845140733772, 3.194753265841009e-5,
  ],
  denominator: [
    1, 1.3920053346762105, 0.7219355475671381, 0.17193386563280308, 0.01864591917156529, 0.0007779424963818936,
    7.326684307446256e-6,
  ],
};
const LOG_STIRLING_CONSTANT = 0.4189385332046727;
const LOG_STIRLING: Coefficients = [
  0.08333333333333297, -0.0027777777772877554, 0.0007936505586430196, -0.00059518755745034, 0.0008363399189962821,
  -0.0016309293409657527,
];

export function lgamma(x: number, target: Target): [logarithm: number, sign: number] {
  const size = Math.abs(x);
  if (!Number.isFinite(x)) return [x, 1];
  if (size < 2 ** -70) return [-log(size, target), x < 0 ? -1 : 1];
  if (x > 0) return [logGamma(x, target), 1];
  if (Number.isInteger(x)) return [Infinity, 1];
  const sine = sinOfHalfTurns(size % 2, target);
  return [log(Math.PI / Math.abs(sine * x), target) - logGamma(size, target), sine > 0 ? -1 : 1];
}

/** sin(πx) for x from 0 to 2, reduced before it is multiplied. */
function sinOfHalfTurns(x: number, target: Target): number {
  const quadrant = Math.round(2 * x);
  const rest = Math.PI * (x - quadrant / 2);
  const value = quadrant & 1 ? cos(rest, target) : sin(rest, target);
  return quadrant & 2 ? -value : value;
}

function logGamma(x: number, target: Target): number {
  if (x === 1 || x === 2) return 0;
  if (x <= 0.9) {
    // Γ(x) = Γ(x + 1) / x
    if (x >= 0.7316321449683623) return belowTwo(1 - x, target) - log(x, target);
    if (x >= 0.19163214496836226) return aroundMinimum(x - 0.46163214496836225, target) - log(x, target);
    return aboveOne(x, target) - log(x, target);
  }
  if (x < 1.1916321449683622) return aboveOne(x - 1, target);
  if (x < 1.7316321449683623) return aroundMinimum(x - MINIMUM_AT, target);
  if (x < 2) return belowTwo(2 - x, target);
  if (x < 8) {
    const fraction = x % 1;
    let product = 1;
    for (let factor = x - 1; factor >= 2; factor--) product *= factor;
    return fraction / 2 + scaledRational(fraction, fraction, ABOVE_TWO, target) + log(product, target);
  }
  if (x >= 2 ** 58) return x * (log(x, target) - 1);
  const inverse = 1 / x;
  const series = multiplyAdd(
    inverse,
    polynomial(inverse * inverse, LOG_STIRLING, target),
    LOG_STIRLING_CONSTANT,
    target,
  );
  return multiplyAdd(x - 0.5, log(x, target) - 1, series, target);
}

function aboveOne(distance: number, target: Target): number {
  return scaledRational(distance, distance, ABOVE_ONE, target) - distance / 2;
}

function aroundMinimum(distance: number, target: Target): number {
  const square = distance * distance;
  const cube = square * distance;
  const [second, third, fourth] = AROUND_MINIMUM.map((strand) => polynomial(cube, strand, target));
  const small = multiplyAdd(cube, multiplyAdd(distance, fourth, third, target), MINIMUM_LOW, target);
  return MINIMUM_HIGH + multiplyAdd(square, second, small, target);
}

function belowTwo(distance: number, target: Target): number {
  const square = distance * distance;
  const [odd, even] = BELOW_TWO.map((strand) => polynomial(square, strand, target));
  return multiplyAdd(square, even, distance * odd, target) - distance / 2;
}
