import { binary32 } from "../number/float-format.ts";
import { bytesOf, hexadecimalDigits, type NamedFloat } from "./formats.ts";
import type { Quantity } from "./quantity.ts";
import type { Subject } from "./subject.ts";
import { hexadecimalFloat, quantityText, shortestText } from "./value-text.ts";
import type { Fact, GoCode } from "./view.ts";

function programOf(...lines: readonly string[]): string {
  const body = lines.map((line) => `\t${line}\n`).join("");
  const paths = ["fmt", ...(body.includes("math.") ? ["math"] : []), ...(body.includes("big.") ? ["math/big"] : [])];
  return `package main\n\nimport (\n${paths.map((path) => `\t"${path}"\n`).join("")})\n\nfunc main() {\n${body}}\n`;
}

function integerCode({ pattern, format }: Subject): GoCode {
  const digits = hexadecimalDigits(pattern, format.bits);
  const decimal = `x := ${format.name}(${shortestText(pattern, format)})`;
  const unsigned = `uint${format.bits}`;
  // A constant must fit its type, so a pattern with the sign bit set has to pass through a variable.
  const fromBits = shortestText(pattern, format).startsWith("-")
    ? `bits := ${unsigned}(0x${digits})\nx := ${format.name}(bits)`
    : `x := ${format.name}(0x${digits})`;
  return {
    caption: "Each gives exactly these bits.",
    statements: [
      { label: "Decimal", text: decimal },
      { label: "From bits", text: fromBits },
    ],
    program: programOf(decimal, `fmt.Printf("%v 0x%0${digits.length}X\\n", x, ${unsigned}(x))`),
  };
}

/** Constants have no -0, infinity or NaN. */
function specialCall(stored: Quantity): string | undefined {
  if (stored.kind === "infinity") return `math.Inf(${stored.negative ? -1 : 1})`;
  return stored.kind === "finite" && stored.negative && stored.exact.numerator === 0n
    ? "math.Copysign(0, -1)"
    : undefined;
}

function literalsOf(stored: Quantity, format: NamedFloat, pattern: bigint): Fact[] {
  const call = specialCall(stored);
  if (call) return [{ label: "Value", text: `x := ${format.bits === 64 ? call : `float32(${call})`}` }];
  if (stored.kind !== "finite") return [];
  return [
    { label: "Decimal", text: `x := ${format.name}(${shortestText(pattern, format)})` },
    { label: "Hex float", text: `x := ${format.name}(${hexadecimalFloat(stored)})` },
  ];
}

function nativeFloatCode({ pattern, stored }: Subject, format: NamedFloat): GoCode {
  const digits = hexadecimalDigits(pattern, format.bits);
  const fromBits = `x := math.Float${format.bits}frombits(0x${digits})`;
  return {
    caption: "Each gives exactly these bits.",
    statements: [...literalsOf(stored, format, pattern), { label: "From bits", text: fromBits }],
    program: programOf(fromBits, `fmt.Printf("%v 0x%0${digits.length}X\\n", x, math.Float${format.bits}bits(x))`),
  };
}

/** A statement that makes `x` the same value in a Go type that is wide enough. A `big.Float` has no NaN. */
function widerValue(stored: Quantity, format: NamedFloat): string | undefined {
  if (stored.kind === "nan") return undefined;
  const text = stored.kind === "finite" ? hexadecimalFloat(stored) : quantityText(stored);
  return format.fractionBits > binary32.fractionBits
    ? `x, _, _ := big.ParseFloat("${text}", 0, ${format.fractionBits + 1}, big.ToNearestEven)`
    : `x := float32(${specialCall(stored) ?? text})`;
}

function foreignFloatCode({ pattern, stored }: Subject, format: NamedFloat): GoCode {
  const bytes = bytesOf(pattern, format).map((byte) => `0x${byte}`);
  const isWide = format.bits > 64;
  const bits = isWide
    ? `bits := [${bytes.length}]byte{${bytes.join(", ")}}`
    : `bits := uint${format.bits}(0x${hexadecimalDigits(pattern, format.bits)})`;
  const value = widerValue(stored, format);
  const verb = `0x%0${format.bits / 4}X\\n`;
  return {
    caption: `Go has no ${format.name} type${value ? `, but a ${isWide ? "big.Float" : "float32"} holds this value exactly` : ""}.`,
    statements: [
      ...(value ? [{ label: "Value", text: value }] : []),
      { label: isWide ? "Big-endian" : "Bits", text: bits },
    ],
    program: value
      ? programOf(value, bits, `fmt.Printf("%v ${verb}", x, bits)`)
      : programOf(bits, `fmt.Printf("${verb}", bits)`),
  };
}

export function goCodeOf(subject: Subject): GoCode {
  const { format } = subject;
  if (format.kind === "integer") return integerCode(subject);
  return format.isInGo ? nativeFloatCode(subject, format) : foreignFloatCode(subject, format);
}
