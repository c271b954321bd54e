import type { NumberFormat } from "./formats.ts";
import { patternEntry } from "./value-text.ts";
import type { Anatomy, FieldView } from "./view.ts";

export interface FieldWords extends Pick<FieldView, "tone" | "length" | "name" | "working"> {
  /** Follows "Bit 5". The offset counts from the field's most significant bit. */
  readonly roleOf: (offset: number) => string;
}

/** With a typographic minus, to match the operators around it. */
export function signed(value: number | bigint): string {
  return String(value).replace("-", "−");
}

/** Lays fields over a pattern, from its most significant bit down. */
export function placeFields(
  words: readonly FieldWords[],
  pattern: bigint,
  format: NumberFormat,
): Pick<Anatomy, "fields" | "bitRoles"> {
  let place = format.bits;
  const fields = words.map(({ roleOf, ...field }): FieldView => {
    place -= field.length;
    const unit = 1n << BigInt(place);
    const stored = BigInt.asUintN(field.length, pattern / unit);
    return {
      ...field,
      stored: String(stored),
      ...(stored > 0n && { less: patternEntry(pattern - unit, format) }),
      ...(stored + 1n < 1n << BigInt(field.length) && { more: patternEntry(pattern + unit, format) }),
    };
  });
  const roles = words.flatMap(({ length, roleOf }) => Array.from({ length }, (_, offset) => roleOf(offset)));
  return { fields, bitRoles: roles.map((role, index) => `Bit ${format.bits - 1 - index} ${role}.`) };
}
