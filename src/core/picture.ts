// Pictures hold no bigints, so that they survive JSON. They are complete: a widget only draws them.

/** What part a bit plays. "kept" is also the colour of a float's fraction. */
export type Tone =
  | "blank"
  | "kept"
  /** Padding that says nothing, such as leading zeros. */
  | "quiet"
  | "sign"
  | "exponent"
  | "lost"
  /** Supplied by a shift or a widening. */
  | "filled"
  | "changed"
  /** The block that an endless expansion repeats. */
  | "repeating"
  | "carry";

/** One character a column: a digit, a space, or "…" for columns left out. */
export interface BitRun {
  readonly text: string;
  readonly tone: Tone;
}

export interface ColumnRow {
  readonly label: string;
  readonly runs: readonly BitRun[];
  /** The row in decimal. */
  readonly value?: string;
  /** A line above it, as over the answer to a sum. */
  readonly ruled?: boolean;
}

/** Rows of equal length, lined up by place value. Columns count from 0 at the left. */
export interface Columns {
  readonly rows: readonly ColumnRow[];
  /** The edge of what the type can hold, to the left of this column. */
  readonly cut?: { readonly column: number; readonly label: string; readonly keepsRight?: boolean };
  /** The binary point lies to the left of this column. */
  readonly point?: number;
  /** Rows wrap in groups of this many columns, or else of eight. */
  readonly group?: number;
  /** This many columns come before the first whole group. */
  readonly firstGroup?: number;
  /** The groups are real units, such as bytes, and worth setting apart. */
  readonly inBytes?: boolean;
}

export interface LineMark {
  /** From 0 at the left end to 1 at the right. */
  readonly at: number;
  readonly role: "neighbour" | "stored" | "exact" | "ideal";
  readonly label: string;
  readonly detail?: string;
}

export interface Line {
  readonly marks: readonly LineMark[];
  readonly arrow?: { readonly from: number; readonly to: number; readonly label: string };
  /** The places of further values, which get no label. */
  readonly ticks?: readonly number[];
}

export type BitLayout =
  | { readonly kind: "float"; readonly bits: 32 | 64 }
  | { readonly kind: "integer"; readonly bits: number; readonly signed: boolean };

export interface StoredValue {
  /** Most significant first. */
  readonly bits: string;
  readonly layout: BitLayout;
  /** How many of the last bits rounding changed. */
  readonly roundedBits?: number;
}

export interface DigitRow {
  readonly label: string;
  readonly same: string;
  /** From the first digit at which the rows part. */
  readonly different: string;
  /** Such as "× 10⁻³²⁴". */
  readonly scale?: string;
}

export interface ValueRow {
  readonly label: string;
  readonly typeName: string;
  readonly text: string;
}

export type Picture = { readonly heading: string; readonly caption?: string } & (
  | ({ readonly kind: "columns" } & Columns)
  | ({ readonly kind: "line" } & Line)
  | ({ readonly kind: "stored" } & StoredValue)
  | { readonly kind: "digits"; readonly rows: readonly DigitRow[] }
  | { readonly kind: "values"; readonly rows: readonly ValueRow[] }
);

export interface Explanation {
  /** Follows the subject in the title: "rounds up". */
  readonly verdict: string;
  readonly sentence: string;
  /** The most telling first. */
  readonly pictures: readonly Picture[];
}
