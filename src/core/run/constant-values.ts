import type { Constant, Real } from "../check/constant.ts";
import { complexPartBitsOf, floatBitsOf } from "../check/numeric.ts";
import type { Type } from "../check/types.ts";
import { formatOfWidth } from "../number/float-format.ts";
import { dyadic, fraction, type Fraction, truncate } from "../number/fraction.ts";
import { toInteger } from "../number/integer.ts";
import { nearestNumber } from "../number/native-float.ts";
import { Complex, type Value } from "./values.ts";

const ZERO: Fraction = { numerator: 0n, denominator: 1n };
/** Far past every float type's range, and still quick to write out. */
const WIDEST_EXPONENT = 8192;

/** Undefined when it is too large or too small to write out. */
export function fractionOfReal(real: Real): Fraction | undefined {
  if ("numerator" in real) return real;
  return Math.abs(real.exponent) > WIDEST_EXPONENT ? undefined : dyadic(real.mantissa, real.exponent);
}

/** The value of a numeric constant that has a type, or of a constant shift count. */
export function valueOfConstant(constant: Constant, type: Type): Value {
  if (constant.kind === "bool" || constant.kind === "string") return constant.value;
  // What fits a type and cannot be written out is tiny.
  const exact = (part: Real): Fraction => fractionOfReal(part) ?? ZERO;
  const real =
    constant.kind === "int"
      ? fraction(constant.value)
      : exact(constant.kind === "float" ? constant.value : constant.real);
  const partBits = complexPartBitsOf(type);
  const bits = partBits ?? floatBitsOf(type);
  if (!bits) return toInteger(truncate(real));
  // A constant is never -0.
  const round = (part: Fraction): number => nearestNumber(part, formatOfWidth(bits)) + 0;
  if (!partBits) return round(real);
  return new Complex(round(real), constant.kind === "complex" ? round(exact(constant.imaginary)) : 0);
}
