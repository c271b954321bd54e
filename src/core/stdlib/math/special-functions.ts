import type { Integer } from "../../number/integer.ts";
import type { Binding, Host } from "../../run/library.ts";
import type { Float } from "../../run/values.ts";
import { j0, j1, jn, y0, y1, yn } from "./bessel.ts";
import { erf, erfc, erfcinv, erfinv } from "./error-function.ts";
import { gamma, lgamma } from "./gamma.ts";
import { kept, replaced } from "./nans.ts";
import { bindUnary, type UnaryFunctions } from "./unary.ts";

const UNARY: UnaryFunctions = {
  Erf: [erf, replaced],
  Erfc: [erfc, replaced],
  Erfcinv: [erfcinv, replaced],
  Erfinv: [erfinv, replaced],
  Gamma: [gamma, replaced],
  J0: [j0, kept],
  J1: [j1, kept],
  Y0: [y0, replaced],
  Y1: [y1, replaced],
};

export function bind(host: Host): Record<string, Binding> {
  const { target } = host;
  return {
    ...bindUnary(UNARY, target),
    Jn: { keepsNaNs: (n: Integer, x: Float) => (typeof x === "number" ? jn(n, x, host) : x) },
    Lgamma: { keepsNaNs: (x: Float) => (typeof x === "number" ? lgamma(x, target) : [x, 1]) },
    Yn: (n: Integer, x: number) => yn(n, x, host),
  };
}
