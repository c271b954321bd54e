import { decodeFloat, exponentBias, type FloatFields, roundToFormat } from "../number/float-format.ts";
import { abs, dyadic, type Fraction } from "../number/fraction.ts";
import type { NamedFloat } from "./formats.ts";
import { finite, type Quantity } from "./quantity.ts";

// A float's rank is its place in order of size: 0 for zero, 1 for the smallest subnormal, and so on up to infinity
// and past it through the NaNs. It is also the float's pattern without the sign and without x87's leading bit.

/** The patterns in which x87's leading bit contradicts the exponent. */
type Oddity = "pseudo-denormal" | "unnormal" | "pseudo-zero" | "pseudo-infinity" | "pseudo-nan";

export type FloatClass = FloatFields["class"] | Oddity;

export interface FloatParts {
  readonly negative: boolean;
  readonly storedExponent: bigint;
  /** Stored or implied. */
  readonly leadingBit: bigint;
  readonly fraction: bigint;
}

export function splitFloat(pattern: bigint, format: NamedFloat): FloatParts {
  const { bits, exponentBits, fractionBits, storesLeadingBit } = format;
  const storedExponent = BigInt.asUintN(exponentBits, pattern >> BigInt(bits - 1 - exponentBits));
  return {
    negative: pattern >> BigInt(bits - 1) === 1n,
    storedExponent,
    leadingBit: storesLeadingBit ? (pattern >> BigInt(fractionBits)) & 1n : impliedBit(storedExponent),
    fraction: BigInt.asUintN(fractionBits, pattern),
  };
}

function joinFloat(parts: FloatParts, format: NamedFloat): bigint {
  const { bits, exponentBits, fractionBits, storesLeadingBit } = format;
  return (
    (BigInt(parts.negative) << BigInt(bits - 1)) |
    (parts.storedExponent << BigInt(bits - 1 - exponentBits)) |
    (storesLeadingBit ? parts.leadingBit << BigInt(fractionBits) : 0n) |
    parts.fraction
  );
}

function impliedBit(storedExponent: bigint): bigint {
  return storedExponent === 0n ? 0n : 1n;
}

export function infinityRank({ exponentBits, fractionBits }: NamedFloat): bigint {
  return ((1n << BigInt(exponentBits)) - 1n) << BigInt(fractionBits);
}

/** The top bit of the fraction, which makes a NaN quiet. */
export function quietBit({ fractionBits }: NamedFloat): bigint {
  return 1n << BigInt(fractionBits - 1);
}

export function patternOfRank(rank: bigint, negative: boolean, format: NamedFloat): bigint {
  const storedExponent = rank >> BigInt(format.fractionBits);
  const fraction = BigInt.asUintN(format.fractionBits, rank);
  return joinFloat({ negative, storedExponent, leadingBit: impliedBit(storedExponent), fraction }, format);
}

/** A pseudo-denormal has the rank of the normal float that it equals. */
export function rankOf({ storedExponent, leadingBit, fraction }: FloatParts, format: NamedFloat): bigint {
  return ((storedExponent || leadingBit) << BigInt(format.fractionBits)) | fraction;
}

export function classOf(parts: FloatParts, format: NamedFloat): FloatClass {
  const usual = decodeFloat(rankOf(parts, format), format).class;
  if (parts.leadingBit === impliedBit(parts.storedExponent)) return usual;
  if (parts.storedExponent === 0n) return "pseudo-denormal";
  if (usual === "infinity" || usual === "nan") return `pseudo-${usual}`;
  return parts.fraction === 0n ? "pseudo-zero" : "unnormal";
}

/** Whether the processor refuses the pattern as an operand. */
export function isInvalid({ storedExponent, leadingBit }: FloatParts): boolean {
  return storedExponent !== 0n && leadingBit === 0n;
}

/** The power of two that the leading bit is worth. */
export function scaleOf({ storedExponent }: FloatParts, format: NamedFloat): number {
  return Math.max(Number(storedExponent), 1) - exponentBias(format);
}

export function quantityOfFloat(pattern: bigint, format: NamedFloat): Quantity {
  const parts = splitFloat(pattern, format);
  const { negative } = parts;
  const { class: kind, significand, exponent } = decodeFloat(rankOf(parts, format), format);
  if (isInvalid(parts)) return { kind: "nan", negative };
  if (kind === "infinity" || kind === "nan") return { kind, negative };
  return finite(dyadic(negative ? -significand : significand, exponent), negative);
}

/** The rank of the float nearest to the magnitude. The fraction need not be in lowest terms. */
export function nearestRank({ numerator, denominator }: Fraction, format: NamedFloat): bigint {
  return roundToFormat({ numerator: abs(numerator), denominator }, format).bits;
}
