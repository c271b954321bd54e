import { DASHES } from "./lookalikes.ts";
import { characterAt, SyntaxFault } from "./tokens.ts";
import type { Literal } from "./tree.ts";

const DECIMAL_MANTISSA = /(0[ob])?[\d_]*(\.[\d_]*)?/iy;
const HEXADECIMAL_MANTISSA = /(0x)[\da-f_]*(\.[\da-f_]*)?/iy;
const EXPONENT = /([ep])([-+−–—‐‑‒]?)([\d_]*)/iy;
const BASE_NAMES: Partial<Record<string, string>> = { "0b": "binary", "0o": "octal", "0x": "hexadecimal" };

export function matchAt(pattern: RegExp, text: string, offset: number): RegExpExecArray | null {
  pattern.lastIndex = offset;
  return pattern.exec(text);
}

/** Reads the number at `start`. The result is as long as its source, with a plain minus in its exponent. */
export function scanNumber(source: string, start: number): { text: string; form: Literal["form"] } {
  const [mantissa = "", prefix = "", fraction] =
    matchAt(HEXADECIMAL_MANTISSA, source, start) ?? matchAt(DECIMAL_MANTISSA, source, start) ?? [];
  const [, marker = "", sign = "", power = ""] = matchAt(EXPONENT, source, start + mantissa.length) ?? [];
  const real = mantissa + marker + (sign !== "" && DASHES.includes(sign) ? "-" : sign) + power;
  const isImaginary = source[start + real.length] === "i";
  const text = isImaginary ? `${real}i` : real;
  const form = isImaginary ? "imaginary" : fraction !== undefined || marker !== "" ? "float" : "int";
  const base = BASE_NAMES[prefix.toLowerCase()];
  const isHexadecimal = base === "hexadecimal";

  const fail = (message: string, explanation: string): never => {
    throw new SyntaxFault({ start, end: start + text.length }, message, explanation);
  };
  if (base !== undefined) {
    if (fraction !== undefined && !isHexadecimal) {
      fail(`invalid radix point in ${base} literal`, "Only decimal and hexadecimal numbers can have a point.");
    }
    if (!/[^_.]/.test(mantissa.slice(2))) fail(`${base} literal has no digits`, `Digits must follow ${prefix}.`);
  }
  if (marker.toLowerCase() === "e" && base !== undefined) {
    fail(`'${marker}' exponent requires decimal mantissa`, "An e exponent can only follow a decimal number.");
  }
  if (marker.toLowerCase() === "p" && !isHexadecimal) {
    fail(
      `'${marker}' exponent requires hexadecimal mantissa`,
      "A p exponent can only follow a number that starts with 0x.",
    );
  }
  if (marker !== "" && !/\d/.test(power))
    fail("exponent has no digits", `A power must follow the ${marker}, as in 1e6.`);
  if (isHexadecimal && fraction !== undefined && marker === "") {
    fail("hexadecimal mantissa requires a 'p' exponent", "A hexadecimal float ends in a power of two, as in 0x1.8p0.");
  }
  if (form === "int" && text.startsWith("0") && !isHexadecimal) checkDigits(text, start, base ?? "octal");
  checkUnderscores(text, start, isHexadecimal ? /[\da-f]/i : /\d/, prefix.length);
  return { text, form };
}

function checkDigits(text: string, start: number, base: string): void {
  const at = text.search(base === "binary" ? /[2-9]/ : /[89]/);
  if (at === -1) return;
  throw new SyntaxFault(
    characterAt(start + at),
    `invalid digit '${text.charAt(at)}' in ${base} literal`,
    base === "binary"
      ? "A binary number has only the digits 0 and 1."
      : "A whole number that starts with 0 is octal, so it has only the digits 0 to 7.",
  );
}

function checkUnderscores(text: string, start: number, digit: RegExp, prefixLength: number): void {
  for (let at = text.indexOf("_"); at !== -1; at = text.indexOf("_", at + 1)) {
    const next = text.charAt(at + 1);
    const followsDigit = at === prefixLength || digit.test(text.charAt(at - 1));
    if (followsDigit && (digit.test(next) || next === "_")) continue;
    throw new SyntaxFault(
      characterAt(start + at),
      "'_' must separate successive digits",
      "An underscore in a number needs a digit on each side, as in 1_000.",
    );
  }
}
