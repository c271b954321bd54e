import { decodeFloat, formatOfWidth } from "../number/float-format.ts";
import { formatFloat } from "../number/float-text.ts";
import { wrap } from "../number/integer.ts";
import { numberOfBits } from "../number/native-float.ts";
import type { BitLayout, Tone } from "./view.ts";
import { power } from "./wording.ts";

export interface BitField {
  readonly tone: Tone;
  readonly length: number;
  readonly name: string;
  /** What the field says: "2⁻²". */
  readonly meaning?: string;
}

export interface BitReading {
  /** As `fmt.Println` shows it. */
  readonly value: string;
  readonly hexadecimal: string;
  readonly fields: readonly BitField[];
}

export function flipBit(bits: string, index: number): string {
  return bits.slice(0, index) + (bits[index] === "1" ? "0" : "1") + bits.slice(index + 1);
}

/** Sets the bits from one index to another, both included and in either order. */
export function fillBits(bits: string, from: number, to: number, digit: string): string {
  const [start, end] = [Math.min(from, to), Math.max(from, to) + 1];
  return bits.slice(0, start) + digit.repeat(end - start) + bits.slice(end);
}

/** What a row of bits means in a layout. */
export function readBits(bits: string, layout: BitLayout): BitReading {
  const pattern = BigInt(`0b${bits}`);
  const hexadecimal = `0x${pattern
    .toString(16)
    .toUpperCase()
    .padStart(layout.bits / 4, "0")}`;
  if (layout.kind === "integer") {
    const sign: BitField = { tone: "sign", length: 1, name: "sign", meaning: `worth −${power(2, layout.bits - 1)}` };
    const rest: BitField = { tone: "kept", length: layout.bits - (layout.signed ? 1 : 0), name: "value bits" };
    return { value: String(wrap(pattern, layout)), hexadecimal, fields: layout.signed ? [sign, rest] : [rest] };
  }

  const format = formatOfWidth(layout.bits);
  const decoded = decodeFloat(pattern, format);
  const scale = power(2, decoded.exponent + format.fractionBits);
  const meanings = {
    normal: scale,
    subnormal: `${scale}, subnormal`,
    zero: "all zeros",
    infinity: "all ones: infinity",
    nan: "all ones: not a number",
  };
  return {
    value: formatFloat(numberOfBits(pattern, format), "g", -1, layout.bits),
    hexadecimal,
    fields: [
      { tone: "sign", length: 1, name: "sign", meaning: decoded.negative ? "−" : "+" },
      { tone: "exponent", length: format.exponentBits, name: "exponent", meaning: meanings[decoded.class] },
      { tone: "kept", length: format.fractionBits, name: "fraction" },
    ],
  };
}
