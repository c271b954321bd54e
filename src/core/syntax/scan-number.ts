import { plainSign } from "./lookalikes.ts";
import type { Problem } from "./source.ts";
import { characterAt, matchAt, type ScannedLiteral } from "./tokens.ts";

const DECIMAL_MANTISSA = /(0[ob])?[\d_]*(?:\.[\d_]*)?/iy;
const HEXADECIMAL_MANTISSA = /(0x)[\da-f_]*(?:\.[\da-f_]*)?/iy;
const EXPONENT = /[ep][-+−–—‐‑‒]?[\d_]*/iy;
const BASE_NAMES: Partial<Record<string, string>> = { "0b": "binary", "0o": "octal", "0x": "hexadecimal" };

interface NumberParts {
  readonly prefix: string;
  readonly mantissa: string;
  readonly exponent: string;
}

export function scanNumber(source: string, start: number): ScannedLiteral {
  const [mantissa = "", prefix = ""] =
    matchAt(HEXADECIMAL_MANTISSA, source, start) ?? matchAt(DECIMAL_MANTISSA, source, start) ?? [];
  const exponent = Array.from(matchAt(EXPONENT, source, start + mantissa.length)?.[0] ?? "", plainSign).join("");
  const real = mantissa + exponent;
  const isImaginary = source[start + real.length] === "i";
  const text = isImaginary ? `${real}i` : real;
  const form = isImaginary ? "imaginary" : mantissa.includes(".") || exponent !== "" ? "float" : "int";
  const base = BASE_NAMES[prefix.toLowerCase()];
  const isHexadecimal = base === "hexadecimal";
  const misshapen = shapeFault({ prefix, mantissa, exponent }, base);
  if (misshapen) {
    const [at, message, explanation] = misshapen;
    return { text, form, fault: { span: { start: start + at, end: start + text.length }, message, explanation } };
  }
  const hasSmallBase = form === "int" && text.startsWith("0") && !isHexadecimal;
  const fault =
    (hasSmallBase ? digitFault(text, start, base ?? "octal") : undefined) ??
    underscoreFault(text, start, isHexadecimal ? /[\da-f]/i : /\d/, prefix.length);
  return { text, form, fault };
}

/** `base` is absent for a number without a prefix. */
function shapeFault(
  { prefix, mantissa, exponent }: NumberParts,
  base: string | undefined,
): [offset: number, message: string, explanation: string] | undefined {
  const isHexadecimal = base === "hexadecimal";
  const marker = exponent.charAt(0);
  const hasPoint = mantissa.includes(".");
  if (base && !isHexadecimal && hasPoint) {
    return [
      mantissa.indexOf("."),
      `invalid radix point in ${base} literal`,
      "Only decimal and hexadecimal numbers can have a point.",
    ];
  }
  if (base && !/[^_.]/.test(mantissa.slice(prefix.length)))
    return [mantissa.length, `${base} literal has no digits`, `Digits must follow ${prefix}.`];
  if (base && marker.toLowerCase() === "e") {
    return [
      mantissa.length,
      `'${marker}' exponent requires decimal mantissa`,
      "An e exponent can only follow a decimal number.",
    ];
  }
  if (!isHexadecimal && marker.toLowerCase() === "p") {
    return [
      mantissa.length,
      `'${marker}' exponent requires hexadecimal mantissa`,
      "A p exponent can only follow a number that starts with 0x.",
    ];
  }
  if (marker !== "" && !/\d/.test(exponent))
    return [
      mantissa.length + exponent.length,
      "exponent has no digits",
      `A power must follow the ${marker}, as in 1e6.`,
    ];
  if (isHexadecimal && hasPoint && marker === "") {
    return [
      mantissa.length,
      "hexadecimal mantissa requires a 'p' exponent",
      "A hexadecimal float ends in a power of two, as in 0x1.8p0.",
    ];
  }
  return undefined;
}

function digitFault(text: string, start: number, base: string): Problem | undefined {
  const at = text.search(base === "binary" ? /[2-9]/ : /[89]/);
  if (at === -1) return undefined;
  return {
    span: characterAt(start + at),
    message: `invalid digit '${text.charAt(at)}' in ${base} literal`,
    explanation:
      base === "binary"
        ? "A binary number has only the digits 0 and 1."
        : "A whole number that starts with 0 is octal, so it has only the digits 0 to 7.",
  };
}

function underscoreFault(text: string, start: number, digit: RegExp, prefixLength: number): Problem | undefined {
  for (let at = text.indexOf("_"); at !== -1; at = text.indexOf("_", at + 1)) {
    const next = text.charAt(at + 1);
    const followsDigit = at === prefixLength || digit.test(text.charAt(at - 1));
    if (followsDigit && (digit.test(next) || next === "_")) continue;
    return {
      span: characterAt(start + at),
      message: "'_' must separate successive digits",
      explanation: "An underscore in a number needs a digit on each side, as in 1_000.",
    };
  }
  return undefined;
}
