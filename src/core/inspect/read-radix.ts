import { counted } from "../explain/wording.ts";
import { bitLength, fraction } from "../number/fraction.ts";
import { allFormats, type NumberFormat, oneOf } from "./formats.ts";
import { finite } from "./quantity.ts";
import { type Choice, type Reading, refusal, remark } from "./reading.ts";
import { scaled } from "./scaled.ts";

const BITS_PER_DIGIT: Readonly<Record<string, number>> = { b: 1, o: 3, x: 4 };
const DIGITS: Readonly<Record<string, RegExp>> = { b: /^[01]+$/, o: /^[0-7]+$/, x: /^[\da-f]+$/i };
const DIGIT_RULES: Readonly<Record<string, string>> = {
  b: "After 0b come binary digits, 0 and 1.",
  o: "After 0o come octal digits, 0 to 7.",
  x: "After 0x come hexadecimal digits, 0 to 9 and A to F.",
};

/** Digits that could be either a whole number or the bits of a format. */
interface Digits {
  /** With a prefix and without separators. */
  readonly literal: string;
  readonly value: bigint;
  /** How many bits were written, leading zeros included. */
  readonly width: number;
}

function digitsIn(radix: string, digits: string): Digits {
  const literal = `0${radix}${digits}`;
  return { literal, value: BigInt(literal), width: digits.length * BITS_PER_DIGIT[radix] };
}

function withoutSeparators(text: string): string {
  return text.replace(/[ _']/g, "");
}

/** The float formats, other than this one, of which the digits would be a whole pattern. */
function floatsOfWidth({ literal, width }: Digits, current: NumberFormat): Choice[] {
  return allFormats()
    .filter(({ kind, bits, name }) => kind === "float" && bits === width && name !== current.name)
    .map(({ name }) => ({ label: `Read as ${name} bits`, text: `bits ${literal}`, format: name }));
}

/** What follows the word "bits". Digits without a prefix are binary if they can be. */
export function readPattern(text: string, format: NumberFormat): Reading {
  const [, prefix = "", written = ""] = /^(?:0([box]))?(.*)$/i.exec(withoutSeparators(text)) ?? [];
  const radix = prefix.toLowerCase() || (DIGITS.b.test(written) ? "b" : "x");
  if (!DIGITS[radix].test(written)) return refusal("Write the bits in hexadecimal or binary, as in “bits 0x3F”.");
  const digits = digitsIn(radix, written);
  if (bitLength(digits.value) > format.bits) {
    return refusal(
      `That is ${counted(bitLength(digits.value), "bit")}, and ${oneOf(format)} has ${format.bits}.`,
      ...floatsOfWidth(digits, format),
    );
  }
  const doubt = prefix
    ? undefined
    : remark(`The bits were read as ${radix === "b" ? "binary" : "hexadecimal"} digits.`);
  return { kind: "pattern", pattern: digits.value, remark: doubt };
}

/** Digits that fill the format exactly are its bits. Any others are a number. */
function patternOrValue(digits: Digits, format: NumberFormat): Reading {
  const { literal, value, width } = digits;
  const others = floatsOfWidth(digits, format);
  const isNegativeInteger = format.kind === "integer" && format.signed && bitLength(value) === format.bits;
  if (width === format.bits && (format.kind === "float" || isNegativeInteger)) {
    const asValue = { label: "Read as a whole number", text: `+${literal}`, format: format.name };
    const message = `Read as the ${format.bits} bits of ${oneOf(format)}.`;
    return { kind: "pattern", pattern: value, remark: remark(message, asValue, ...others) };
  }
  const couldBeBits = format.kind === "float" && bitLength(value) <= format.bits;
  const asBits = { label: `Read as ${format.name} bits`, text: `bits ${literal}`, format: format.name };
  const choices = [...others, ...(couldBeBits ? [asBits] : [])];
  const doubt = choices.length > 0 ? remark("Read as a whole number, not as a float's bits.", ...choices) : undefined;
  return { kind: "value", quantity: finite(fraction(value)), remark: doubt };
}

/** "0xFF", "-0b101", "0x1.8p-3", "0b0.011". Undefined for any other shape. */
export function readPrefixed(text: string, format: NumberFormat): Reading | undefined {
  const match = /^([+-]?)0([box])([\da-f]*)(?:\.([\da-f]*))?(?:p([+-]?\d+))?$/i.exec(withoutSeparators(text));
  if (!match) return undefined;
  const [, sign, prefix, units] = match;
  const [radix, places, exponent] = [prefix.toLowerCase(), match.at(4), match.at(5)];
  const written = units + (places ?? "");
  if (!DIGITS[radix].test(written)) return refusal(DIGIT_RULES[radix]);
  const digits = digitsIn(radix, written);
  if (!sign && places === undefined && exponent === undefined && radix !== "o") return patternOrValue(digits, format);
  const scale = Number(exponent ?? 0) - (places ?? "").length * BITS_PER_DIGIT[radix];
  return { kind: "value", quantity: scaled(sign === "-", digits.value, 2, scale) };
}

/** "0 0111 100": zeros and ones without a prefix, as many as some format has bits. */
export function readBareBinary(text: string, format: NumberFormat): Reading | undefined {
  const written = withoutSeparators(text);
  const isGroupedInThrees = /^\d{1,3}([ _']\d{3})+$/.test(text);
  if (!DIGITS.b.test(written) || isGroupedInThrees) return undefined;
  const digits = digitsIn("b", written);
  if (digits.width === format.bits) {
    const asDecimal = { label: "Read as decimal", text: `+${written}`, format: format.name };
    const message = `Read as the ${format.bits} bits of ${oneOf(format)}.`;
    return { kind: "pattern", pattern: digits.value, remark: remark(message, asDecimal) };
  }
  const others = floatsOfWidth(digits, format);
  if (others.length === 0 || /^10*$/.test(text)) return undefined;
  const asBinary = { label: "Read as binary", text: `+${digits.literal}`, format: format.name };
  const doubt = remark("Read as decimal, though it looks like bits.", asBinary, ...others);
  return { kind: "value", quantity: finite(fraction(BigInt(written))), remark: doubt };
}

/** "3F F0 00 00", "DEADBEEF": whole bytes in hexadecimal without a prefix. */
export function readBareHexadecimal(text: string, format: NumberFormat): Reading | undefined {
  if (!/^[\da-f]{2}( ?[\da-f]{2})*$/i.test(text)) return undefined;
  const reading = patternOrValue(digitsIn("x", withoutSeparators(text)), format);
  const message = `The digits are hexadecimal. ${reading.remark?.message ?? ""}`.trim();
  return { ...reading, remark: remark(message, ...(reading.remark?.choices ?? [])) };
}
