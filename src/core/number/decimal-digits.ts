/** The magnitude 0.`digits` × 10^`point`. The digits neither start nor end with 0; zero has none, and its point is 0. */
export interface Decimal {
  readonly digits: string;
  readonly point: number;
}

const ZERO_CODE = 48;

export function withoutTrailingZeros(digits: string): string {
  let end = digits.length;
  while (end > 0 && digits.charCodeAt(end - 1) === ZERO_CODE) end--;
  return digits.slice(0, end);
}

/** The digits must not start with 0, unless all are 0. */
export function trimmedDecimal(digits: string, point: number): Decimal {
  const trimmed = withoutTrailingZeros(digits);
  return { digits: trimmed, point: trimmed ? point : 0 };
}

/** Every digit of mantissa × 2^exponent. The mantissa is not negative. */
export function exactDecimal(mantissa: bigint, exponent: number): Decimal {
  const digits = String(exponent >= 0 ? mantissa << BigInt(exponent) : mantissa * 5n ** BigInt(-exponent));
  return trimmedDecimal(digits, digits.length + Math.min(exponent, 0));
}

/** Keeps `count` leading digits, rounding to the nearest and a tie to the even. The count may be 0 or less. */
export function roundDecimal(decimal: Decimal, count: number): Decimal {
  const { digits, point } = decimal;
  if (count >= digits.length) return decimal;
  if (count < 0) return { digits: "", point: 0 };
  const dropped = digits.slice(count);
  const grows = dropped === "5" ? count > 0 && Number(digits[count - 1]) % 2 === 1 : dropped > "5";
  if (!grows) return trimmedDecimal(digits.slice(0, count), point);
  let last = count - 1;
  while (last >= 0 && digits[last] === "9") last--;
  if (last < 0) return { digits: "1", point: point + 1 };
  return { digits: digits.slice(0, last) + String(Number(digits[last]) + 1), point };
}
