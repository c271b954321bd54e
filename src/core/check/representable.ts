import { fraction } from "../number/fraction.ts";
import { integerRange } from "../number/integer.ts";
import { exactValue } from "../number/native-float.ts";
import type { Target } from "../target.ts";
import type { Constant, Real } from "./constant.ts";
import { asInteger, asReal, complexParts, integerConstant, isNumber } from "./constant-arithmetic.ts";
import { constantText } from "./constant-text.ts";
import { complexPartBitsOf, floatBitsOf, integerFormatOf } from "./numeric.ts";
import { isFraction, nearestFloat, signOfReal } from "./real.ts";
import { categoryOf } from "./type-classes.ts";
import { typeText } from "./type-text.ts";
import type { Type } from "./types.ts";

/** The constant as a type holds it, if it can: https://go.dev/ref/spec#Representability */
export function represent(constant: Constant, type: Type, target: Target): Constant | undefined {
  switch (categoryOf(type)) {
    case "boolean":
      return constant.kind === "bool" ? constant : undefined;
    case "string":
      return constant.kind === "string" ? constant : undefined;
    case "integer": {
      const value = asInteger(constant);
      if (value === undefined) return undefined;
      const format = integerFormatOf(type, target);
      const range = format && integerRange(format);
      return range && (value < range.min || value > range.max) ? undefined : integerConstant(value);
    }
    case "float": {
      const real = asReal(constant);
      const value = real && rounded(real, floatBitsOf(type));
      return value && { kind: "float", value };
    }
    case "complex": {
      if (!isNumber(constant)) return undefined;
      const [real, imaginary] = complexParts(constant).map((part) => rounded(part, complexPartBitsOf(type)));
      return real && imaginary && { kind: "complex", real, imaginary };
    }
    case undefined:
      return undefined;
  }
}

function rounded(real: Real, bits: 32 | 64 | undefined): Real | undefined {
  if (!bits) return real;
  const nearest = nearestFloat(real, bits);
  return !Number.isFinite(nearest) ? undefined : nearest === 0 ? fraction(0n) : exactValue(nearest);
}

/** Why `represent` refused. */
export function explainMisfit(constant: Constant, type: Type, target: Target): string {
  const [value, name] = [constantText(constant), typeText(type)];
  const format = integerFormatOf(type, target);
  const floatBits = floatBitsOf(type) ?? complexPartBitsOf(type);
  if (!isNumber(constant) || !(format || floatBits)) {
    const kind = isNumber(constant) ? "a number" : constant.kind === "bool" ? "a truth value" : "text";
    return `${value} is ${kind}, which ${name} does not hold.`;
  }
  const [real, imaginary] = complexParts(constant);
  if (signOfReal(imaginary) !== 0 && !complexPartBitsOf(type)) {
    return `${value} has an imaginary part, and ${name} holds only real numbers.`;
  }
  if (!format)
    return `${name} reaches about ±${floatBits === 32 ? "3.4e+38" : "1.8e+308"}, and ${value} is beyond that.`;
  const { min, max } = integerRange(format);
  const isHuge = !isFraction(real) && real.exponent >= 0;
  if (isHuge || asInteger(constant) !== undefined) {
    return `${name} holds ${min} to ${max}, and ${value} is outside that range. A constant never wraps around.`;
  }
  return `${value} is not a whole number, so ${name} cannot hold it. Go drops a fraction only when it converts a variable, never a constant.`;
}
