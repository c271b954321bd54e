import { abs } from "../../number/fraction.ts";
import type { Host } from "../../run/library.ts";
import { checkSize, reserve, spendOnPass, spendOnProduct } from "./budget.ts";
import { assigned, lastBitExponent, MODES, rounded, special, type BigFloat } from "./float-value.ts";
import { compareIntegers } from "./number-theory.ts";
import { roundUpToWords } from "./words.ts";

// Each operation gives its result in the precision and mode of z. The caller has ruled out a NaN.

export function negated(x: BigFloat): BigFloat {
  return { ...x, negative: !x.negative };
}

export function add(host: Host, z: BigFloat, x: BigFloat, y: BigFloat): BigFloat {
  if (x.form === "zero" && y.form === "zero") return special(z, "zero", x.negative && y.negative);
  if (x.form === "infinite" || y.form === "zero") return assigned(host, z, x);
  if (y.form === "infinite" || x.form === "zero") return assigned(host, z, y);

  const [large, small] = x.exponent >= y.exponent ? [x, y] : [y, x];
  // Far enough below the last bit kept, only an operand's sign matters. Moving it up to there bounds the work.
  const reach = large.exponent - Math.max(large.width, roundUpToWords(host, z.precision)) - 2;
  const addend = small.exponent < reach ? { ...small, exponent: reach } : small;
  checkSize(Math.min(large.exponent - addend.exponent, z.precision));

  const scale = Math.min(lastBitExponent(large), lastBitExponent(addend));
  const aligned = (term: BigFloat): bigint =>
    (term.negative ? -term.mantissa : term.mantissa) << BigInt(lastBitExponent(term) - scale);
  const total = aligned(large) + aligned(addend);
  return rounded(host, z, total === 0n ? MODES[z.mode] === "ToNegativeInf" : total < 0n, abs(total), scale);
}

export function subtract(host: Host, z: BigFloat, x: BigFloat, y: BigFloat): BigFloat {
  // For 0 - y, Go rounds y and then negates it, which turns a directed mode and the accuracy around.
  if (x.form === "zero" && y.form === "finite") return negated(assigned(host, z, y));
  return add(host, z, x, negated(y));
}

export function multiply(host: Host, z: BigFloat, x: BigFloat, y: BigFloat): BigFloat {
  const negative = x.negative !== y.negative;
  if (x.form !== "finite") return special(z, x.form, negative);
  if (y.form !== "finite") return special(z, y.form, negative);
  spendOnProduct(host, x.width + y.width);
  return rounded(host, z, negative, x.mantissa * y.mantissa, lastBitExponent(x) + lastBitExponent(y));
}

export function divide(host: Host, z: BigFloat, x: BigFloat, y: BigFloat): BigFloat {
  const negative = x.negative !== y.negative;
  if (x.form !== "finite") return special(z, x.form, negative);
  if (y.form !== "finite") return special(z, y.form === "zero" ? "infinite" : "zero", negative);
  reserve(host, z.precision);
  spendOnProduct(host, x.width + y.width);
  const shift = Math.max(z.precision + 1 + y.width - x.width, 0);
  const dividend = x.mantissa << BigInt(shift);
  const quotient = dividend / y.mantissa;
  // One more bit, below the one that decides the rounding, stands for any remainder.
  const marked = (quotient << 1n) | (quotient * y.mantissa === dividend ? 0n : 1n);
  return rounded(host, z, negative, marked, lastBitExponent(x) - lastBitExponent(y) - shift - 1);
}

export function signOf(x: BigFloat): number {
  return x.form === "zero" ? 0 : x.negative ? -1 : 1;
}

export function compare(host: Host, x: BigFloat, y: BigFloat): number {
  const rank = (value: BigFloat): number => signOf(value) * (value.form === "infinite" ? 2 : 1);
  if (x.form !== "finite" || rank(x) !== rank(y)) return compareIntegers(rank(x), rank(y));
  const [a, b] = x.negative ? [y, x] : [x, y];
  if (a.exponent !== b.exponent) return compareIntegers(a.exponent, b.exponent);
  spendOnPass(host, a.width + b.width);
  return compareIntegers(a.mantissa << BigInt(b.width), b.mantissa << BigInt(a.width));
}
