import type { Target } from "../target.ts";
import { bitsOfFloat, floatOfBits, resultingNaN, SIGN_BIT } from "./float-bits.ts";
import type { Float } from "./values.ts";

export type FloatOperator = "+" | "-" | "*" | "/";
export type FloatOperation = (a: Float, b: Float) => Float;

const IN_FLOAT64: Record<FloatOperator, (a: number, b: number) => number> = {
  "+": (a, b) => a + b,
  "-": (a, b) => a - b,
  "*": (a, b) => a * b,
  "/": (a, b) => a / b,
};

export function floatOperation(operator: FloatOperator, bits: 32 | 64, target: Target): FloatOperation {
  const apply = IN_FLOAT64[operator];
  return (a, b) => {
    const result = apply(Number(a), Number(b));
    if (Number.isNaN(result)) return resultingNaN([a, b], target);
    // For these four operations float64 has enough spare bits that rounding twice does no harm.
    return bits === 32 ? Math.fround(result) : result;
  };
}

export function negateFloat(value: Float): Float {
  return typeof value === "number" && !Number.isNaN(value)
    ? -value
    : floatOfBits(bitsOfFloat(value, 64) ^ SIGN_BIT, 64);
}

/** The built-in `min` or `max`: a NaN wins, and -0 is below 0. */
export function floatExtreme(which: "min" | "max", target: Target): FloatOperation {
  return (a, b) => {
    const result = Math[which](Number(a), Number(b));
    return Number.isNaN(result) ? resultingNaN([a, b], target) : result;
  };
}
