import { trimmedDecimal, type Decimal } from "./decimal-digits.ts";

/**
 * The shortest decimal that rounds back to mantissa × 2^exponent, and of several the nearest. The mantissa is positive
 * and has all the bits of its format, so that the next float is one unit away. Below a power of two the floats are
 * twice as dense, which `isNarrowBelow` says.
 */
export function shortestDecimal(mantissa: bigint, exponent: number, isNarrowBelow: boolean): Decimal {
  // Counting in quarters of a unit makes the midpoints to both neighbours whole. 10^scale is at most a quarter.
  const twos = exponent - 2;
  let scale = Math.floor(twos * Math.LOG10E * Math.LN2);
  const multiplier = (10n ** BigInt(Math.max(-scale, 0))) << BigInt(Math.max(twos, 0));
  let divisor = (10n ** BigInt(Math.max(scale, 0))) << BigInt(Math.max(-twos, 0));
  const value = mantissa * 4n * multiplier;

  // A midpoint reads back as whichever neighbour is even.
  const margin = mantissa & 1n;
  let lowest = (value - (isNarrowBelow ? 1n : 2n) * multiplier + margin + divisor - 1n) / divisor;
  let highest = (value + 2n * multiplier - margin) / divisor;
  while ((lowest + 9n) / 10n <= highest / 10n) {
    lowest = (lowest + 9n) / 10n;
    highest /= 10n;
    divisor *= 10n;
    scale++;
  }

  let nearest = value / divisor;
  const twiceRest = (value - nearest * divisor) * 2n;
  // Go sends a float32's tie to the even digit, except at a power of two: 2^-12 prints as 0.00024414063.
  const tieGoesUp = isNarrowBelow || (nearest & 1n) === 1n;
  if (nearest < lowest || twiceRest > divisor || (twiceRest === divisor && tieGoesUp)) nearest++;
  const digits = String(nearest > highest ? highest : nearest);
  return trimmedDecimal(digits, digits.length + scale);
}
