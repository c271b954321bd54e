import Papa from "papaparse";

/** Excel splits at commas or semicolons by the computer's region. "plain" is for a program that imports the file. */
export type Dialect = "commas" | "semicolons" | "plain";

export type Cell = string | number;

/** Also after a separator, where a cell would start if the file were split at the wrong one. */
const FORMULA_START = /(^|[,;])(?=[\s"]*[=+\-@＝＋－＠])/g;
/** Text such as 007, 12E3, 3-1 or MAR1, which Excel would turn into another number or a date. */
const LOOKS_NUMERIC = /^(?:[\d.,(][\d.,:/()%\se+-]*|(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[\s-]?\d+)$/i;
const SURVIVES = /^(?:0|[1-9]\d{0,10}|\d{4}-\d\d-\d\d \d\d:\d\d)$/;

function guard(cell: Cell, dialect: Dialect): Cell {
  if (typeof cell === "number") return cell;
  const text = cell.replace(/\p{Cc}+/gu, " ").replace(FORMULA_START, "$1'");
  // A tab after it keeps it text and cannot be seen. The better-known ="007" is itself a formula.
  return dialect !== "plain" && LOOKS_NUMERIC.test(text) && !SURVIVES.test(text) ? `${text}\t` : text;
}

/** With the byte-order mark that makes Excel read UTF-8. */
export function writeCsv(rows: readonly (readonly Cell[])[], dialect: Dialect): string {
  const guarded = rows.map((row) => row.map((cell) => guard(cell, dialect)));
  const quotes = (cell: Cell): boolean => /[,;\t]/.test(String(cell));
  return `\ufeff${Papa.unparse(guarded, { delimiter: dialect === "semicolons" ? ";" : ",", quotes })}\r\n`;
}

/** Where the comma is the decimal mark, Excel expects semicolons. */
export function dialectFor(locale: string | undefined): Dialect {
  return (1.5).toLocaleString(locale).includes(",") ? "semicolons" : "commas";
}
