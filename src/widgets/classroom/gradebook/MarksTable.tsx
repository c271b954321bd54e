import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { type Column, type Gradebook, isScored, type Result, type Row } from "../../../learning/classroom/gradebook.ts";
import type { Mark } from "../../../learning/classroom/marks.ts";
import { MARK_NAMES } from "./mark-names.ts";
import "./MarksTable.css";

interface Props {
  readonly gradebook: Gradebook;
  readonly results: readonly Result[];
  readonly onOpen: (studentKey: string) => void;
}

interface RowProps extends Pick<Props, "onOpen"> {
  readonly row: Row;
  readonly result: Result;
  readonly columns: readonly Column[];
  readonly hasSections: boolean;
}

const SIGNS: Readonly<Record<Mark, string>> = { right: "✓", wrong: "✗", blank: "–", ungraded: "?", waiting: "…" };
const EXPLAINED: readonly Mark[] = ["right", "wrong", "blank", "ungraded"];

function drawRow({ row: { student, counted }, result, columns, hasSections, onOpen }: RowProps): JSX.Element {
  const id = student.enrolled?.ids.at(0);
  return (
    <tr>
      <th scope="row">
        {counted ? (
          <button type="button" class="link-button" onClick={() => onOpen(student.key)}>
            {student.label}
          </button>
        ) : (
          student.label
        )}
        {id && id !== student.label && <small> {id}</small>}
      </th>
      {hasSections && <td>{student.enrolled?.section}</td>}
      {counted ? (
        <td class="marks-score">{result.marks.includes("waiting") ? "…" : result.score}</td>
      ) : (
        <td class="marks-missing" colSpan={columns.length + 1}>
          Missing
        </td>
      )}
      {result.marks.map((mark) => (
        <td class="marks-mark" data-result={mark} aria-label={MARK_NAMES[mark]}>
          {SIGNS[mark]}
        </td>
      ))}
      <td class="marks-notes">{result.notes.join(". ")}</td>
    </tr>
  );
}

/** Grading redraws the table again and again, and changes few of its hundreds of rows each time. */
function StudentRow(props: RowProps): JSX.Element {
  return useMemo(() => drawRow(props), [props.row, props.hasSections, props.result.marks.join()]);
}

function shareRight(results: readonly Result[], index: number): string {
  const marks = results.flatMap(({ marks }) => marks.at(index) ?? []).filter((mark) => mark !== "ungraded");
  if (marks.length === 0 || marks.includes("waiting")) return "";
  return `${Math.round((100 * marks.filter((mark) => mark === "right").length) / marks.length)}%`;
}

export function MarksTable({ gradebook: { columns, rows }, results, onOpen }: Props): JSX.Element {
  const hasSections = rows.some(({ student }) => student.enrolled?.section);
  return (
    <>
      <div class="marks-table" role="region" aria-label="Marks by student and question" tabIndex={0}>
        <table>
          <thead>
            <tr>
              <th scope="col">Student</th>
              {hasSections && <th scope="col">Section</th>}
              <th scope="col" class="marks-score">
                Score <small>of {columns.filter(isScored).length}</small>
              </th>
              {columns.map((column) => (
                <th scope="col" class="marks-mark" title={column.id}>
                  Q{column.number} <small>{isScored(column) ? column.change : "not scored"}</small>
                </th>
              ))}
              <th scope="col">Notes</th>
            </tr>
          </thead>
          <tbody>
            {rows.map((row, index) => (
              <StudentRow key={row.student.key} result={results[index]} {...{ row, columns, hasSections, onOpen }} />
            ))}
          </tbody>
          <tfoot>
            <tr>
              <th scope="row">Right</th>
              <td colSpan={hasSections ? 2 : 1} />
              {columns.map((_, index) => (
                <td class="marks-mark">{shareRight(results, index)}</td>
              ))}
              <td />
            </tr>
          </tfoot>
        </table>
      </div>
      <p class="class-quiet marks-key">
        {EXPLAINED.map((mark) => `${SIGNS[mark]}\u00a0${MARK_NAMES[mark].toLowerCase()}`).join(" · ")}. Choose a name to
        see that student’s work.
      </p>
    </>
  );
}
