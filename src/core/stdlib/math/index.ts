import { formatOfWidth } from "../../number/float-format.ts";
import { fusedMultiplyAdd } from "../../number/fused-multiply-add.ts";
import { type Integer, toInteger, wrap } from "../../number/integer.ts";
import { bitsOfNumber, numberOfBits } from "../../number/native-float.ts";
import { bitsOfFloat, floatOfBits, hardwareNaN, resultingNaN } from "../../run/float-bits.ts";
import type { Binding, Host, LibraryPackage } from "../../run/library.ts";
import type { Float } from "../../run/values.ts";
import { type Target, wordBits } from "../../target.ts";
import { j0, j1, jn, y0, y1, yn } from "./bessel.ts";
import { declarePackage } from "./declarations.ts";
import { erf, erfc, erfcinv, erfinv } from "./error-function.ts";
import { exp, exp2, expm1 } from "./exp.ts";
import { gamma, lgamma } from "./gamma.ts";
import { acosh, asinh, atanh, cosh, sinh, tanh } from "./hyperbolic.ts";
import { log, log10, log1p, log2 } from "./log.ts";
import { afterSignTest, hasSignBit, kept, type NaNRule, quieted, quietedOn, replaced, withSignBit } from "./nans.ts";
import { cbrt, hypot, pow, pow10 } from "./powers.ts";
import { copySign, frexp, isInfinite, ldexp, logb } from "./representation.ts";
import { ceil, floor, modf, remainder, round, roundToEven, trunc } from "./rounding.ts";
import { acos, asin, atan, atan2, cos, sin, tan } from "./trigonometric.ts";

type Kernel = (x: number, target: Target) => Float;

const roundingInstruction = /* @__PURE__ */ quietedOn("amd64", "arm64");

const UNARY: Readonly<Record<string, [Kernel, NaNRule]>> = {
  Abs: [Math.abs, (nan) => withSignBit(nan, false)],
  Acos: [acos, quieted],
  Acosh: [acosh, replaced],
  Asin: [asin, quieted],
  Asinh: [asinh, kept],
  Atan: [atan, quieted],
  Atanh: [atanh, replaced],
  Cbrt: [cbrt, kept],
  Ceil: [ceil, roundingInstruction],
  Cos: [cos, replaced],
  Cosh: [cosh, (nan) => withSignBit(quieted(nan), false)],
  Erf: [erf, replaced],
  Erfc: [erfc, replaced],
  Erfcinv: [erfcinv, replaced],
  Erfinv: [erfinv, replaced],
  Exp: [exp, kept],
  Exp2: [exp2, kept],
  Expm1: [expm1, kept],
  Floor: [floor, roundingInstruction],
  Gamma: [gamma, replaced],
  J0: [j0, kept],
  J1: [j1, kept],
  Log: [log, /* @__PURE__ */ afterSignTest(kept)],
  Log10: [log10, /* @__PURE__ */ afterSignTest(quieted)],
  Log1p: [log1p, replaced],
  Log2: [log2, /* @__PURE__ */ afterSignTest(quieted)],
  Logb: [logb, kept],
  Round: [round, /* @__PURE__ */ quietedOn("arm64")],
  RoundToEven: [roundToEven, roundingInstruction],
  Sin: [sin, kept],
  Sinh: [sinh, quieted],
  Sqrt: [(x, target) => (x < 0 ? hardwareNaN(target) : Math.sqrt(x)), quieted],
  Tan: [tan, kept],
  Tanh: [tanh, quieted],
  Trunc: [trunc, roundingInstruction],
  Y0: [y0, replaced],
  Y1: [y1, replaced],
};

function bind(host: Host): Record<string, Binding> {
  const { target } = host;
  const bindings = { ...representationBindings(target), ...arithmeticBindings(host) };
  for (const [name, [kernel, nanRule]] of Object.entries(UNARY)) {
    bindings[name] = { keepsNaNs: (x: Float) => (typeof x === "number" ? kernel(x, target) : nanRule(x, target)) };
  }
  return bindings;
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

function arithmeticBindings(host: Host): Record<string, Binding> {
  const { target } = host;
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
    Atan2: (y: number, x: number) => atan2(y, x, target),
    Dim: { keepsNaNs: (x: Float, y: Float) => fromInstruction(Math.max(Number(x) - Number(y), 0), x, y) },
    FMA: { keepsNaNs: (x: Float, y: Float, z: Float) => fmaWithNaNs(x, y, z, target) },
    Hypot: (p: number, q: number) => hypot(p, q, target),
    Jn: { keepsNaNs: (n: Integer, x: Float) => (typeof x === "number" ? jn(n, x, host) : x) },
    Lgamma: { keepsNaNs: (x: Float) => (typeof x === "number" ? lgamma(x, target) : [x, 1]) },
    Max: extreme(Math.max, Infinity),
    Min: extreme(Math.min, -Infinity),
    Mod: (x: number, y: number) => x % y,
    Pow: { keepsNaNs: (x: Float, y: Float) => powWithNaNs(x, Number(y), target) },
    Pow10: (n: Integer) => pow10(Number(n)),
    Remainder: remainder,
    Sincos: (x: number) => [sin(x, target), cos(x, target)],
    Yn: (n: Integer, x: number) => yn(n, x, host),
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
  declarations: /* @__PURE__ */ declarePackage(/* @__PURE__ */ Object.keys(UNARY)),
  missing: "",
  bind,
};
