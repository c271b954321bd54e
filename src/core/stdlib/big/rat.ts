import { binary32, binary64, exponentBias, roundToFormat, type FloatFormat } from "../../number/float-format.ts";
import { binaryExponent, compare, fraction, magnitude, negate, type Fraction } from "../../number/fraction.ts";
import { gcd } from "../../number/gcd.ts";
import type { Integer } from "../../number/integer.ts";
import { exactValue, numberOfBits } from "../../number/native-float.ts";
import type { Host, Native } from "../../run/library.ts";
import { fieldsAt } from "../methods.ts";
import { progressOf } from "./budget.ts";
import { intValue, newInt, setInt, type IntPointer } from "./int-storage.ts";
import { compareIntegers, nonZero } from "./number-theory.ts";
import {
  denominatorOf,
  isKnownReduced,
  lowestTerms,
  newRat,
  numeratorOf,
  reducedFraction,
  setRat,
  storedFraction,
  type RatPointer,
} from "./rat-storage.ts";

export function bindRat(host: Host): Record<string, Native> {
  const setSmall = (z: RatPointer, x: Integer): RatPointer => setRat(host, z, fraction(BigInt(x)));
  const setSmallFraction = (z: RatPointer, a: Integer, b: Integer): RatPointer =>
    setRat(host, z, lowestTerms(host, BigInt(a), BigInt(b)));

  /** Go does not reduce after these. */
  function unary(operate: (x: Fraction) => Fraction): Native {
    return (z: RatPointer, x: RatPointer) => setRat(host, z, operate(storedFraction(host, x)), isKnownReduced(x));
  }

  function binary(operate: (x: Fraction, y: Fraction) => Fraction): Native {
    return (z: RatPointer, x: RatPointer, y: RatPointer) =>
      setRat(host, z, operate(reducedFraction(host, x), reducedFraction(host, y)));
  }

  return {
    NewRat: (a: Integer, b: Integer) => setSmallFraction(newRat(), a, b),
    "Rat.SetFrac64": setSmallFraction,
    "Rat.SetFrac": (z: RatPointer, a: IntPointer, b: IntPointer) =>
      setRat(host, z, lowestTerms(host, intValue(a), intValue(b))),
    "Rat.SetInt": (z: RatPointer, x: IntPointer) => setRat(host, z, fraction(intValue(x))),
    "Rat.SetInt64": setSmall,
    "Rat.SetUint64": setSmall,
    "Rat.SetFloat64": (z: RatPointer, x: number) => (Number.isFinite(x) ? setRat(host, z, exactValue(x)) : null),
    "Rat.Set": unary((x) => x),
    "Rat.Abs": unary(magnitude),
    "Rat.Neg": unary(negate),
    "Rat.Inv": unary(reciprocal),
    "Rat.Add": binary((x, y) => sum(host, x, y)),
    "Rat.Sub": binary((x, y) => sum(host, x, negate(y))),
    "Rat.Mul": (z: RatPointer, x: RatPointer, y: RatPointer) => {
      if (x !== y) return setRat(host, z, product(host, reducedFraction(host, x), reducedFraction(host, y)));
      const { numerator, denominator } = storedFraction(host, x);
      return setRat(host, z, { numerator: numerator ** 2n, denominator: denominator ** 2n }, isKnownReduced(x));
    },
    "Rat.Quo": binary((x, y) => product(host, x, reciprocal(y))),
    "Rat.Cmp": (x: RatPointer, y: RatPointer) => compare(storedFraction(host, x), storedFraction(host, y)),
    "Rat.Sign": (x: RatPointer) => compareIntegers(numeratorOf(x), 0n),
    "Rat.IsInt": (x: RatPointer) => denominatorOf(x) === 1n,
    "Rat.Num": (x: RatPointer) => fieldsAt(x)[0],
    "Rat.Denom": (x: RatPointer) => {
      const denominator = fieldsAt(x)[1];
      return intValue(denominator) === 0n ? setInt(host, newInt(), 1n) : denominator;
    },
    "Rat.Float32": (x: RatPointer) => nearest(storedFraction(host, x), binary32),
    "Rat.Float64": (x: RatPointer) => nearest(storedFraction(host, x), binary64),
  };
}

function nearest(value: Fraction, format: FloatFormat): [result: number, isExact: boolean] {
  const { bits, rounding } = roundToFormat(value, format);
  const result = numberOfBits(bits, format);
  const exponent = value.numerator === 0n ? 0 : binaryExponent(value);
  if (exponent >= -exponentBias(format) - format.fractionBits) return [result, rounding.kind === "exact"];
  // Below half the smallest float, Go overlooks the underflow and asks only whether the digits would fit.
  return [result, nearest({ ...value, numerator: value.numerator << BigInt(-exponent) }, format)[1]];
}

function reciprocal({ numerator, denominator }: Fraction): Fraction {
  return nonZero(numerator) < 0n
    ? { numerator: -denominator, denominator: -numerator }
    : { numerator: denominator, denominator: numerator };
}

// With operands in lowest terms, the common factors of a result can be found among the operands' parts. When one
// operand is small, as in most running sums, no gcd of two large numbers is needed.

function sum(host: Host, x: Fraction, y: Fraction): Fraction {
  const shared = gcd(x.denominator, y.denominator, progressOf(host));
  const scale = x.denominator / shared;
  const total = x.numerator * (y.denominator / shared) + y.numerator * scale;
  const common = gcd(total, shared, progressOf(host));
  return { numerator: total / common, denominator: scale * (y.denominator / common) };
}

function product(host: Host, x: Fraction, y: Fraction): Fraction {
  const first = lowestTerms(host, x.numerator, y.denominator);
  const second = lowestTerms(host, y.numerator, x.denominator);
  return { numerator: first.numerator * second.numerator, denominator: first.denominator * second.denominator };
}
