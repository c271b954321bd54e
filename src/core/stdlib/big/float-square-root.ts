import { binary64 } from "../../number/float-format.ts";
import type { Host } from "../../run/library.ts";
import { checkSize } from "./budget.ts";
import { multiply, subtract } from "./float-arithmetic.ts";
import { fromNumber, toNumber } from "./float-conversions.ts";
import { MODES, scaled, special, UNSET, withPrecision, type BigFloat } from "./float-value.ts";

/**
 * Go's result is not always the correctly rounded root: it is x times an estimate of 1/√x, which Newton's method
 * refines from a float64. So the same roundings are made here. As in Go, the result takes the mode of x, and its
 * accuracy says Exact.
 */
export function floatSquareRoot(host: Host, z: BigFloat, x: BigFloat): BigFloat {
  if (x.form !== "finite") return special(z, x.form, x.negative);
  checkSize(z.precision);
  const halfExponent = Math.trunc(x.exponent / 2);
  const nearOne = { ...x, exponent: x.exponent - 2 * halfExponent };

  // When z is no wider than a float64, Go takes x to be that narrow too, and cuts it off instead of rounding.
  const start = z.precision <= 53 ? withPrecision(host, { ...nearOne, mode: MODES.indexOf("ToZero") }, 53) : nearOne;
  const three = fromNumber(host, UNSET, 3);
  let inverseRoot = fromNumber(host, UNSET, 1 / Math.sqrt(toNumber(host, start, binary64)[0]));
  while (inverseRoot.precision < z.precision + 32) {
    const working = { ...UNSET, precision: 2 * inverseRoot.precision };
    const almostOne = multiply(host, working, nearOne, multiply(host, working, inverseRoot, inverseRoot));
    inverseRoot = scaled(host, multiply(host, working, inverseRoot, subtract(host, working, three, almostOne)), -1);
  }
  return scaled(host, multiply(host, { ...z, mode: x.mode }, nearOne, inverseRoot), halfExponent);
}
