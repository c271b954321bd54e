import type { Fraction } from "../number/fraction.ts";

export interface Finite {
  readonly kind: "finite";
  /** Also for -0. */
  readonly negative: boolean;
  readonly exact: Fraction;
  /** The number is too far out to hold, as 1e999999999 is. `exact` is one that every format stores the same way. */
  readonly isStandIn?: boolean;
}

/** A number apart from any format. */
export type Quantity = Finite | { readonly kind: "infinity" | "nan"; readonly negative: boolean };

export function finite(exact: Fraction, negative: boolean = exact.numerator < 0n): Finite {
  return { kind: "finite", negative, exact };
}
