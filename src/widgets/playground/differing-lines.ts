export interface ComparedLine {
  /** From 1. */
  readonly number: number;
  /** Absent where this output has ended and another goes on. */
  readonly text: string | undefined;
  readonly differs: boolean;
}

interface Comparison {
  readonly columns: readonly (readonly ComparedLine[])[];
  readonly lineCount: number;
}

const MOST_LINES = 200;
const LINES_BEFORE = 3;

/** Compares outputs line by line. Long ones are cut to a stretch that holds the first difference. */
export function compareLines(outputs: readonly string[]): Comparison {
  const all = outputs.map((output) => (output === "" ? [] : output.replace(/\n$/, "").split("\n")));
  const lineCount = Math.max(...all.map(({ length }) => length));
  const differences = Array.from({ length: lineCount }, (_, at) => all.some((lines) => lines[at] !== all[0][at]));
  const from = lineCount > MOST_LINES ? Math.max(differences.indexOf(true) - LINES_BEFORE, 0) : 0;
  const shown = differences.slice(from, from + MOST_LINES);
  const columns = all.map((lines) =>
    shown.map((differs, at) => ({ number: from + at + 1, text: lines.at(from + at), differs })),
  );
  return { columns, lineCount };
}
