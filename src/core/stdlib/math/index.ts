import { formatOfWidth } from "../../number/float-format.ts";
import { fusedMultiplyAdd } from "../../number/fused-multiply-add.ts";
import { type Integer, toInteger, wrap } from "../../number/integer.ts";
import { bitsOfNumber, numberOfBits } from "../../number/native-float.ts";
import { bitsOfFloat, floatOfBits, hardwareNaN, resultingNaN } from "../../run/float-bits.ts";
import type { Binding, Host, LibraryPackage } from "../../run/library.ts";
import type { Float } from "../../run/values.ts";
import { type Target, wordBits } from "../../target.ts";
import { declarePackage } from "./declarations.ts";
import { exp, exp2, expm1 } from "./exp.ts";
import { log, log10, log1p, log2 } from "./log.ts";
import { afterSignTest, hasSignBit, kept, quieted, quietedOn, replaced, withSignBit } from "./nans.ts";
import { cbrt, hypot, pow, pow10 } from "./powers.ts";
import { copySign, frexp, isInfinite, ldexp, logb } from "./representation.ts";
import { ceil, floor, modf, remainder, round, roundToEven, trunc } from "./rounding.ts";
import { bindUnary, type UnaryFunctions } from "./unary.ts";

const roundingInstruction = quietedOn("amd64", "arm64");

const UNARY: UnaryFunctions = {
  Abs: [Math.abs, (nan) => withSignBit(nan, false)],
  Cbrt: [cbrt, kept],
  Ceil: [ceil, roundingInstruction],
  Exp: [exp, kept],
  Exp2: [exp2, kept],
  Expm1: [expm1, kept],
  Floor: [floor, roundingInstruction],
  Log: [log, afterSignTest(kept)],
  Log10: [log10, afterSignTest(quieted)],
  Log1p: [log1p, replaced],
  Log2: [log2, afterSignTest(quieted)],
  Logb: [logb, kept],
  Round: [round, quietedOn("arm64")],
  RoundToEven: [roundToEven, roundingInstruction],
  Sqrt: [(x, target) => (x < 0 ? hardwareNaN(target) : Math.sqrt(x)), quieted],
  Trunc: [trunc, roundingInstruction],
};

const ANGLE_UNARY = ["Acos", "Acosh", "Asin", "Asinh", "Atan", "Atanh", "Cos", "Cosh", "Sin", "Sinh", "Tan", "Tanh"];
const SPECIAL_UNARY = ["Erf", "Erfc", "Erfcinv", "Erfinv", "Gamma", "J0", "J1", "Y0", "Y1"];

function bind({ target }: Host): Record<string, Binding> {
  return { ...bindUnary(UNARY, target), ...representationBindings(target), ...arithmeticBindings(target) };
}

function representationBindings(target: Target): Record<string, Binding> {
  return {
    Copysign: { keepsNaNs: (size: Float, sign: Float) => withSignBit(size, hasSignBit(sign)) },
    Float32bits: { keepsNaNs: (x: Float) => Number(bitsOfFloat(x, 32)) },
    Float32frombits: (bits: number) => floatOfBits(BigInt(bits), 32),
    Float64bits: { keepsNaNs: (x: Float) => toInteger(bitsOfFloat(x, 64)) },
    Float64frombits: (bits: Integer) => floatOfBits(BigInt(bits), 64),
    Frexp: { keepsNaNs: (x: Float) => (typeof x === "number" ? frexp(x) : [x, 0]) },
    Ilogb: (x: number) => (x === 0 ? -(2 ** 31) : Number.isFinite(x) ? logb(x) : 2 ** 31 - 1),
    Inf: (sign: Integer) => (sign < 0 ? -Infinity : Infinity),
    IsInf: (x: number, sign: Integer) => (sign >= 0 && x === Infinity) || (sign <= 0 && x === -Infinity),
    IsNaN: Number.isNaN,
    Ldexp: { keepsNaNs: (x: Float, twos: Integer) => (typeof x === "number" ? wrappingLdexp(x, twos, target) : x) },
    Modf: { keepsNaNs: (x: Float) => modfWithNaNs(x, target) },
    NaN: () => NaN,
    Nextafter: (x: number, toward: number) => nextAfter(x, toward, 64),
    Nextafter32: (x: number, toward: number) => nextAfter(x, toward, 32),
    Signbit: { keepsNaNs: hasSignBit },
  };
}

