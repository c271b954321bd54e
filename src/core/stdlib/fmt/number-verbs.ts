import { formatFloat, type FloatVerb } from "../../number/float-text.ts";
import type { Integer } from "../../number/integer.ts";
import type { Complex } from "../../run/values.ts";
import { encodeRune, type GoString } from "../../syntax/utf8.ts";
import { isPrint } from "../strconv/printable.ts";
import { isPrintableAscii, quoteRune } from "../strconv/quote.ts";
import { pad, type Style } from "./style.ts";

// Each print function gives undefined for a verb that does not suit its kind of value.

export function printInteger(value: Integer, isSigned: boolean, style: Style): GoString | undefined {
  switch (style.verb) {
    case "v":
      return style.goSyntax && !isSigned ? inBase(value, 16, "0x", style) : inBase(value, 10, "", style);
    case "d":
      return inBase(value, 10, "", style);
    case "b":
      return inBase(value, 2, style.sharp ? "0b" : "", style);
    case "o":
      return inBase(value, 8, "", style);
    case "O":
      return inBase(value, 8, "0o", style);
    case "x":
      return inBase(value, 16, style.sharp ? "0x" : "", style);
    case "X":
      return inBase(value, 16, style.sharp ? "0x" : "", style).toUpperCase();
    case "c":
      return pad(encodeRune(Number(value)), style);
    case "q":
      return pad(quoteRune(Number(value), style.plus ? isPrintableAscii : isPrint), style);
    case "U":
      return codePoint(value, style);
    default:
      return undefined;
  }
}

export function inBase(value: Integer, base: number, prefix: string, style: Style): GoString {
  const { width, precision } = style;
  if (precision === 0 && value === 0) return pad("", style, false);
  const sign = value < 0 ? "-" : positiveSign(style);
  const magnitude = value < 0 ? -value : value;
  let digits = base === 10 ? String(magnitude) : magnitude.toString(base);
  // Zeros fill the width as if there were no prefix.
  if (precision !== undefined) digits = digits.padStart(precision, "0");
  else if (width && style.zero && !style.minus) digits = digits.padStart(width - sign.length, "0");
  if (base === 8 && style.sharp && digits[0] !== "0") digits = "0" + digits;
  return pad(sign + prefix + digits, style, false);
}

function positiveSign(style: Style): string {
  return style.plus ? "+" : style.space ? " " : "";
}

function codePoint(value: Integer, style: Style): GoString {
  const digits = BigInt.asUintN(64, BigInt(value)).toString(16).toUpperCase();
  const character = style.sharp && isPrint(Number(value)) ? ` '${encodeRune(Number(value))}'` : "";
  return pad(`U+${digits.padStart(Math.max(style.precision ?? 0, 4), "0")}${character}`, style, false);
}

function floatVerbOf(verb: GoString): FloatVerb | undefined {
  if (verb === "v") return "g";
  if (verb === "F") return "f";
  return "feEgGbxX".includes(verb) ? (verb as FloatVerb) : undefined;
}

export function printFloat(value: number, bits: 32 | 64, style: Style): GoString | undefined {
  const verb = floatVerbOf(style.verb);
  if (!verb) return undefined;
  const precision = style.precision ?? (verb === "f" || verb === "e" || verb === "E" ? 6 : -1);
  const sign = value < 0 || Object.is(value, -0) ? "-" : positiveSign(style);
  if (Number.isNaN(value)) return pad(sign + "NaN", style, false);
  if (!Number.isFinite(value)) return pad((sign || "+") + "Inf", style, false);

  let text = formatFloat(Math.abs(value), verb, precision, bits);
  if (style.sharp && verb !== "b") text = withPointAndZeros(text, verb, precision);
  if (style.width && style.zero && !style.minus) text = text.padStart(style.width - sign.length, "0");
  return pad(sign + text, style);
}

/** The `#` flag always shows the point, and for some verbs the trailing zeros too. */
function withPointAndZeros(text: string, verb: FloatVerb, precision: number): string {
  const exponentAt = text.search(/[ep][+-]|$/i);
  const mantissa = text.slice(0, exponentAt);
  const wanted = "gGx".includes(verb) ? (precision < 0 ? 6 : precision) : 0;
  // Go counts the x of 0x as a significant digit.
  const present = mantissa.replace(".", "").replace(/^0+/, "").length || 1;
  const point = mantissa.includes(".") ? "" : ".";
  return mantissa + point + "0".repeat(Math.max(wanted - present, 0)) + text.slice(exponentAt);
}

export function printComplex(value: Complex, partBits: 32 | 64, style: Style): GoString | undefined {
  const real = printFloat(value.real, partBits, style);
  const imaginary = printFloat(value.imaginary, partBits, { ...style, plus: true });
  return real && imaginary && `(${real}${imaginary}i)`;
}
