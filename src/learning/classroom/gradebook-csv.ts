import { type Column, type Gradebook, isScored, resultOf, type Row } from "./gradebook.ts";
import type { Grades, Mark } from "./marks.ts";
import { type Cell, type Dialect, writeCsv } from "./spreadsheet.ts";

const HEADINGS = ["Name", "ID", "Email", "Section", "Status", "Score", "Out of", "Percent"];
const LAST_HEADINGS = ["Handed in as", "Made at", "Source", "Notes"];
const CELLS: Readonly<Record<Mark, Cell>> = {
  right: 1,
  wrong: 0,
  blank: "",
  ungraded: "ungraded",
  waiting: "ungraded",
};

function headingOf(column: Column): string {
  const flags = [column.change && `${column.change} since assigned`, !isScored(column) && "not scored"].filter(Boolean);
  return `Q${column.number} ${column.id}${flags.length > 0 ? ` (${flags.join(" and ")})` : ""}`;
}

/** In the teacher's time zone, in the one form that spreadsheets read alike everywhere. */
export function timeText(milliseconds: number): string {
  const local = new Date(milliseconds - new Date(milliseconds).getTimezoneOffset() * 60_000);
  return local.toISOString().slice(0, 16).replace("T", " ");
}

function identity({ student: { enrolled, label } }: Row, { assignment: { identifier } }: Gradebook): Cell[] {
  if (enrolled) return [enrolled.name, enrolled.ids[0] ?? "", enrolled.email, enrolled.section];
  return ["name", "id", "email", "section"].map((field) => (field === identifier ? label : ""));
}

function work(row: Row, { columns }: Gradebook, grades: Grades): Cell[] {
  const outOf = columns.filter(isScored).length;
  if (!row.counted) return ["missing", "", outOf, "", ...[...columns, ...LAST_HEADINGS].map(() => "")];
  const { marks, score, notes } = resultOf(row, columns, grades);
  const isPartial = marks.some((mark, index) => CELLS[mark] === "ungraded" && isScored(columns[index]));
  const { source, handIn } = row.counted;
  return [
    isPartial ? "partly graded" : "graded",
    score,
    outOf,
    outOf > 0 ? Math.round((100 * score) / outOf) : "",
    ...marks.map((mark) => CELLS[mark]),
    handIn.student,
    timeText(handIn.madeAt),
    source,
    notes.join(". "),
  ];
}

export function gradebookCsv(gradebook: Gradebook, grades: Grades, dialect: Dialect): string {
  const header = [...HEADINGS, ...gradebook.columns.map(headingOf), ...LAST_HEADINGS];
  const rows = gradebook.rows.map((row) => [...identity(row, gradebook), ...work(row, gradebook, grades)]);
  return writeCsv([header, ...rows], dialect);
}
