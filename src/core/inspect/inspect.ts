import { integerRange } from "../number/integer.ts";
import { accuracyOf } from "./accuracy.ts";
import { floatAnatomy } from "./float-anatomy.ts";
import { allFormats, bytesOf, type FormatName, formatNamed, hexadecimalDigits, type NumberFormat } from "./formats.ts";
import { goCodeOf } from "./go-code.ts";
import { integerAnatomy } from "./integer-anatomy.ts";
import { landmarksOf } from "./landmarks.ts";
import { neighbourOf } from "./neighbours.ts";
import { readEntry } from "./read-entry.ts";
import type { Entry } from "./reading.ts";
import { quantityOf, store } from "./storing.ts";
import type { Subject } from "./subject.ts";
import { losslessText, patternEntry, quantityText, shortestText } from "./value-text.ts";
import type { Conversion, Inspection } from "./view.ts";

/** 128 bits, with separators. */
const LONGEST_PATTERN = 260;

function formatSentence(format: NumberFormat): string {
  if (format.kind === "float") return `${format.origin}.`;
  const { min, max } = integerRange(format);
  return `Whole numbers from ${min} to ${max}.`;
}

/** The text is kept unless the format would read it as bits. */
function valueEntry({ entry, typed, stored }: Subject, { name }: NumberFormat): Entry {
  const same = { text: entry.text, format: name };
  const couldBeBits = entry.text.length <= LONGEST_PATTERN && readEntry(same).kind === "pattern";
  return typed && !couldBeBits ? same : { text: losslessText(typed?.quantity ?? stored), format: name };
}

/** Enough to see where the stored value parts from the typed one. */
function tellingDigits({ kind, bits }: NumberFormat): number {
  return kind === "integer" ? 20 : bits > 64 ? 38 : 19;
}

function conversionsOf(subject: Subject): Conversion[] {
  const { typed, stored } = subject;
  return allFormats().map((format) => {
    const outcome = store(typed?.quantity ?? stored, format);
    return {
      format: format.name,
      text: outcome ? quantityText(quantityOf(outcome.pattern, format), tellingDigits(format)) : "none",
      fate: stored.kind === "nan" ? undefined : outcome?.fate,
      entry: valueEntry(subject, format),
    };
  });
}

function sameBitsOf({ pattern, format: own }: Subject): Conversion[] {
  return allFormats()
    .filter(({ bits, name }) => bits === own.bits && name !== own.name)
    .map((format) => ({
      format: format.name,
      text: shortestText(pattern, format),
      entry: patternEntry(pattern, format),
    }));
}

export function inspect(subject: Subject): Inspection {
  const { pattern, format, stored } = subject;
  const isFiniteFloat = format.kind === "float" && stored.kind === "finite";
  const bytes = bytesOf(pattern, format);
  return {
    format: format.name,
    formatSentence: formatSentence(format),
    bits: pattern.toString(2).padStart(format.bits, "0"),
    hexadecimal: `0x${hexadecimalDigits(pattern, format.bits)}`,
    value: shortestText(pattern, format),
    trueDigits: isFiniteFloat ? quantityText(stored, tellingDigits(format)) : undefined,
    anatomy: format.kind === "float" ? floatAnatomy(pattern, format) : integerAnatomy(pattern, format),
    accuracy: accuracyOf(subject),
    previous: neighbourOf(subject, -1n),
    next: neighbourOf(subject, 1n),
    bytes: { bigEndian: bytes, littleEndian: bytes.toReversed() },
    sameBits: sameBitsOf(subject),
    conversions: conversionsOf(subject),
    landmarks: landmarksOf(format),
    go: goCodeOf(subject),
  };
}

/** For a row of bits, the most significant first. */
export function entryOfBits(bits: string, format: FormatName): Entry {
  return patternEntry(BigInt(`0b${bits}`), formatNamed(format));
}
