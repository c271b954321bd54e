import { bitLength, dyadic, fraction } from "../number/fraction.ts";
import type { Constant, LongFloat, Real } from "./constant.ts";
import { divideLong, HIGHEST_EXPONENT, magnitudeExponent, multiplyLong, PRECISION, roundLong } from "./long-float.ts";
import { EXACT_BITS, limitExponent, wholePart } from "./real.ts";

/** Undefined when the exponent is beyond what Go's compiler can hold. */
export function numberValue(form: "int" | "float" | "imaginary", literal: string): Constant | undefined {
  const text = literal.replaceAll("_", "").toLowerCase();
  if (form === "int") return { kind: "int", value: BigInt(text.replace(/^0(?=\d)/, "0o")) };
  const value = realValue(form === "float" ? text : text.slice(0, -1));
  if (!value) return undefined;
  return form === "float" ? { kind: "float", value } : { kind: "complex", real: wholePart(0n), imaginary: value };
}

function realValue(text: string): Real | undefined {
  if (/^0[bo]/.test(text)) return scaled(BigInt(text), 0, 0);
  const isHexadecimal = text.startsWith("0x");
  const [digits, exponentText = "0"] = text.split(isHexadecimal ? "p" : "e");
  if (BigInt.asIntN(64, BigInt(exponentText)) !== BigInt(exponentText)) return undefined;
  const [whole, decimals = ""] = digits.split(".");
  const mantissa = BigInt(whole + decimals);
  const exponent = Number(exponentText) - decimals.length * (isHexadecimal ? 4 : 1);
  return scaled(mantissa, exponent, isHexadecimal ? 0 : exponent);
}

/** mantissa × 2^twos × 5^fives. */
function scaled(mantissa: bigint, twos: number, fives: number): Real | undefined {
  if (mantissa === 0n) return fraction(0n);
  const binaryExponent = bitLength(mantissa) + twos;
  if (binaryExponent > HIGHEST_EXPONENT || binaryExponent < -HIGHEST_EXPONENT - 1) return undefined;
  const power = limitExponent(powerOfFive(Math.abs(fives)));
  if (!power) return fives < 0 ? fraction(0n) : undefined;
  const rounded = limitExponent((fives < 0 ? divideLong : multiplyLong)({ mantissa, exponent: twos }, power));
  if (!rounded || Math.abs(magnitudeExponent(rounded)) >= EXACT_BITS) return rounded;
  if (rounded.mantissa === 0n) return fraction(0n);
  if (fives === 0) return dyadic(mantissa, twos);
  return fives < 0 ? fraction(mantissa, 10n ** BigInt(-fives)) : fraction(mantissa * 10n ** BigInt(fives));
}

/** Rounds where Go's compiler does, since the last bits of a huge constant can be made to show. */
function powerOfFive(count: number): LongFloat {
  const LARGEST_IN_64_BITS = 27;
  const start = Math.min(count, LARGEST_IN_64_BITS);
  let power = roundLong(5n ** BigInt(start), 0);
  let square = roundLong(5n, 0);
  for (let rest = count - start; rest > 0; rest = Math.floor(rest / 2)) {
    if (rest % 2 === 1) power = multiplyLong(power, square, PRECISION + 64);
    square = multiplyLong(square, square, PRECISION + 128);
  }
  return power;
}
