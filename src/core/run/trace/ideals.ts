import { abs, bitLength, dyadic, type Fraction } from "../../number/fraction.ts";
import type { FloatOperator } from "../float-arithmetic.ts";
import { EXACT_OPERATIONS } from "./losses.ts";

/** What exact arithmetic on the program's literals would have given. */
export interface Ideal extends Fraction {
  /** It is only known to high precision: it grew too long, or is irrational. */
  readonly isRounded?: true;
}

/** Past this size a fraction costs more than it tells. It holds any float64, and 1e-400. */
const MOST_EXACT_BITS = 1400;
const PRECISION = 256;
/** Rounded ideals that agree this far are taken as equal. Go gives Pi to 207 bits. */
const TRUSTED_BITS = 190n;
/** Far outside every float format. */
const MOST_EXPONENT = 20_000;

/** To high precision. The fraction need not be in lowest terms, but its denominator is positive. */
export function roundedIdeal({ numerator, denominator }: Fraction): Ideal | undefined {
  const exponent = bitLength(numerator) - bitLength(denominator);
  if (numerator !== 0n && Math.abs(exponent) > MOST_EXPONENT) return undefined;
  const scale = PRECISION - exponent;
  const mantissa =
    scale >= 0 ? (numerator << BigInt(scale)) / denominator : numerator / (denominator << BigInt(-scale));
  const value = dyadic(mantissa, -scale);
  return { numerator: value.numerator, denominator: value.denominator, isRounded: true };
}

export function boundedIdeal(exact: Fraction): Ideal | undefined {
  return bitLength(exact.numerator) + bitLength(exact.denominator) <= MOST_EXACT_BITS ? exact : roundedIdeal(exact);
}

/** Whether a result is no more than what the rounding of ideals leaves of something of this size. */
function isNoise(result: bigint, size: bigint): boolean {
  return abs(result) << TRUSTED_BITS < abs(size);
}

export function idealResult(operator: FloatOperator, a: Ideal | undefined, b: Ideal | undefined): Ideal | undefined {
  if (!a || !b || (operator === "/" && b.numerator === 0n)) return undefined;
  if (!a.isRounded && !b.isRounded) return boundedIdeal(EXACT_OPERATIONS[operator](a, b));
  // What is about to be rounded need not be reduced first, and reducing is most of the cost.
  const denominator = a.denominator * b.denominator;
  if (operator === "*") return roundedIdeal({ numerator: a.numerator * b.numerator, denominator });
  const [left, right] = [a.numerator * b.denominator, b.numerator * a.denominator];
  if (operator === "/") return roundedIdeal({ numerator: right < 0n ? -left : left, denominator: abs(right) });
  const numerator = operator === "+" ? left + right : left - right;
  return roundedIdeal({ numerator: isNoise(numerator, left) ? 0n : numerator, denominator });
}

export function negatedIdeal(ideal: Ideal): Ideal {
  return { ...ideal, numerator: -ideal.numerator };
}
