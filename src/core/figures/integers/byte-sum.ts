import type { BitRun, ColumnRow, Columns } from "../../explain/view.ts";
import { wrap } from "../../number/integer.ts";
import { storedBits } from "./readings.ts";

export interface ByteSum {
  readonly a: number;
  readonly b: number;
  readonly exact: number;
  readonly stored: number;
  readonly carriesOut: boolean;
  readonly columns: Columns;
}

export function asByte(value: number, signed: boolean): number {
  return Number(wrap(BigInt(value), { bits: 8, signed }));
}

/** Adds the low bytes of two numbers, as int8 or uint8 values. */
export function byteSum(first: number, second: number, signed: boolean): ByteSum {
  const [a, b, stored] = [first, second, first + second].map((value) => asByte(value, signed));
  const [left, right] = [asByte(a, false), asByte(b, false)];
  // A column's sum differs from the XOR of its two digits exactly where a carry came in.
  const carries = storedBits((left + right) ^ left ^ right, 9);
  const carriesOut = carries.startsWith("1");
  const blank: BitRun = { text: " ", tone: "blank" };

  function row(label: string, value: number, outside: BitRun): ColumnRow {
    const bits = storedBits(value, 8);
    const top: BitRun = { text: bits[0], tone: signed ? "sign" : "kept" };
    return { label, runs: [outside, top, { text: bits.slice(1), tone: "kept" }], value: String(value) };
  }

  const rows: ColumnRow[] = [
    { label: "carry", runs: [{ text: carries.replaceAll("0", " "), tone: "carry" }] },
    row("a", a, blank),
    row("+ b", b, blank),
    { ...row("sum", stored, carriesOut ? { text: "1", tone: "lost" } : blank), ruled: true },
  ];
  const cut = { column: 1, label: "8 bits", keepsRight: true };
  return { a, b, exact: a + b, stored, carriesOut, columns: { rows, cut, firstGroup: 1 } };
}
