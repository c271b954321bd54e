import fc from "fast-check";
import { allFormats, type FormatName, inspect, plainSubject, readEntry } from "../../../src/core/index.ts";

export function viewOf(text: string, format: FormatName = "float64") {
  return inspect(plainSubject({ text, format }));
}

export function remarkOf(text: string, format: FormatName = "float64") {
  const reading = readEntry({ text, format });
  return reading.kind === "expression" ? undefined : reading.remark;
}

/** Entries of bits in any format. Long runs of equal bits make zeros, subnormals, infinities and NaNs common. */
export const patternEntries = fc.constantFrom(...allFormats()).chain((format) => {
  const field = (length: number) => {
    const ones = (1n << BigInt(length)) - 1n;
    return fc
      .oneof(fc.constantFrom(0n, 1n, ones, ones - 1n, ones >> 1n), fc.bigInt(0n, ones))
      .map((value) => value.toString(2).padStart(length, "0"));
  };
  const lengths =
    format.kind === "integer"
      ? [1, format.bits - 1]
      : [1, format.exponentBits, ...(format.storesLeadingBit ? [1] : []), format.fractionBits];
  return fc.tuple(...lengths.map(field)).map((fields) => ({ text: `bits 0b${fields.join("")}`, format: format.name }));
});
