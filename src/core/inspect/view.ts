import type { BitField } from "../explain/read-bits.ts";
import type { BitRun, DigitRow } from "../explain/view.ts";
import type { FormatName } from "./formats.ts";
import type { Choice, Entry } from "./reading.ts";
import type { Fate } from "./storing.ts";

// Like the stepper's views, these hold no bigints and are complete. Whatever can be chosen comes with its entry.

export interface FieldView extends BitField {
  /** The field's bits as a whole number. */
  readonly stored: string;
  /** How that becomes its part of the value: "1019 − 1023 = −4". */
  readonly working: string;
  /** The pattern with this field one less and one more, where it has room. */
  readonly less?: Entry;
  readonly more?: Entry;
}

/** What the bits are and why. */
export interface Anatomy {
  /** "subnormal", "quiet NaN". */
  readonly className: string;
  readonly classSentence: string;
  readonly fields: readonly FieldView[];
  /** Empty where the value is not computed from the fields. */
  readonly formula: readonly BitRun[];
  /** What each bit does, the most significant first. */
  readonly bitRoles: readonly string[];
}

export interface Fact {
  readonly label: string;
  readonly text: string;
}

/** The stored value against the typed one. */
export interface Accuracy {
  /** Absent when bits were given, so that there is nothing to compare with. */
  readonly fate?: Fate;
  readonly sentence: string;
  readonly digits: readonly DigitRow[];
  readonly errors: readonly Fact[];
}

export interface Neighbour {
  readonly text: string;
  readonly gap?: string;
  readonly entry: Entry;
}

export interface Conversion {
  readonly format: FormatName;
  readonly text: string;
  /** Absent for a NaN, and where the format cannot hold the value at all. */
  readonly fate?: Fate;
  readonly entry: Entry;
}

export interface GoCode {
  readonly caption: string;
  readonly statements: readonly Fact[];
  readonly program: string;
}

export interface Inspection {
  readonly format: FormatName;
  readonly formatSentence: string;
  /** The most significant first. */
  readonly bits: string;
  readonly hexadecimal: string;
  /** The shortest text that reads back as these bits. */
  readonly value: string;
  /** The first digits of a finite float, which `value` may hide. */
  readonly trueDigits?: string;
  readonly anatomy: Anatomy;
  readonly accuracy: Accuracy;
  readonly previous?: Neighbour;
  readonly next?: Neighbour;
  readonly bytes: { readonly bigEndian: readonly string[]; readonly littleEndian: readonly string[] };
  /** The same bits in the other formats of this width. */
  readonly sameBits: readonly Conversion[];
  /** The same value in every format, this one included. */
  readonly conversions: readonly Conversion[];
  readonly landmarks: readonly Choice[];
  readonly go: GoCode;
}