function arithmeticBindings(target: Target): Record<string, Binding> {
  /** For a result that comes straight from one instruction. The operands go in the order that it prefers their NaNs. */
  const fromInstruction = (result: number, ...operands: Float[]): Float =>
    Number.isNaN(result) ? resultingNaN(operands, target) : result;
  const extreme = (pick: (x: number, y: number) => number, overriding: number): Binding => ({
    keepsNaNs(x: Float, y: Float): Float {
      if (x === overriding || y === overriding) return overriding;
      const result = pick(Number(x), Number(y));
      return target === "arm64" ? fromInstruction(result, y, x) : result;
    },
  });

  return {
    Dim: { keepsNaNs: (x: Float, y: Float) => fromInstruction(Math.max(Number(x) - Number(y), 0), x, y) },
    FMA: { keepsNaNs: (x: Float, y: Float, z: Float) => fmaWithNaNs(x, y, z, target) },
    Hypot: (p: number, q: number) => hypot(p, q, target),
    Max: extreme(Math.max, Infinity),
    Min: extreme(Math.min, -Infinity),
    Mod: (x: number, y: number) => x % y,
    Pow: { keepsNaNs: (x: Float, y: Float) => powWithNaNs(x, Number(y), target) },
    Pow10: (n: Integer) => pow10(Number(n)),
    Remainder: remainder,
  };
}

function fmaWithNaNs(x: Float, y: Float, z: Float, target: Target): Float {
  const result = fusedMultiplyAdd(Number(x), Number(y), Number(z));
  if (!Number.isNaN(result)) return result;
  if (target === "amd64") return resultingNaN([x, y, z], target);
  // On these processors the NaN that 0 × Inf makes comes before a quiet addend.
  const isInvalidProduct = (x === 0 && isInfinite(Number(y))) || (y === 0 && isInfinite(Number(x)));
  if (isInvalidProduct) return resultingNaN([hardwareNaN(target), z], target);
  return resultingNaN(target === "arm64" ? [z, y, x] : [z, x, y], target);
}

function powWithNaNs(x: Float, y: number, target: Target): Float {
  if (y === 1) return x;
  const base = Number(x);
  // These two powers go to the square root instruction.
  return Math.abs(y) === 0.5 && base < 0 && base > -Infinity ? hardwareNaN(target) : pow(base, y, target);
}

function modfWithNaNs(x: Float, target: Target): Float[] {
  if (typeof x !== "number") return [target === "arm" ? x : quieted(x), quieted(x)];
  return isInfinite(x) ? [x, withSignBit(hardwareNaN(target), x < 0)] : modf(x);
}

/** Go adds the two exponents as `int`s, so a shift near the limits of that type wraps around. */
function wrappingLdexp(x: number, twos: Integer, target: Target): number {
  if (typeof twos === "number" && Math.abs(twos) < 2 ** 30) return ldexp(x, twos);
  const [fraction, exponent] = frexp(x);
  const total = wrap(BigInt(twos) + BigInt(exponent - 1), { bits: wordBits(target), signed: true });
  return ldexp(2 * fraction, Number(total));
}

function nextAfter(x: number, toward: number, width: 32 | 64): number {
  if (Number.isNaN(x) || Number.isNaN(toward)) return NaN;
  if (x === toward) return x;
  const format = formatOfWidth(width);
  if (x === 0) return copySign(numberOfBits(1n, format), toward);
  return numberOfBits(bitsOfNumber(x, format) + (toward > x === x > 0 ? 1n : -1n), format);
}

export const library: LibraryPackage = {
  declarations: declarePackage([...Object.keys(UNARY), ...ANGLE_UNARY, ...SPECIAL_UNARY]),
  missing: "",
  bind,
  parts: [
    { names: [...ANGLE_UNARY, "Atan2", "Sincos"], load: () => import("./angle-functions.ts") },
    { names: [...SPECIAL_UNARY, "Jn", "Lgamma", "Yn"], load: () => import("./special-functions.ts") },
  ],
};
