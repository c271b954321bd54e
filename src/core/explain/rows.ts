import { binaryExponent, bitLength, fraction, type Fraction, magnitude, trailingZeros } from "../number/fraction.ts";
import type { IntegerDatum, IntegerType } from "../run/step.ts";
import { decimalText } from "./decimals.ts";
import type { Arrangement, PlacedRow } from "./line-up.ts";
import type { Tone } from "./view.ts";
import { counted } from "./wording.ts";

/** The place of the leading 1; the units for zero. */
export function highestPlace(value: Fraction): number {
  return value.numerator === 0n ? 0 : binaryExponent(value);
}

/** The place of the last 1; -Infinity if the binary digits never end. */
export function lowestPlace({ numerator, denominator }: Fraction): number {
  if ((denominator & (denominator - 1n)) !== 0n) return -Infinity;
  return trailingZeros(numerator) - trailingZeros(denominator);
}

/** The bits that a whole number needs, with one for the sign if it has to be signed. */
export function widthNeeded(value: bigint, signed: boolean = false): number {
  return value < 0n ? bitLength(~value) + 1 : Math.max(bitLength(value) + (signed ? 1 : 0), 1);
}

/** The magnitude in binary down to `low`. Places below `keptFrom` are lost. */
export function magnitudeRow(label: string, value: Fraction, low: number, keptFrom: number = -Infinity): PlacedRow {
  const top = highestPlace(value);
  return {
    label,
    number: magnitude(value),
    high: Math.max(top, low),
    low,
    continues: lowestPlace(value) < low,
    toneAt: (place) => (place > top ? "quiet" : place < keptFrom ? "lost" : "kept"),
  };
}

/** Starts a row at the units, so that a small value reads 0.000110… */
export function fromUnits(row: PlacedRow): PlacedRow {
  return { ...row, high: Math.max(row.high, 0) };
}

export function integerRow(label: string, { type, value }: IntegerDatum): PlacedRow {
  const top = value < 0n ? type.bits : widthNeeded(value);
  const toneAt = (place: number): Tone =>
    type.signed && place === type.bits - 1 ? "sign" : place >= top ? "quiet" : "kept";
  return { label, number: fraction(value), high: type.bits - 1, low: 0, toneAt, value: String(value) };
}

/** A whole number in as many bits as it needs, those that `type` has no room for being lost. */
export function wholeRow(label: string, value: bigint, type?: IntegerType): PlacedRow {
  // In an unsigned type it is the sign of a negative value that has no room.
  const lostSign = value < 0n && type?.signed === false ? type.bits + 1 : 0;
  const width = Math.max(widthNeeded(value, type?.signed), lostSign);
  const room = type?.bits ?? Infinity;
  return {
    label,
    number: fraction(value),
    high: Math.max(width, type?.bits ?? 0) - 1,
    low: 0,
    toneAt: (place) => (place >= room ? "lost" : place >= width && value >= 0n ? "quiet" : "kept"),
    value: decimalText(fraction(value)),
  };
}

export function edgeOf({ bits }: { readonly bits: number }): Arrangement["cut"] {
  return { place: bits, label: counted(bits, "bit"), keepsRight: true };
}
