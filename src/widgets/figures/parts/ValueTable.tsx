import type { ComponentChildren, JSX } from "preact";
import "./ValueTable.css";

type Mark = "lost" | "good" | "current" | "quiet";

interface Column {
  readonly heading: ComponentChildren;
  /** Code at the left unless given. Numbers go at the right, and text is in the font of the prose. */
  readonly kind?: "code" | "number" | "text";
}

interface ValueTableProps {
  readonly label: string;
  readonly columns: readonly (string | Column)[];
  /** The first cell of each row is its heading. */
  readonly rows: readonly (readonly ComponentChildren[])[];
  readonly markRow?: (row: number) => Mark | false | undefined;
  readonly markCell?: (row: number, column: number) => Mark | false | undefined;
  /** In a narrow figure each row becomes a block of labelled lines. For values too long to sit side by side. */
  readonly stacks?: boolean;
  /** What a screen reader says for a mark, if not "wrong" and "right". */
  readonly markNames?: Partial<Record<Mark, string>>;
}

const SIGNS: Partial<Record<Mark, string>> = { lost: "✗", good: "✓" };

export function ValueTable(props: ValueTableProps): JSX.Element {
  const { label, rows, markRow, markCell, stacks } = props;
  const names = { lost: "wrong", good: "right", current: "", quiet: "", ...props.markNames };
  const columns = props.columns.map((column): Column => (typeof column === "string" ? { heading: column } : column));
  const sign = (mark: Mark | false | undefined): ComponentChildren =>
    mark &&
    SIGNS[mark] && <span class="value-table-sign" role="img" aria-label={names[mark]} data-sign={SIGNS[mark]} />;

  function cell(content: ComponentChildren, row: number, column: number): JSX.Element {
    const { heading, kind } = columns[column];
    const mark = markCell?.(row, column) || undefined;
    const Cell = column === 0 ? "th" : "td";
    return (
      <Cell scope={column === 0 ? "row" : undefined} data-kind={kind} data-mark={mark}>
        {stacks && column > 0 && (
          <span class="value-table-label" aria-hidden="true">
            {heading}
          </span>
        )}
        <span>
          {sign(mark ?? (column === 0 && markRow?.(row)))}
          {content}
        </span>
      </Cell>
    );
  }

  return (
    <table class={stacks ? "value-table stacks" : "value-table"} aria-label={label}>
      <thead>
        <tr>
          {columns.map(({ heading, kind }) => (
            <th scope="col" data-kind={kind}>
              {heading}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map((cells, row) => (
          <tr data-mark={markRow?.(row) || undefined} aria-current={markRow?.(row) === "current" || undefined}>
            {cells.map((content, column) => cell(content, row, column))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
