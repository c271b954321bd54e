import type { Fraction } from "../number/fraction.ts";

/** mantissa × 2^exponent, rounded to 512 bits: what Go's compiler keeps once a fraction outgrows 4096 bits. */
export interface LongFloat {
  readonly mantissa: bigint;
  readonly exponent: number;
}

export type Real = Fraction | LongFloat;

/**
 * The value of a constant expression. Once it has a basic type, its kind is that type's kind, and a float's
 * or complex number's parts are fractions that the type holds exactly.
 */
export type Constant =
  | { readonly kind: "bool"; readonly value: boolean }
  /** One character a byte, like every Go string in the core. */
  | { readonly kind: "string"; readonly value: string }
  | { readonly kind: "int"; readonly value: bigint }
  | { readonly kind: "float"; readonly value: Real }
  | { readonly kind: "complex"; readonly real: Real; readonly imaginary: Real };
