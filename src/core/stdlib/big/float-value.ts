import { bitLength, trailingZeros } from "../../number/fraction.ts";
import type { Host } from "../../run/library.ts";
import { GoPanic, textPanic } from "../../run/panics.ts";
import { Boxed } from "../../run/values.ts";
import { checkSize, spendOnPass } from "./budget.ts";
import { roundUpToWords } from "./words.ts";

export const MAX_EXPONENT: number = 2 ** 31 - 1;
export const MIN_EXPONENT: number = -(2 ** 31);
export const MAX_PRECISION: number = 2 ** 32 - 1;

// The position of a name in each list is the number that Go gives it.
export const FORMS = ["zero", "finite", "infinite"] as const;
export const MODES = [
  "ToNearestEven",
  "ToNearestAway",
  "ToZero",
  "AwayFromZero",
  "ToNegativeInf",
  "ToPositiveInf",
] as const;

/**
 * The value of a Float. A finite one has the magnitude 0.mantissa × 2^exponent. A zero or an infinity keeps the
 * mantissa and exponent that came before it, as Go's struct does.
 */
export interface BigFloat {
  /** 0 until the first operation chooses one. */
  readonly precision: number;
  readonly mode: number;
  /** The sign of the last result less its exact value. */
  readonly accuracy: number;
  readonly form: (typeof FORMS)[number];
  readonly negative: boolean;
  readonly mantissa: bigint;
  /** The mantissa's length in bits. Zeros pad it to as many words as Go would use, which GobEncode reveals. */
  readonly width: number;
  readonly exponent: number;
}

export const UNSET: BigFloat = {
  precision: 0,
  mode: 0,
  accuracy: 0,
  form: "zero",
  negative: false,
  mantissa: 0n,
  width: 0,
  exponent: 0,
};

export function nanPanic(host: Host, message: string): GoPanic {
  return new GoPanic(new Boxed(host.type("math/big", "ErrNaN"), [message]));
}

/** The power of two that the mantissa's last bit stands for. */
export function lastBitExponent(x: BigFloat): number {
  return x.exponent - x.width;
}

export function significantBits(x: BigFloat): number {
  return x.form === "finite" ? x.width - trailingZeros(x.mantissa) : 0;
}

/** The accuracy of a result that is nearer to zero, or farther from it, than the exact value. */
export function accuracyOf(negative: boolean, change: "shrunk" | "grown"): number {
  return negative === (change === "shrunk") ? 1 : -1;
}

export function withDefaultPrecision(z: BigFloat, precision: number): BigFloat {
  return z.precision === 0 ? { ...z, precision } : z;
}

/** z as an exact zero or infinity. */
export function special(z: BigFloat, form: BigFloat["form"], negative: boolean): BigFloat {
  return { ...z, accuracy: 0, form, negative };
}

/** ±magnitude × 2^scale, rounded to the precision of z in its mode. */
export function rounded(host: Host, z: BigFloat, negative: boolean, magnitude: bigint, scale: number): BigFloat {
  if (magnitude === 0n) return special(z, "zero", negative);
  const { precision, mode } = z;
  const length = bitLength(magnitude);
  const keptLength = Math.min(length, precision);
  checkSize(keptLength);
  spendOnPass(host, length);
  let exponent = length + scale;
  if (exponent < MIN_EXPONENT) return { ...z, accuracy: accuracyOf(negative, "shrunk"), form: "zero", negative };

  const dropped = BigInt(length - keptLength);
  let kept = magnitude >> dropped;
  const rest = magnitude - (kept << dropped);
  let accuracy = 0;
  if (rest !== 0n) {
    const grows = roundsAway(mode, negative, kept, rest - (1n << (dropped - 1n)));
    accuracy = accuracyOf(negative, grows ? "grown" : "shrunk");
    if (grows && ++kept >> BigInt(keptLength) !== 0n) [kept, exponent] = [kept >> 1n, exponent + 1];
  }
  if (exponent > MAX_EXPONENT) return { ...z, accuracy: accuracyOf(negative, "grown"), form: "infinite", negative };

  const width = roundUpToWords(host, keptLength);
  const mantissa = kept << BigInt(width - keptLength);
  return { precision, mode, accuracy, form: "finite", negative, mantissa, width, exponent };
}

function roundsAway(mode: number, negative: boolean, kept: bigint, pastHalf: bigint): boolean {
  switch (MODES.at(mode)) {
    case "ToNearestEven":
      return pastHalf > 0n || (pastHalf === 0n && (kept & 1n) === 1n);
    case "ToNearestAway":
      return pastHalf >= 0n;
    case "ToZero":
      return false;
    case "AwayFromZero":
      return true;
    case "ToNegativeInf":
      return negative;
    case "ToPositiveInf":
      return !negative;
    case undefined:
      throw textPanic("unreachable");
  }
}

/** The value of x in the precision and mode of z. */
export function assigned(host: Host, z: BigFloat, x: BigFloat): BigFloat {
  const destination = withDefaultPrecision(z, x.precision);
  if (x.form !== "finite") return special(destination, x.form, x.negative);
  return rounded(host, destination, x.negative, x.mantissa, lastBitExponent(x));
}

export function withPrecision(host: Host, x: BigFloat, precision: number): BigFloat {
  if (precision > 0) return assigned(host, { ...x, precision: Math.min(precision, MAX_PRECISION) }, x);
  if (x.form !== "finite") return { ...x, precision, accuracy: 0 };
  return { ...x, precision, accuracy: accuracyOf(x.negative, "shrunk"), form: "zero" };
}

/** x × 2^count, which is exact unless it leaves the range of exponents. */
export function scaled(host: Host, x: BigFloat, count: number): BigFloat {
  return x.form === "finite" ? rounded(host, x, x.negative, x.mantissa, lastBitExponent(x) + count) : x;
}
