import { type NumberFormat, formatNamed, oneOf } from "./formats.ts";
import type { Quantity } from "./quantity.ts";
import { readEntry } from "./read-entry.ts";
import { type Entry, type Reading, type Refusal, refusal } from "./reading.ts";
import { quantityOf, store, type Stored } from "./storing.ts";
import { quantityText } from "./value-text.ts";

/** The bits under inspection, and where they came from. */
export interface Subject {
  readonly kind: "subject";
  readonly entry: Entry;
  readonly format: NumberFormat;
  readonly pattern: bigint;
  readonly stored: Quantity;
  /** Absent when the bits themselves were given. */
  readonly typed?: Omit<Stored, "pattern"> & { readonly quantity: Quantity };
}

export function subjectOf(entry: Entry, reading: Reading): Subject | Refusal {
  if (reading.kind === "refused") return reading;
  const format = formatNamed(entry.format);
  const holding = (pattern: bigint): Subject => ({
    kind: "subject",
    entry,
    format,
    pattern,
    stored: quantityOf(pattern, format),
  });
  if (reading.kind === "pattern") return holding(reading.pattern);

  const { quantity, computed } = reading;
  const outcome = store(quantity, format);
  if (!outcome) {
    const choice = { ...entry, label: "Show as float64", format: "float64" } as const;
    return refusal(`There is no ${quantityText(quantity)} in ${oneOf(format)}: only floats have it.`, choice);
  }
  const { pattern, ...typed } = outcome;
  return { ...holding(computed?.format === format.name ? computed.pattern : pattern), typed: { ...typed, quantity } };
}

/** For an entry that an author wrote. Throws unless it is a number or a pattern that the format can hold. */
export function plainSubject(entry: Entry): Subject {
  const reading = readEntry(entry);
  const subject = reading.kind === "expression" ? undefined : subjectOf(entry, reading);
  if (subject?.kind !== "subject") throw new RangeError(`“${entry.text}” is not a plain ${entry.format}`);
  return subject;
}
