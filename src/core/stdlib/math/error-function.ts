import { multiplyAdd } from "../../number/fused-multiply-add.ts";
import type { Target } from "../../target.ts";
import { exp } from "./exp.ts";
import { log } from "./log.ts";
import { polynomial, rational, type Rational } from "./polynomial.ts";
import { copySign, fromWords, highWord } from "./representation.ts";

/** erf(x)/x − 1, in x². */
const NEAR_ZERO: Rational = {
  numerator: [
    0.12837916709551256, -0.3250421072470015, -0.02848174957559851, -0.005770270296489442, -2.3763016656650163e-5,
  ],
  denominator: [
    1, 0.39791722395915535, 0.0650222499887673, 0.005081306281875766, 0.00013249473800432164, -3.960228278775368e-6,
  ],
};
/** erf(x) − `ERF_OF_ONE`, in x − 1. */
const NEAR_ONE: Rational = {
  numerator: [
    -0.0023621185607526594, 0.41485611868374833, -0.3722078760357013, 0.31834661990116175, -0.11089469428239668,
    0.035478304325618236, -0.002166375594868791,
  ],
  denominator: [
    1, 0.10642088040084423, 0.540397917702171, 0.07182865441419627, 0.12617121980876164, 0.01363708391202905,
    0.011984499846799107,
  ],
};
/** ln(x × erfc(x)) + x² + 9/16, in 1/x². */
const NEAR_TAIL: Rational = {
  numerator: [
    -0.009864944034847148, -0.6938585727071818, -10.558626225323291, -62.375332450326006, -162.39666946257347,
    -184.60509290671104, -81.2874355063066, -9.814329344169145,
  ],
  denominator: [
    1, 19.651271667439257, 137.65775414351904, 434.56587747522923, 645.3872717332679, 429.00814002756783,
    108.63500554177944, 6.570249770319282, -0.0604244152148581,
  ],
};
const FAR_TAIL: Rational = {
  numerator: [
    -0.0098649429247001, -0.799283237680523, -17.757954917754752, -160.63638485582192, -637.5664433683896,
    -1025.0951316110772, -483.5191916086514,
  ],
  denominator: [
    1, 30.33806074348246, 325.7925129965739, 1536.729586084437, 3199.8582195085955, 2553.0504064331644,
    474.52854120695537, -22.44095244658582,
  ],
};

// Wichura's algorithm AS 241, scaled from the normal distribution to erf.
const INVERSE_CENTRE: Rational = {
  numerator: [
    1.1975323115670913, 47.07268811238398, 697.062665343896, 4854.886889384388, 16235.862515167575, 23782.041382114385,
    11819.493347062295, 887.0940696254552,
  ],
  denominator: [
    1, 42.31333070160091, 687.1870074920579, 5394.196021424751, 21213.794301586597, 39307.89580009271,
    28729.085735721943, 5226.495278852854,
  ],
};
const INVERSE_NEAR_TAIL: Rational = {
  numerator: [
    1.4234371107496835, 4.630337846156546, 5.769497221460691, 3.6478483247632045, 1.2704582524523684,
    0.2417807251774506, 0.022723844989269184, 0.0007745450142783414,
  ],
  denominator: [
    1.4142135623730951, 2.9036514445419948, 2.3707661626024534, 0.9754783200178743, 0.2094506521051275,
    0.021494160384252878, 0.0007744145906515771, 1.4859850019840355e-9,
  ],
};
const INVERSE_FAR_TAIL: Rational = {
  numerator: [
    6.657904643501103, 5.463784911164114, 1.7848265399172913, 0.29656057182850487, 0.026532189526576124,
    0.0012426609473880784, 2.7115555687434876e-5, 2.0103343992922881e-7,
  ],
  denominator: [
    1.4142135623730951, 0.8482908416595164, 0.19364809469506591, 0.02103693768272069, 0.0011128009970788597,
    2.6110884050805935e-5, 2.010321207683943e-7, 2.8910246058729655e-15,
  ],
};

/** Cut to 24 bits, so that adding it to 1 is exact. */
const ERF_OF_ONE = 0.8450629115104675;
/** 2/√π − 1 */
const EXCESS_SLOPE = 0.1283791670955126;

export function erf(x: number, target: Target): number {
  return copySign(erfOfSize(Math.abs(x), target), x);
}

function erfOfSize(x: number, target: Target): number {
  // Scaled up, so that the product does not underflow.
  if (x < 2.848094538889218e-306) return multiplyAdd(8 * EXCESS_SLOPE, x, 8 * x, target) / 8;
  if (x < 0.84375) return multiplyAdd(x, x < 2 ** -28 ? EXCESS_SLOPE : rational(x * x, NEAR_ZERO, target), x, target);
  if (x < 1.25) return ERF_OF_ONE + rational(x - 1, NEAR_ONE, target);
  return 1 - tail(x, target);
}

export function erfc(x: number, target: Target): number {
  const size = Math.abs(x);
  if (size < 0.84375) {
    const excess = rational(x * x, NEAR_ZERO, target);
    if (size < 0.25) return 1 - multiplyAdd(x, excess, x, target);
    return 1 - copySign(0.5 + multiplyAdd(size, excess, size - 0.5, target), x);
  }
  if (size < 1.25) return 1 - copySign(ERF_OF_ONE, x) - Math.sign(x) * rational(size - 1, NEAR_ONE, target);
  return x < 0 ? 2 - tail(size, target) : tail(size, target);
}

/** erfc from 1.25 on. */
function tail(x: number, target: Target): number {
  if (x >= 28) return 0;
  const correction = rational(1 / (x * x), x < 2.857142857142857 ? NEAR_TAIL : FAR_TAIL, target);
  // Its square is exact.
  const short = fromWords(highWord(x), 0);
  const rest = multiplyAdd(short - x, short + x, correction, target);
  return (exp(-short * short - 0.5625, target) * exp(rest, target)) / x;
}

export function erfinv(x: number, target: Target): number {
  const size = Math.abs(x);
  if (size === 1) return x * Infinity;
  if (size <= 0.85) {
    const distance = multiplyAdd(-x / 4, x, 0.180625, target);
    const { numerator, denominator } = INVERSE_CENTRE;
    return (x * polynomial(distance, numerator, target)) / polynomial(distance, denominator, target);
  }
  const depth = Math.sqrt(Math.LN2 - log(1 - size, target));
  if (depth <= 5) return copySign(rational(depth - 1.6, INVERSE_NEAR_TAIL, target), x);
  return copySign(rational(depth - 5, INVERSE_FAR_TAIL, target), x);
}

export function erfcinv(x: number, target: Target): number {
  return erfinv(1 - x, target);
}
