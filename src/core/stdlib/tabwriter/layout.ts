import type { Host } from "../../run/library.ts";
import { type GoString, runesOf } from "../../syntax/utf8.ts";

export const FLAGS = { AlignRight: 4, DiscardEmptyColumns: 8, TabIndent: 16, Debug: 32 } as const;

export interface Style {
  readonly leastWidth: number;
  readonly tabWidth: number;
  readonly padding: number;
  readonly filler: GoString;
  readonly flags: number;
}

/** Text that a tab ends. */
interface Cell {
  readonly text: GoString;
  readonly width: number;
  /** Empty, and ended by a vertical tab. */
  readonly isDiscardable: boolean;
  /** Shared by the cells of adjacent lines in the same position. */
  readonly column: Cell[];
}

interface Row {
  readonly cells: readonly Cell[];
  /** What follows the last tab, which belongs to no column. */
  readonly rest: GoString;
}

function rowsOf(lines: readonly GoString[]): Row[] {
  let above: readonly Cell[] = [];
  return lines.map((line) => {
    const pieces = line.split(/(?<=[\t\v])/);
    const rest = /[\t\v]$/.test(line) ? "" : (pieces.pop() ?? "");
    const cells = pieces.map((piece, at): Cell => {
      const text = piece.slice(0, -1);
      return { text, width: runesOf(text).length, isDiscardable: piece === "\v", column: above[at]?.column ?? [] };
    });
    for (const cell of cells) cell.column.push(cell);
    above = cells;
    return { cells, rest };
  });
}

function widthOf(column: readonly Cell[], { leastWidth, padding, flags }: Style): number {
  if (flags & FLAGS.DiscardEmptyColumns && column.every((cell) => cell.isDiscardable)) return 0;
  return column.reduce((widest, cell) => Math.max(widest, cell.width + padding), leastWidth);
}

/** Lines up the cells of some lines, the last of which has no line break. */
export function layOut(host: Host, text: GoString, style: Style): GoString {
  const { tabWidth, filler, flags } = style;
  const rows = rowsOf(text.split("\n"));
  // A final tab with nothing after it ends the text, not a cell of a column.
  const { cells, rest } = rows[rows.length - 1];
  const final = rest === "" ? cells.at(-1) : undefined;
  if (final) {
    final.column.pop();
    rows[rows.length - 1] = { cells: cells.slice(0, -1), rest: final.text };
  }

  const widths = new Map<readonly Cell[], number>();
  function padded({ text: content, width, column }: Cell, isIndent: boolean): GoString {
    const goal = widths.get(column) ?? widthOf(column, style);
    widths.set(column, goal);
    const usesTabs = filler === "\t" || isIndent;
    const tabs = tabWidth && Math.ceil(goal / tabWidth) - Math.floor(width / tabWidth);
    const count = usesTabs ? tabs : goal - width;
    host.allocate(count);
    const gap = (usesTabs ? "\t" : filler).repeat(count);
    return flags & FLAGS.AlignRight && filler !== "\t" ? gap + content : content + gap;
  }

  function lineOf(row: Row): GoString {
    let isIndent = (flags & FLAGS.TabIndent) !== 0;
    const parts = row.cells.map((cell) => padded(cell, (isIndent &&= cell.text === "")));
    return [...parts, row.rest].join(flags & FLAGS.Debug ? "|" : "");
  }
  return rows.map(lineOf).join("\n");
}
