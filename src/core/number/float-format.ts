import { abs, binaryExponent, dyadic, type Fraction } from "./fraction.ts";

/** An IEEE 754 binary format with a hidden leading bit. */
export interface FloatFormat {
  readonly exponentBits: number;
  readonly fractionBits: number;
}

export const binary32: FloatFormat = { exponentBits: 8, fractionBits: 23 };
export const binary64: FloatFormat = { exponentBits: 11, fractionBits: 52 };

export function formatOfWidth(bits: number): FloatFormat {
  return bits === 32 ? binary32 : binary64;
}

export function exponentBias(format: FloatFormat): number {
  return 2 ** (format.exponentBits - 1) - 1;
}

export interface FloatFields {
  readonly negative: boolean;
  readonly class: "zero" | "subnormal" | "normal" | "infinity" | "nan";
  /** With the hidden bit, if there is one. A finite value's magnitude is significand × 2^exponent. */
  readonly significand: bigint;
  /** The weight of the last bit. */
  readonly exponent: number;
}

export function decodeFloat(bits: bigint, format: FloatFormat): FloatFields {
  const hiddenBit = 1n << BigInt(format.fractionBits);
  const stored = bits & (hiddenBit - 1n);
  const biased = Number(BigInt.asUintN(format.exponentBits, bits >> BigInt(format.fractionBits)));
  const negative = bits >> BigInt(format.fractionBits + format.exponentBits) === 1n;
  const exponent = Math.max(biased, 1) - exponentBias(format) - format.fractionBits;
  if (biased === 0) return { negative, class: stored === 0n ? "zero" : "subnormal", significand: stored, exponent };
  if (biased === 2 ** format.exponentBits - 1) {
    return { negative, class: stored === 0n ? "infinity" : "nan", significand: stored, exponent };
  }
  return { negative, class: "normal", significand: hiddenBit | stored, exponent };
}

/** Undefined for an infinity or a NaN. */
export function exactValueOfBits(bits: bigint, format: FloatFormat): Fraction | undefined {
  const fields = decodeFloat(bits, format);
  if (fields.class === "infinity" || fields.class === "nan") return undefined;
  return dyadic(fields.negative ? -fields.significand : fields.significand, fields.exponent);
}

/** What storing an exact value in a float format did to it. "up" is toward +Inf. */
export type Rounding =
  { kind: "exact" } | { kind: "rounded"; direction: "up" | "down"; wasTie: boolean } | { kind: "overflowed" };

/** Rounds to the nearest float, and a tie to the even one. The fraction need not be in lowest terms. */
export function roundToFormat(exact: Fraction, format: FloatFormat): { bits: bigint; rounding: Rounding } {
  if (exact.numerator === 0n) return { bits: 0n, rounding: { kind: "exact" } };
  const negative = exact.numerator < 0n;
  const sign = negative ? 1n << BigInt(format.exponentBits + format.fractionBits) : 0n;
  const lowestExponent = 1 - exponentBias(format);
  const exponent = Math.max(binaryExponent(exact), lowestExponent);

  const scale = format.fractionBits - exponent;
  const dividend = abs(exact.numerator) << BigInt(Math.max(scale, 0));
  const divisor = exact.denominator << BigInt(Math.max(-scale, 0));
  const kept = dividend / divisor;
  const twiceRest = (dividend - kept * divisor) * 2n;
  const wasTie = twiceRest === divisor;
  const grows = twiceRest > divisor || (wasTie && (kept & 1n) === 1n);

  // The hidden bit, and any carry out of the significand, add themselves to the exponent field.
  const bits = (BigInt(exponent - lowestExponent) << BigInt(format.fractionBits)) + kept + (grows ? 1n : 0n);
  const infinity = ((1n << BigInt(format.exponentBits)) - 1n) << BigInt(format.fractionBits);
  if (bits >= infinity) return { bits: sign | infinity, rounding: { kind: "overflowed" } };
  if (twiceRest === 0n) return { bits: sign | bits, rounding: { kind: "exact" } };
  return { bits: sign | bits, rounding: { kind: "rounded", direction: grows === negative ? "down" : "up", wasTie } };
}
