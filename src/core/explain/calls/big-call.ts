import { bitLength, dyadic, fraction, type Fraction } from "../../number/fraction.ts";
import { exactValue } from "../../number/native-float.ts";
import type { CallAction } from "../../run/step.ts";
import type { Value } from "../../run/values.ts";
import { type FloatPointer, floatValue } from "../../stdlib/big/float-storage.ts";
import { type BigFloat, lastBitExponent } from "../../stdlib/big/float-value.ts";
import { type IntPointer, intValue } from "../../stdlib/big/int-storage.ts";
import { denominatorOf, numeratorOf, type RatPointer } from "../../stdlib/big/rat-storage.ts";
import { decimalText } from "../decimals.ts";
import { counted, shortened } from "../wording.ts";

/** An argument or a result as it was at one moment. */
export interface Snapshot {
  readonly raw: Value;
  /** Of a big.Int or a machine integer. */
  readonly integer?: bigint;
  readonly float?: BigFloat;
  /** As stored, which need not be in lowest terms. */
  readonly ratio?: Fraction;
}

export interface BigCall {
  /** "Add", or for a function "NewInt". */
  readonly method: string;
  /** As it was before the call. A function has none. */
  readonly receiver: Snapshot | undefined;
  readonly operands: readonly Snapshot[];
  readonly results: readonly Snapshot[];
  /** Whether the result was stored in the receiver. */
  readonly overwrites: boolean;
  readonly wordBits: number;
}

/** `typeName` is "Int", "Float" or "Rat", if the value is one of those. */
export function snapshotAs(typeName: string, raw: Value): Snapshot {
  if (!Array.isArray(raw)) return { raw };
  if (typeName === "Int") return { raw, integer: intValue(raw as IntPointer) };
  if (typeName === "Float") return { raw, float: floatValue(raw as FloatPointer) };
  if (typeName !== "Rat") return { raw };
  return { raw, ratio: { numerator: numeratorOf(raw as RatPointer), denominator: denominatorOf(raw as RatPointer) } };
}

/** Exact fractions past this size take too long to work out for every step in a window. */
const MOST_EXACT_BITS = 6000;

export function isModest({ numerator, denominator }: Fraction): boolean {
  return bitLength(numerator) + bitLength(denominator) <= MOST_EXACT_BITS;
}

/** Undefined for what is infinite, vast or no number. */
export function exactOfSnapshot(snapshot: Snapshot | undefined): Fraction | undefined {
  const { raw, integer, float, ratio } = snapshot ?? {};
  if (float) {
    if (float.form === "zero") return fraction(0n);
    if (float.form === "infinite" || float.width + Math.abs(float.exponent) > MOST_EXACT_BITS) return undefined;
    return dyadic(float.negative ? -float.mantissa : float.mantissa, lastBitExponent(float));
  }
  const stored = integer === undefined ? ratio : fraction(integer);
  if (stored) return isModest(stored) ? fraction(stored.numerator, stored.denominator) : undefined;
  return Number.isFinite(raw) ? exactValue(Number(raw)) : undefined;
}

export function integerText(value: bigint): string {
  return isModest(fraction(value))
    ? decimalText(fraction(value), 40).replace(/^(-?\d\.\d{11})\d+…?/, "$1…")
    : `a ${value < 0n ? "negative " : ""}number of ${counted(bitLength(value), "bit")}`;
}

/** A receiver that is made on the spot has nothing to lose. */
export function overwritingSentence(big: BigCall, { arguments: given }: CallAction, before?: string): string | false {
  if (!big.overwrites || given[0].source.endsWith(")")) return false;
  const name = shortened(given[0].source, 24);
  return `The result overwrites the receiver, ${name}${before ? `, which held ${before}` : ""}.`;
}
