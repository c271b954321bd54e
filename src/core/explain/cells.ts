import type { BitRun, ColumnRow, Tone } from "./view.ts";

/** A row of a picture from its cells, with neighbours of one tone joined. */
export function rowOf(
  label: string,
  cells: readonly BitRun[],
  more: Pick<ColumnRow, "value" | "ruled"> = {},
): ColumnRow {
  const runs: BitRun[] = [];
  for (const cell of cells) {
    const last = runs.at(-1);
    if (last?.tone === cell.tone) runs[runs.length - 1] = { text: last.text + cell.text, tone: cell.tone };
    else runs.push(cell);
  }
  return { label, runs, ...(more.value && { value: more.value }), ...(more.ruled && { ruled: true }) };
}

/** The text at the right of so many columns. */
export function padded(text: string, width: number, tone: Tone): BitRun[] {
  const room = width - text.length;
  return [...(room > 0 ? [{ text: " ".repeat(room), tone: "blank" } as const] : []), ...(text ? [{ text, tone }] : [])];
}
