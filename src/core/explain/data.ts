import { decodeFloat, exactValueOfBits, type FloatFields, formatOfWidth } from "../number/float-format.ts";
import { formatFloat } from "../number/float-text.ts";
import { fraction, type Fraction } from "../number/fraction.ts";
import { integerRange } from "../number/integer.ts";
import { numberOfBits } from "../number/native-float.ts";
import type { Datum, FloatDatum, FloatType, IntegerType, NumberDatum, Operand } from "../run/step.ts";
import { decimalText, fractionText } from "./decimals.ts";
import type { Picture, ValueRow } from "./view.ts";
import { shortened } from "./wording.ts";

/** Enough for 128 bits. */
const MOST_WHOLE_DIGITS = 40;

/** As `fmt.Println` shows it. */
export function floatText(bits: bigint, width: 32 | 64): string {
  const value = numberOfBits(bits, formatOfWidth(width));
  return formatFloat(value, "g", -1, width);
}

export function datumText(datum: Datum): string {
  switch (datum.kind) {
    case "integer":
      return String(datum.value);
    case "float":
      return floatText(datum.bits, datum.type.bits);
    case "constant":
      if (!datum.exact) return datum.text;
      return datum.exact.denominator === 1n ? decimalText(datum.exact, MOST_WHOLE_DIGITS) : fractionText(datum.exact);
    case "other":
      return datum.text;
  }
}

export function typeNameOf(datum: Datum): string {
  return datum.kind === "integer" || datum.kind === "float" ? datum.type.name : datum.typeName;
}

/** Undefined for infinities, NaNs, vast constants and whatever is not a number. */
export function exactOf(datum: Datum): Fraction | undefined {
  switch (datum.kind) {
    case "integer":
      return fraction(datum.value);
    case "float":
      return exactValueOfBits(datum.bits, formatOfWidth(datum.type.bits));
    case "constant":
      return datum.exact;
    case "other":
      return undefined;
  }
}

export function fieldsOf({ bits, type }: FloatDatum): FloatFields {
  return decodeFloat(bits, formatOfWidth(type.bits));
}

export function floatsAmong(operands: readonly Operand[]): Operand<FloatDatum>[] {
  return operands.flatMap(({ source, datum }) => (datum.kind === "float" ? [{ source, datum }] : []));
}

export function rangeText(type: IntegerType): string {
  const { min, max } = integerRange(type);
  return `${min} to ${max}`;
}

export function largestFloatText({ bits }: FloatType): string {
  const { exponentBits, fractionBits } = formatOfWidth(bits);
  return floatText((((1n << BigInt(exponentBits)) - 1n) << BigInt(fractionBits)) - 1n, bits);
}

function patternOf(datum: NumberDatum): string {
  const width = datum.type.bits;
  return BigInt.asUintN(width, datum.kind === "float" ? datum.bits : datum.value)
    .toString(2)
    .padStart(width, "0");
}

export function storedPicture(datum: NumberDatum, roundedBits: number = 0): Picture {
  return {
    kind: "stored",
    heading: `Stored as ${datum.type.name}`,
    bits: patternOf(datum),
    layout:
      datum.kind === "float"
        ? { kind: "float", bits: datum.type.bits }
        : { kind: "integer", bits: datum.type.bits, signed: datum.type.signed },
    ...(roundedBits > 0 && { roundedBits }),
  };
}

/** The bits of a lone number; nothing for anything else. */
export function storedPictures(data: readonly Datum[]): Picture[] {
  const [only] = data;
  return data.length === 1 && (only.kind === "integer" || only.kind === "float") ? [storedPicture(only)] : [];
}

export function valuesPicture(heading: string, operands: readonly Operand[], results: readonly Datum[] = []): Picture {
  const labelled = results.map((datum, index) => ({
    source: results.length > 1 ? `result ${index + 1}` : "result",
    datum,
  }));
  const rows = [...operands, ...labelled].map(({ source, datum }): ValueRow => ({
    label: shortened(source, 28),
    typeName: typeNameOf(datum),
    text: datumText(datum),
  }));
  return { kind: "values", heading, rows };
}

/** Whether the float's shortest text is not its exact value. */
export function hidesDigits(datum: FloatDatum): boolean {
  const stored = exactOf(datum);
  return stored !== undefined && significantDigits(decimalText(stored)) !== significantDigits(datumText(datum));
}

export function significantDigits(text: string): string {
  return text.replace(/e.*|[-.]/g, "").replace(/^0+|0+$/g, "");
}
