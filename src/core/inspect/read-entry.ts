import { formatNamed, type NumberFormat } from "./formats.ts";
import { readDecimal, readFraction, readPower } from "./read-decimal.ts";
import { readBareBinary, readBareHexadecimal, readPattern, readPrefixed } from "./read-radix.ts";
import { type Entry, type Reading, refusal, remark } from "./reading.ts";

/** Room for the smallest binary128 written out in full, which takes 16,496 characters. */
const LONGEST_TEXT = 20_000;

/** Not a plain number, so it is for `evaluateExpression`. */
export interface Expression {
  readonly kind: "expression";
  readonly source: string;
}

/** Turns what word processors and other keyboards produce into ASCII. */
function plainText(text: string): string {
  return text
    .replace(/[⁰¹²³⁴-⁹⁻⁺]+/g, "^$&")
    .replace(/(?<=\d)[¼-¾⅐-⅞]/g, " $&")
    .normalize("NFKC")
    .replace(/\p{Cf}/gu, "")
    .replace(/[−\u2010-\u2015]/g, "-")
    .replace(/[⁄÷]/g, "/")
    .replaceAll("’", "'")
    .replace(/\s+/g, " ")
    .trim();
}

function readWord(text: string): Reading | undefined {
  const match = /^([+-]?)(inf|infinity|∞|nan)$/i.exec(text);
  if (!match) return undefined;
  return { kind: "value", quantity: { kind: /^n/i.test(match[2]) ? "nan" : "infinity", negative: match[1] === "-" } };
}

/** "0.1f", as C and Java write a float32. */
function readSuffixed(text: string, { name }: NumberFormat): Reading | undefined {
  const reading = /^[+-]?\d*\.\d*(e[+-]?\d+)?f$/i.test(text) ? readDecimal(text.slice(0, -1), name) : undefined;
  const choice = { label: "Show as float32", text: text.slice(0, -1), format: "float32" } as const;
  return reading && { ...reading, remark: remark("The f was left out: Go's numbers have no suffixes.", choice) };
}

function readUnfinished(text: string): Reading | undefined {
  if (/^[+-]?[.,]?$/.test(text)) return refusal("Type a number, a fraction, a bit pattern or a Go expression.");
  if (/^[+-]?([\d.,]+e|0x[\da-f.]+p)[+-]?$/i.test(text)) return refusal("The exponent has no digits yet.");
  return /^[+-]?[\d.]+ ?\/$/.test(text) ? refusal("The fraction has nothing below the line yet.") : undefined;
}

export function readEntry(entry: Entry): Reading | Expression {
  if (entry.text.length > LONGEST_TEXT) return refusal("That is more than 20,000 characters.");
  const format = formatNamed(entry.format);
  const text = plainText(entry.text);
  if (/^bits( |$)(?![:=])/i.test(text)) return readPattern(text.slice("bits".length), format);

  const decimal = readDecimal(text, format.name);
  return (
    readWord(text) ??
    readBareBinary(text, format) ??
    (decimal?.kind === "value" ? decimal : undefined) ??
    readPrefixed(text, format) ??
    readUnfinished(text) ??
    // Two pairs of decimal digits are more likely a slip than bytes.
    (/[a-f]|^\d\d( \d\d){3}/i.test(text) ? readBareHexadecimal(text, format) : undefined) ??
    decimal ??
    readFraction(text, format.name) ??
    readPower(text, format.name) ??
    readSuffixed(text, format) ?? { kind: "expression", source: entry.text.replaceAll("−", "-").trim() }
  );
}
