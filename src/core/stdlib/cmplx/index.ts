import type { Binding, Host, LibraryPackage } from "../../run/library.ts";
import { Complex } from "../../run/values.ts";
import type { Target } from "../../target.ts";
import {
  COMPLEX_INFINITY,
  COMPLEX_NAN,
  exp,
  fromPolar,
  hasInfinity,
  isComplexNaN,
  log,
  log10,
  modulus,
  phase,
  pow,
  sqrt,
} from "./elementary.ts";
import { acos, acosh, asin, asinh, atan, atanh } from "./inverse-trigonometric.ts";
import { cos, cosh, cot, sin, sinh, tan, tanh } from "./trigonometric.ts";

const UNARY: Readonly<Record<string, (z: Complex, target: Target) => Complex>> = {
  Acos: acos,
  Acosh: acosh,
  Asin: asin,
  Asinh: asinh,
  Atan: atan,
  Atanh: atanh,
  Conj: ({ real, imaginary }) => new Complex(real, -imaginary),
  Cos: cos,
  Cosh: cosh,
  Cot: cot,
  Exp: exp,
  Log: log,
  Log10: log10,
  Sin: sin,
  Sinh: sinh,
  Sqrt: sqrt,
  Tan: tan,
  Tanh: tanh,
};

function declarations(): string {
  const unary = Object.keys(UNARY).map((name) => `func ${name}(x complex128) complex128\n`);
  return `package cmplx
func Abs(x complex128) float64
func Inf() complex128
func IsInf(x complex128) bool
func IsNaN(x complex128) bool
func NaN() complex128
func Phase(x complex128) float64
func Polar(x complex128) (r, θ float64)
func Pow(x, y complex128) complex128
func Rect(r, θ float64) complex128
${unary.join("")}`;
}

function bind({ target }: Host): Record<string, Binding> {
  const bindings: Record<string, Binding> = {
    Abs: (z: Complex) => modulus(z, target),
    Inf: () => COMPLEX_INFINITY,
    IsInf: hasInfinity,
    IsNaN: isComplexNaN,
    NaN: () => COMPLEX_NAN,
    Phase: (z: Complex) => phase(z, target),
    Polar: (z: Complex) => [modulus(z, target), phase(z, target)],
    Pow: (base: Complex, power: Complex) => pow(base, power, target),
    Rect: (radius: number, angle: number) => fromPolar(radius, angle, target),
  };
  for (const [name, kernel] of Object.entries(UNARY)) bindings[name] = (z: Complex) => kernel(z, target);
  return bindings;
}

export const library: LibraryPackage = { declarations: /* @__PURE__ */ declarations(), missing: "", bind };
