import { formatFloat } from "../number/float-text.ts";
import { bitLength } from "../number/fraction.ts";
import type { Constant, LongFloat, Real } from "./constant.ts";
import { magnitudeExponent } from "./long-float.ts";
import { quoted } from "./quote.ts";
import { isWholePart, nearestFloat, toLong } from "./real.ts";

const LONGEST_STRING = 72;
const LOG10_OF_2 = 0.3010299956639812;

/** The short form that compile errors use: floats have six digits, and long strings are cut. */
export function constantText(constant: Constant): string {
  switch (constant.kind) {
    case "bool":
    case "int":
      return String(constant.value);
    case "string": {
      const characters = Array.from(quoted(constant.value.slice(0, 4 * LONGEST_STRING)));
      return characters.length > LONGEST_STRING
        ? `${characters.slice(0, LONGEST_STRING - 3).join("")}...`
        : characters.join("");
    }
    case "float":
      return realText(constant.value);
    case "complex":
      return `(${realText(constant.real)} + ${realText(constant.imaginary)}i)`;
  }
}

function realText(real: Real): string {
  if (isWholePart(real)) return String(real.numerator);
  const value = toLong(real);
  if (value.mantissa === 0n) return "0";
  const nearest = nearestFloat(value, 64);
  if (nearest === 0 || !Number.isFinite(nearest)) return outOfRangeText(value);
  const short = formatFloat(nearest, "g", 6, 64);
  const isWhole = value.exponent >= 0 || BigInt.asUintN(-value.exponent, value.mantissa) === 0n;
  // Six digits must not make a fraction look like a whole number.
  return isWhole || short.includes(".") ? short : formatFloat(nearest, "g", -1, 64);
}

function outOfRangeText(value: LongFloat): string {
  const digits = magnitudeExponent(value) * LOG10_OF_2;
  const leading = nearestFloat({ mantissa: value.mantissa, exponent: -bitLength(value.mantissa) }, 64);
  let exponent = Math.trunc(digits);
  let mantissa = leading * 10 ** (digits - exponent);
  if (Math.abs(mantissa) < 1 - 0.5e-6) [mantissa, exponent] = [mantissa * 10, exponent - 1];
  else if (Math.abs(mantissa) >= 10) [mantissa, exponent] = [mantissa / 10, exponent + 1];
  return `${formatFloat(mantissa, "g", 6, 64)}e${exponent < 0 ? "" : "+"}${exponent}`;
}
