import { binary64, decodeFloat } from "../number/float-format.ts";
import { bitsOfNumber } from "../number/native-float.ts";
import { modf } from "../stdlib/math/rounding.ts";
import { floatText } from "./chosen-float.ts";

const MOST_FRACTION_BITS = 64;

/** A float64 written out in binary, as a sign and the digits of its magnitude. */
export interface PointedBits {
  readonly negative: boolean;
  readonly whole: string;
  /** Down to the last bit that the float holds, unless `isCutShort`. */
  readonly fraction: string;
  readonly isCutShort: boolean;
  /** What the bits after the point are worth, in decimal. */
  readonly fractionText: string;
}

/** The value is finite and below 2^52 in magnitude. */
export function pointedBits(value: number): PointedBits {
  const { negative, significand, exponent } = decodeFloat(bitsOfNumber(value), binary64);
  const places = value === 0 ? 1 : -exponent;
  const digits = significand.toString(2).padStart(places + 1, "0");
  const [, fraction] = modf(Math.abs(value));
  return {
    negative,
    whole: digits.slice(0, -places),
    fraction: digits.slice(-places).slice(0, MOST_FRACTION_BITS),
    isCutShort: places > MOST_FRACTION_BITS,
    fractionText: floatText(fraction),
  };
}
