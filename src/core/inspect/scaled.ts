import { bitLength, dyadic, fraction } from "../number/fraction.ts";
import { type Finite, finite } from "./quantity.ts";

/** Every format's range lies within 2^±16500. */
const FARTHEST_BINARY_PLACE = 17_000;

/**
 * ±mantissa × base^exponent. An exponent far past every format is pulled in to one that is still past them all. That
 * changes no float, and no integer either, since the low 64 bits are zero in both cases.
 */
export function scaled(negative: boolean, mantissa: bigint, base: 2 | 10, exponent: number): Finite {
  const placesPerStep = Math.log2(base);
  const highest = Math.ceil(FARTHEST_BINARY_PLACE / placesPerStep);
  const lowest = -highest - Math.ceil(bitLength(mantissa) / placesPerStep);
  const near = Math.min(Math.max(exponent, lowest), highest);
  const signed = negative ? -mantissa : mantissa;
  const power = BigInt(base) ** BigInt(Math.abs(near));
  const exact = base === 2 ? dyadic(signed, near) : near < 0 ? fraction(signed, power) : fraction(signed * power);
  return { ...finite(exact, negative), ...(near !== exponent && mantissa !== 0n && { isStandIn: true }) };
}
