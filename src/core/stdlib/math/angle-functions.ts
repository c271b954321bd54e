import type { Binding, Host } from "../../run/library.ts";
import { acosh, asinh, atanh, cosh, sinh, tanh } from "./hyperbolic.ts";
import { kept, quieted, replaced, withSignBit } from "./nans.ts";
import { acos, asin, atan, atan2, cos, sin, tan } from "./trigonometric.ts";
import { bindUnary, type UnaryFunctions } from "./unary.ts";

const UNARY: UnaryFunctions = {
  Acos: [acos, quieted],
  Acosh: [acosh, replaced],
  Asin: [asin, quieted],
  Asinh: [asinh, kept],
  Atan: [atan, quieted],
  Atanh: [atanh, replaced],
  Cos: [cos, replaced],
  Cosh: [cosh, (nan) => withSignBit(quieted(nan), false)],
  Sin: [sin, kept],
  Sinh: [sinh, quieted],
  Tan: [tan, kept],
  Tanh: [tanh, quieted],
};

export function bind({ target }: Host): Record<string, Binding> {
  return {
    ...bindUnary(UNARY, target),
    Atan2: (y: number, x: number) => atan2(y, x, target),
    Sincos: (x: number) => [sin(x, target), cos(x, target)],
  };
}
