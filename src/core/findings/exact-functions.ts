import { abs, binaryExponent, bitLength, dyadic, floor, fraction, magnitude, truncate } from "../number/fraction.ts";
import { boundedIdeal, type Ideal, idealResult, negatedIdeal, roundedIdeal } from "../run/trace/ideals.ts";
import { nearestWhole, order, settled } from "./ideal-queries.ts";

// Package math on ideals. Series are summed in fixed point, with more bits than a rounded ideal keeps.

type Result = Ideal | undefined;

const BITS = 384n;
const ONE = 1n << BITS;
const UNIT = fraction(1n);
const HALF = fraction(1n, 2n);
/** Past this, reducing an argument would use up the spare bits. */
const LARGEST_ARGUMENT = 1n << 100n;
const LARGEST_EXPONENT = 12_000n;

const fixed = ({ numerator, denominator }: Ideal): bigint => (numerator << BITS) / denominator;
const unfixed = (value: bigint): Result => roundedIdeal({ numerator: value, denominator: ONE });

/** x + sign·x³/3 + x⁵/5 + …: the inverse hyperbolic tangent, or with -1 the inverse tangent. */
function oddSeries(x: bigint, sign: bigint): bigint {
  let sum = 0n;
  for (let term = x, n = 1n; term !== 0n; term = (sign * term * x * x) / (ONE * ONE), n += 2n) sum += term / n;
  return sum;
}

let known: { ln2: bigint; pi: bigint } | undefined;
function constants(): { ln2: bigint; pi: bigint } {
  return (known ??= {
    ln2: 2n * oddSeries(ONE / 3n, 1n),
    pi: 16n * oddSeries(ONE / 5n, -1n) - 4n * oddSeries(ONE / 239n, -1n),
  });
}

/** The terms of e^x, summed apart by their place in fours, which gives the sine and cosine too. */
function exponentialParts(x: bigint): bigint[] {
  const parts = [0n, 0n, 0n, 0n];
  for (let term = ONE, n = 0; term !== 0n; term = ((term * x) >> BITS) / BigInt(++n)) parts[n % 4] += term;
  return parts;
}

function exp(x: Result): Result {
  if (!x || abs(truncate(x)) > LARGEST_EXPONENT) return undefined;
  const { ln2 } = constants();
  const sum = exponentialParts(fixed(x) % ln2).reduce((a, b) => a + b);
  return roundedIdeal(dyadic(sum, Number(fixed(x) / ln2 - BITS)));
}

function log(x: Result): Result {
  if (!x || x.numerator <= 0n) return undefined;
  const exponent = binaryExponent({ numerator: 3n * x.numerator, denominator: 2n * x.denominator });
  const mantissa = (x.numerator << (BITS - BigInt(exponent))) / x.denominator;
  const ratio = ((mantissa - ONE) << BITS) / (mantissa + ONE);
  return unfixed(BigInt(exponent) * constants().ln2 + 2n * oddSeries(ratio, 1n));
}

function circular(x: Ideal, isSine: boolean): Result {
  if (abs(truncate(x)) > LARGEST_ARGUMENT) return undefined;
  const parts = exponentialParts(fixed(x) % (2n * constants().pi)).slice(isSine ? 1 : 0);
  const isZero = truncate(x) !== 0n && order(unfixed(parts[0]), unfixed(parts[2])) === 0;
  return unfixed(isZero ? 0n : parts[0] - parts[2]);
}

function wholeRoot(value: bigint, degree: bigint): bigint {
  if (value === 0n) return 0n;
  for (let root = 1n << (BigInt(bitLength(value)) / degree + 1n); ;) {
    const next = ((degree - 1n) * root + value / root ** (degree - 1n)) / degree;
    if (next >= root) return root;
    root = next;
  }
}

function root(x: Result, degree: bigint): Result {
  if (!x || x.numerator < 0n) return undefined;
  const scaled = (x.numerator * x.denominator ** (degree - 1n)) << (BITS * degree);
  const [numerator, denominator] = [wholeRoot(scaled, degree), x.denominator << BITS];
  const isRational = !x.isRounded && numerator ** degree === scaled;
  return isRational ? fraction(numerator, denominator) : roundedIdeal({ numerator, denominator });
}

function power(x: Ideal, y: Ideal): Result {
  const count = abs(y.numerator);
  if (y.denominator !== 1n || count * BigInt(bitLength(x.numerator * x.denominator)) > 100_000n)
    return x.numerator === 0n && y.numerator > 0n ? x : exp(idealResult("*", log(x), y));
  const raised = { numerator: x.numerator ** count, denominator: x.denominator ** count };
  const bounded = x.isRounded ? roundedIdeal(raised) : boundedIdeal(raised);
  return y.numerator < 0n ? idealResult("/", UNIT, bounded) : bounded;
}

function roundToEven(x: Ideal): Ideal {
  const away = nearestWhole(x);
  return fraction(x.denominator === 2n && away % 2n !== 0n ? truncate(x) : away);
}

function modulo(x: Ideal, y: Ideal): Result {
  const quotient = idealResult("/", x, y);
  return quotient && idealResult("-", x, idealResult("*", y, fraction(truncate(settled(quotient)))));
}

/** Their results jump, so the least error in an argument can change them outright. */
export const STEP_FUNCTIONS: Readonly<Partial<Record<string, (...values: Ideal[]) => Result>>> = {
  "math.Floor": (x) => fraction(floor(settled(x))),
  "math.Ceil": (x) => fraction(-floor(negatedIdeal(settled(x)))),
  "math.Trunc": (x) => fraction(truncate(settled(x))),
  "math.Round": (x) => fraction(nearestWhole(x)),
  "math.RoundToEven": roundToEven,
  "math.Mod": modulo,
};

export const EXACT_FUNCTIONS: typeof STEP_FUNCTIONS = {
  ...STEP_FUNCTIONS,
  "math.Abs": (x) => ({ ...x, ...magnitude(x) }),
  "math.Copysign": (x, y) => (x.numerator < 0n === y.numerator < 0n ? x : negatedIdeal(x)),
  "math.FMA": (x, y, z) => idealResult("+", idealResult("*", x, y), z),
  "math.Sqrt": (x) => root(x, 2n),
  "math.Cbrt": (x) => idealResult("*", root({ ...x, ...magnitude(x) }, 3n), fraction(x.numerator < 0n ? -1n : 1n)),
  "math.Hypot": (x, y) => root(idealResult("+", idealResult("*", x, x), idealResult("*", y, y)), 2n),
  "math.Pow": (x, y) => (order(y, HALF) === 0 ? root(x, 2n) : power(x, settled(y))),
  "math.Pow10": (n) => power(fraction(10n), n),
  "math.Exp": exp,
  "math.Exp2": (x) => power(fraction(2n), x),
  "math.Expm1": (x) => idealResult("-", exp(x), UNIT),
  "math.Log": log,
  "math.Log1p": (x) => log(idealResult("+", x, UNIT)),
  "math.Log2": (x) => idealResult("/", log(x), log(fraction(2n))),
  "math.Log10": (x) => idealResult("/", log(x), log(fraction(10n))),
  "math.Sin": (x) => circular(x, true),
  "math.Cos": (x) => circular(x, false),
  "math.Tan": (x) => idealResult("/", circular(x, true), circular(x, false)),
};
