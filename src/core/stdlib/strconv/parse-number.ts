import { toInteger, type Integer } from "../../number/integer.ts";
import { hasStrayUnderscore, parseFloatPrefix } from "../../number/parse-float.ts";
import { Complex } from "../../run/values.ts";
import type { GoString } from "../../syntax/utf8.ts";

/** A value that is out of range comes with the nearest one in range; after a syntax error it is zero. */
export interface Parsed<Result> {
  readonly value: Result;
  readonly fault?: "ErrSyntax" | "ErrRange";
}

const BAD_SYNTAX: Parsed<0> = { value: 0, fault: "ErrSyntax" };
const PREFIX_BASES: Partial<Record<string, number>> = { "0b": 2, "0o": 8, "0x": 16 };
/** One more digit, in any base, leaves a number below this exact. */
const STILL_EXACT = 2 ** 47;

function digitValue(code: number): number {
  if (code >= 0x30 && code <= 0x39) return code - 0x30;
  const letter = code | 0x20;
  return letter >= 0x61 && letter <= 0x7a ? letter - 0x61 + 10 : Infinity;
}

/** The base is 0, for Go's literal syntax, or from 2 to 36. Of two faults, the one further left is reported. */
export function parseUnsigned(text: GoString, givenBase: number, bits: number): Parsed<Integer> {
  if (text === "") return BAD_SYNTAX;
  const prefixBase = givenBase === 0 && text.length > 2 ? PREFIX_BASES[text.slice(0, 2).toLowerCase()] : undefined;
  const base = givenBase || (prefixBase ?? (text[0] === "0" ? 8 : 10));
  const ceiling = 2 ** bits;
  let value: Integer = 0;
  for (let at = prefixBase ? 2 : 0; at < text.length; at++) {
    if (givenBase === 0 && text[at] === "_") continue;
    const digit = digitValue(text.charCodeAt(at));
    if (digit >= base) return BAD_SYNTAX;
    value = value < STILL_EXACT ? Number(value) * base + digit : BigInt(value) * BigInt(base) + BigInt(digit);
    if (value >= ceiling) return { value: toInteger(BigInt(ceiling) - 1n), fault: "ErrRange" };
  }
  if (givenBase === 0 && hasStrayUnderscore(text)) return BAD_SYNTAX;
  return { value: typeof value === "bigint" ? toInteger(value) : value };
}

export function withoutSign(text: GoString): GoString {
  return text[0] === "-" || text[0] === "+" ? text.slice(1) : text;
}

export function parseSigned(text: GoString, base: number, bits: number): Parsed<Integer> {
  const { value, fault } = parseUnsigned(withoutSign(text), base, bits);
  if (fault === "ErrSyntax") return BAD_SYNTAX;
  const half = 2 ** (bits - 1);
  if (text[0] !== "-") return value < half ? { value } : { value: toInteger(BigInt(half) - 1n), fault: "ErrRange" };
  return value <= half ? { value: value === 0 ? 0 : -value } : { value: toInteger(BigInt(-half)), fault: "ErrRange" };
}

export function parseWholeFloat(text: GoString, bits: 32 | 64): Parsed<number> {
  const parsed = parseFloatPrefix(text, bits);
  if (parsed?.length !== text.length) return BAD_SYNTAX;
  return { value: parsed.value, fault: parsed.overflowed ? "ErrRange" : undefined };
}

export function parseComplex(whole: GoString, partBits: 32 | 64): Parsed<Complex> {
  const badSyntax: Parsed<Complex> = { value: new Complex(0, 0), fault: "ErrSyntax" };
  const text = whole.startsWith("(") && whole.endsWith(")") ? whole.slice(1, -1) : whole;
  const first = parseFloatPrefix(text, partBits);
  if (!first) return badSyntax;
  const fault = first.overflowed ? "ErrRange" : undefined;
  const rest = text.slice(first.length);
  if (rest === "") return { value: new Complex(first.value, 0), fault };
  if (rest === "i") return { value: new Complex(0, first.value), fault };
  if (!/^(?:-|\+(?!\+))/.test(rest) || !rest.endsWith("i")) return badSyntax;
  // A NaN takes no sign, so the plus before it is only a separator.
  const second = parseWholeFloat(rest.slice(rest[0] === "+" ? 1 : 0, -1), partBits);
  if (second.fault === "ErrSyntax") return badSyntax;
  return { value: new Complex(first.value, second.value), fault: second.fault ?? fault };
}

export function parseBool(text: GoString): Parsed<boolean> {
  if (["1", "t", "T", "true", "TRUE", "True"].includes(text)) return { value: true };
  return { value: false, fault: ["0", "f", "F", "false", "FALSE", "False"].includes(text) ? undefined : "ErrSyntax" };
}
