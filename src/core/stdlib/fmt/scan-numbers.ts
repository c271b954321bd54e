import { integerRange, type Integer, type IntegerFormat } from "../../number/integer.ts";
import { Complex, type Value } from "../../run/values.ts";
import { encodeRune, type GoString } from "../../syntax/utf8.ts";
import { wordBits } from "../../target.ts";
import { ldexp } from "../math/representation.ts";
import { errorOfParsing } from "../strconv/number-error.ts";
import { parseSigned, parseUnsigned, parseWholeFloat, type Parsed } from "../strconv/parse-number.ts";
import type { ScanInput } from "./scan-input.ts";

const DECIMAL = "0123456789";
const HEXADECIMAL = "0123456789abcdefABCDEF";
const VERB_BASES: Partial<Record<GoString, number>> = { b: 2, o: 8, x: 16, X: 16, U: 16 };
const PREFIX_BASES: Partial<Record<GoString, number>> = { "0": 8, "0b": 2, "0o": 8, "0x": 16 };

export const FLOAT_VERBS: string = "beEfFgGv";

export function oneOf(characters: string): (rune: number) => boolean {
  return (rune) => rune < 0x80 && characters.includes(String.fromCharCode(rune));
}

export function expectVerb(input: ScanInput, verb: GoString, suitable: string, kind: string): void {
  if (!suitable.includes(verb)) throw input.failure(`bad verb '%${verb}' for ${kind}`);
}

export function startOperand(input: ScanInput): void {
  input.skipSpace();
  input.expectMore();
}

/** As much of a lower-case word as the input has, in either case. */
export function takeWord(input: ScanInput, word: string): GoString {
  let taken = "";
  for (const letter of word) {
    const next = input.takeIf(oneOf(letter + letter.toUpperCase()));
    if (!next) break;
    taken += next;
  }
  return taken;
}

function valueOf<Result extends Value>(
  input: ScanInput,
  parser: string,
  token: GoString,
  parsed: Parsed<Result>,
): Result {
  const error = errorOfParsing(input.host, parser, token, parsed);
  if (error) throw input.failure(error);
  return parsed.value;
}

export function scanInteger(input: ScanInput, verb: GoString, format: IntegerFormat): Integer {
  if (verb === "c") {
    input.expectMore();
    const rune = input.next();
    // Go holds a character to the signed range even for an unsigned operand.
    if (rune >= 2 ** (format.bits - 1)) throw input.failure("overflow on character value " + encodeRune(rune));
    return rune;
  }
  startOperand(input);
  expectVerb(input, verb, "bdoUxXv", "integer");
  const token = integerToken(input, verb, format.signed);
  const base = verb === "v" ? 0 : (VERB_BASES[verb] ?? 10);
  const value = format.signed
    ? valueOf(input, "ParseInt", token, parseSigned(token, base, 64))
    : valueOf(input, "ParseUint", token, parseUnsigned(token, base, 64));
  const { min, max } = integerRange(format);
  if (value < min || value > max)
    throw input.failure(`${format.signed ? "" : "unsigned "}integer overflow on token ${token}`);
  return value;
}

function integerToken(input: ScanInput, verb: GoString, isSigned: boolean): GoString {
  if (verb === "U" && !(oneOf("U")(input.next()) && oneOf("+")(input.next())))
    throw input.failure("bad unicode format ");
  const sign = isSigned && verb !== "U" ? input.takeIf(oneOf("+-")) : "";
  const prefix = verb === "v" && input.takeIf(oneOf("0")) ? "0" + input.takeIf(oneOf("bBoOxX")) : "";
  const base = PREFIX_BASES[prefix.toLowerCase()] ?? VERB_BASES[verb] ?? 10;
  if (!prefix) input.expectMore();
  const digits = input.takeWhile(
    oneOf((base === 16 ? HEXADECIMAL : DECIMAL.slice(0, base)) + (verb === "v" ? "_" : "")),
  );
  if (!prefix && !digits) throw input.failure("expected integer");
  return sign + prefix + digits;
}

/** What looks like a float. Stray letters of "nan" and "inf" stay in it, and the error shows them. */
function floatToken(input: ScanInput): GoString {
  const nan = takeWord(input, "nan");
  if (nan.length === 3) return nan;
  let token = nan + input.takeIf(oneOf("+-"));
  const infinity = takeWord(input, "inf");
  if (infinity.length === 3) return token + infinity;
  const prefix = takeWord(input, "0x");
  const isHexadecimal = prefix.length === 2;
  const isDigit = oneOf((isHexadecimal ? HEXADECIMAL : DECIMAL) + "_");
  token += infinity + prefix + input.takeWhile(isDigit);
  if (input.takeIf(oneOf("."))) token += "." + input.takeWhile(isDigit);
  const letter = input.takeIf(oneOf(isHexadecimal ? "pP" : "eEpP"));
  return letter ? token + letter + input.takeIf(oneOf("+-")) + input.takeWhile(oneOf(DECIMAL + "_")) : token;
}

function floatOfToken(input: ScanInput, token: GoString, bits: 32 | 64): number {
  // Unlike strconv, fmt reads what %b prints: decimal digits with a binary exponent.
  const [mantissa, ...exponents] = /x/i.test(token) ? [token] : token.split("p");
  const value = valueOf(input, "ParseFloat", token, parseWholeFloat(mantissa, bits));
  if (exponents.length === 0) return value;
  const exponent = valueOf(input, "Atoi", token, parseSigned(exponents[0], 10, wordBits(input.host.target)));
  const scaled = ldexp(value, Number(exponent));
  return bits === 32 ? Math.fround(scaled) : scaled;
}

export function scanFloat(input: ScanInput, bits: 32 | 64): number {
  startOperand(input);
  return floatOfToken(input, floatToken(input), bits);
}

export function scanComplex(input: ScanInput, verb: GoString, partBits: 32 | 64): Complex {
  const expect = (characters: string): GoString => {
    const taken = input.takeIf(oneOf(characters));
    if (!taken) throw input.failure("syntax error scanning complex number");
    return taken;
  };
  expectVerb(input, verb, FLOAT_VERBS, "complex");
  startOperand(input);
  const isParenthesized = input.takeIf(oneOf("(")) !== "";
  const real = floatToken(input);
  const imaginary = expect("+-") + floatToken(input);
  expect("i");
  if (isParenthesized) expect(")");
  return new Complex(floatOfToken(input, real, partBits), floatOfToken(input, imaginary, partBits));
}

export const isHexadecimalDigit: (rune: number) => boolean = /* @__PURE__ */ oneOf(HEXADECIMAL);
