import type { FormatName } from "./formats.ts";
import type { Quantity } from "./quantity.ts";

/** All that the reader has asked for. */
export interface Entry {
  readonly text: string;
  readonly format: FormatName;
}

export interface Choice extends Entry {
  readonly label: string;
}

/** How a text was read, or why it was not, with the other things that it could have meant. */
export interface Remark {
  readonly message: string;
  readonly choices: readonly Choice[];
}

export interface ValueReading {
  readonly kind: "value";
  readonly quantity: Quantity;
  /** The bits that Go computed. They keep what a quantity drops: a NaN's payload. */
  readonly computed?: { readonly format: FormatName; readonly pattern: bigint };
  readonly remark?: Remark;
}

export interface PatternReading {
  readonly kind: "pattern";
  readonly pattern: bigint;
  readonly remark?: Remark;
}

export interface Refusal {
  readonly kind: "refused";
  readonly remark: Remark;
}

export type Reading = ValueReading | PatternReading | Refusal;

export function remark(message: string, ...choices: readonly Choice[]): Remark {
  return { message, choices };
}

export function refusal(message: string, ...choices: readonly Choice[]): Refusal {
  return { kind: "refused", remark: { message, choices } };
}
