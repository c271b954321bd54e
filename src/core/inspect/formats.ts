import { withArticle } from "../explain/wording.ts";
import { binary32, binary64, type FloatFormat } from "../number/float-format.ts";
import type { IntegerFormat } from "../number/integer.ts";

export type FormatName =
  `${"int" | "uint"}${8 | 16 | 32 | 64}` | `float${8 | 16 | 32 | 64}` | "bfloat16" | "x87" | "binary128";

interface Named {
  readonly name: FormatName;
  readonly bits: number;
}

export interface NamedInteger extends Named, IntegerFormat {
  readonly kind: "integer";
}

export interface NamedFloat extends Named, FloatFormat {
  readonly kind: "float";
  /** Whether the bit before the binary point is stored, between the exponent and the fraction. */
  readonly storesLeadingBit: boolean;
  readonly isInGo: boolean;
  readonly origin: string;
}

export type NumberFormat = NamedInteger | NamedFloat;

function integer(name: FormatName, bits: number): NamedInteger {
  return { kind: "integer", name, bits, signed: !name.startsWith("u") };
}

function float(name: FormatName, { exponentBits, fractionBits }: FloatFormat, origin: string): NamedFloat {
  const storesLeadingBit = name === "x87";
  const bits = exponentBits + fractionBits + (storesLeadingBit ? 2 : 1);
  const isInGo = name === "float32" || name === "float64";
  return { kind: "float", name, bits, exponentBits, fractionBits, storesLeadingBit, isInGo, origin };
}

export function allFormats(): NumberFormat[] {
  return [
    float("float8", { exponentBits: 4, fractionBits: 3 }, "A teaching format: IEEE 754's rules in one byte"),
    float("float16", { exponentBits: 5, fractionBits: 10 }, "IEEE 754 half precision"),
    float("bfloat16", { exponentBits: 8, fractionBits: 7 }, "The top half of a float32, used in machine learning"),
    float("float32", binary32, "IEEE 754 single precision"),
    float("float64", binary64, "IEEE 754 double precision"),
    float("x87", { exponentBits: 15, fractionBits: 63 }, "80-bit extended precision, gcc's long double on x86"),
    float("binary128", { exponentBits: 15, fractionBits: 112 }, "IEEE 754 quadruple precision"),
    ...(["int", "uint"] as const).flatMap((family) =>
      ([8, 16, 32, 64] as const).map((bits) => integer(`${family}${bits}`, bits)),
    ),
  ];
}

export function findFormat(name: string): NumberFormat | undefined {
  return allFormats().find((format) => format.name === name);
}

export function formatNamed(name: string): NumberFormat {
  const format = findFormat(name);
  if (!format) throw new RangeError(`there is no format called ${name}`);
  return format;
}

/** "an int8", "an x87 float". */
export function oneOf({ name }: NumberFormat): string {
  return name === "x87" ? "an x87 float" : withArticle(name);
}

export function hexadecimalDigits(pattern: bigint, bits: number): string {
  return pattern
    .toString(16)
    .toUpperCase()
    .padStart(bits / 4, "0");
}

/** Two hexadecimal digits each, the most significant first. */
export function bytesOf(pattern: bigint, { bits }: NumberFormat): string[] {
  return hexadecimalDigits(pattern, bits).match(/../g) ?? [];
}
