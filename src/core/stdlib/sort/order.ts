import { MarkedNaN, type Value } from "../../run/values.ts";

/** `cmp.Less`: a NaN comes before every number. */
export function isLess(a: Value, b: Value): boolean {
  return (a as number) < (b as number) || (isNotANumber(a) && !isNotANumber(b));
}

/** `cmp.Compare`. */
export function compare(a: Value, b: Value): number {
  return isLess(a, b) ? -1 : Number(isLess(b, a));
}

function isNotANumber(value: Value): boolean {
  return typeof value === "number" ? Number.isNaN(value) : value instanceof MarkedNaN;
}

/** The first index from `low` up to `high` that passes a test which, once passed, stays passed; else `high`. */
export function firstPassing(low: number, high: number, passes: (index: number) => boolean): number {
  while (low < high) {
    const middle = low + Math.floor((high - low) / 2);
    if (passes(middle)) high = middle;
    else low = middle + 1;
  }
  return low;
}
