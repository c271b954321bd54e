import { decodeFloat, type FloatFields, type FloatFormat } from "../number/float-format.ts";

const FORMAT: FloatFormat = { exponentBits: 4, fractionBits: 3 };
const SIGN_BIT = 0b1000_0000;
const INFINITY = 0b0111_1000;

/** An eight-bit float, taken apart. Its values are short enough for `String` to show every digit. */
export interface TinyFloat {
  readonly class: FloatFields["class"];
  readonly negative: boolean;
  /** As Go prints a float. */
  readonly text: string;
  /** Without the sign. */
  readonly size: number;
  /** The exponent field, read as a whole number. */
  readonly biased: number;
  readonly power: number;
  /** In binary, with the hidden bit and the point. */
  readonly significand: string;
  /** What the last bit is worth. */
  readonly gap: number;
}

function patternText(pattern: number): string {
  return pattern.toString(2).padStart(8, "0");
}

export function readTinyFloat(bits: string): TinyFloat {
  const { class: kind, negative, significand, exponent } = decodeFloat(BigInt(`0b${bits}`), FORMAT);
  const gap = 2 ** exponent;
  const size = kind === "nan" ? NaN : kind === "infinity" ? Infinity : Number(significand) * gap;
  const signed = kind === "infinity" ? `${negative ? "-" : "+"}Inf` : `${negative ? "-" : ""}${size}`;
  return {
    class: kind,
    negative,
    text: kind === "nan" ? "NaN" : signed,
    size,
    biased: parseInt(bits.slice(1, 1 + FORMAT.exponentBits), 2),
    power: exponent + FORMAT.fractionBits,
    significand: `${kind === "normal" ? 1 : 0}.${bits.slice(-FORMAT.fractionBits)}`,
    gap,
  };
}

/** Every finite value from zero up. */
export function tinyFloatSizes(): number[] {
  return Array.from({ length: INFINITY }, (_, pattern) => readTinyFloat(patternText(pattern)).size);
}

/** The bits of the next value up or down, stopping at the infinities. */
export function adjacentTinyFloat(bits: string, direction: 1 | -1): string {
  const pattern = parseInt(bits, 2);
  const place = (pattern >= SIGN_BIT ? SIGN_BIT - pattern : pattern) + direction;
  return patternText((place < 0 ? SIGN_BIT : 0) + Math.min(Math.abs(place), INFINITY));
}
