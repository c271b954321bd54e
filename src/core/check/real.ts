import { formatOfWidth } from "../number/float-format.ts";
import {
  abs,
  add,
  bitLength,
  divide,
  dyadic,
  fraction,
  type Fraction,
  multiply,
  subtract,
} from "../number/fraction.ts";
import { nearestNumber } from "../number/native-float.ts";
import type { LongFloat, Real } from "./constant.ts";
import {
  addLong,
  divideLong,
  HIGHEST_EXPONENT,
  longOfFraction,
  magnitudeExponent,
  multiplyLong,
  PRECISION,
} from "./long-float.ts";

export type RealOperator = "+" | "-" | "*" | "/";

/** A fraction stays exact while its numerator and denominator have fewer bits than this. */
export const EXACT_BITS = 4096;

/** Go keeps a part of a complex constant that came from integers as an integer, and errors show all its digits. */
interface WholePart extends Fraction {
  readonly isWhole: true;
}

export function wholePart(numerator: bigint): WholePart {
  return { numerator, denominator: 1n, isWhole: true };
}

export function isWholePart(value: Real): value is WholePart {
  return "isWhole" in value;
}

export function isFraction(value: Real): value is Fraction {
  return "numerator" in value;
}

export function toLong(value: Real): LongFloat {
  return isFraction(value) ? longOfFraction(value) : value;
}

export function signOfReal(value: Real): number {
  return Math.sign(Number(isFraction(value) ? value.numerator : value.mantissa));
}

export function negateReal(value: Real): Real {
  return isFraction(value)
    ? limitSize({ ...value, numerator: -value.numerator })
    : { ...value, mantissa: -value.mantissa };
}

function limitSize(value: Fraction): Real {
  const isSmall = bitLength(value.numerator) < EXACT_BITS && bitLength(value.denominator) < EXACT_BITS;
  return isSmall ? value : longOfFraction(value);
}

/** Too small a value becomes zero, and too large a one undefined. */
export function limitExponent(value: LongFloat): LongFloat | undefined {
  const exponent = magnitudeExponent(value);
  if (exponent > HIGHEST_EXPONENT) return undefined;
  return exponent < -HIGHEST_EXPONENT - 1 ? { mantissa: 0n, exponent: 0 } : value;
}

export const ON_FRACTIONS: Record<RealOperator, (a: Fraction, b: Fraction) => Fraction> = {
  "+": add,
  "-": subtract,
  "*": multiply,
  "/": divide,
};

/** Undefined when the exponent overflows. */
export function calculateReal(a: Real, operator: RealOperator, b: Real): Real | undefined {
  if (isFraction(a) && isFraction(b)) {
    const result = ON_FRACTIONS[operator](a, b);
    const staysWhole = isWholePart(a) && isWholePart(b) && operator !== "/" && bitLength(result.numerator) < EXACT_BITS;
    return staysWhole ? wholePart(result.numerator) : limitSize(result);
  }
  const [x, y] = [toLong(a), toLong(operator === "-" ? negateReal(b) : b)];
  return limitExponent(operator === "*" ? multiplyLong(x, y) : operator === "/" ? divideLong(x, y) : addLong(x, y));
}

export function compareReals(a: Real, b: Real): number {
  return signOfReal(isFraction(a) && isFraction(b) ? subtract(a, b) : addLong(toLong(a), toLong(negateReal(b))));
}

export function integerOfReal(value: Real): bigint | undefined {
  if (isFraction(value)) return value.denominator === 1n ? value.numerator : undefined;
  const exponent = magnitudeExponent(value);
  if (Math.abs(exponent) >= EXACT_BITS) return undefined;
  const exact = dyadic(value.mantissa, value.exponent);
  if (exact.denominator === 1n) return exact.numerator;
  // Go forgives an error in the last four bits, which earlier rounding may have made.
  const excess = Math.max(0, bitLength(value.mantissa) - (PRECISION - 4));
  const shortened = abs(value.mantissa) >> BigInt(excess);
  const isCut = shortened << BigInt(excess) !== abs(value.mantissa);
  const near = (isCut ? [shortened, shortened + 1n] : [])
    .map((mantissa) => dyadic(mantissa, value.exponent + excess))
    .find(({ denominator }) => denominator === 1n);
  return near && near.numerator * BigInt(signOfReal(value));
}

/** An infinity when it is too large. */
export function nearestFloat(value: Real, bits: 32 | 64): number {
  if (isFraction(value)) return nearestNumber(value, formatOfWidth(bits));
  const exponent = magnitudeExponent(value);
  if (Math.abs(exponent) >= EXACT_BITS) return signOfReal(value) * (exponent > 0 ? Infinity : 0);
  return nearestNumber(dyadic(value.mantissa, value.exponent), formatOfWidth(bits));
}

export function withoutWholeMark(value: Real): Real {
  return isWholePart(value) ? fraction(value.numerator) : value;
}
