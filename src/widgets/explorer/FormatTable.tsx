import type { JSX } from "preact";
import type { Conversion, Entry, FormatName } from "../../core/index.ts";
import "./FormatTable.css";

interface Props {
  readonly label: string;
  readonly rows: readonly Conversion[];
  readonly current?: FormatName;
  readonly onChoose: (entry: Entry) => void;
}

/** A value in each of several formats. Choosing a row goes there. */
export function FormatTable({ label, rows, current, onChoose }: Props): JSX.Element {
  return (
    <table class="format-table" aria-label={label}>
      <tbody>
        {rows.map(({ format, text, fate, entry }) => (
          <tr aria-current={format === current || undefined}>
            <th scope="row">
              <button type="button" class="link-button" onClick={() => onChoose(entry)}>
                <code>{format}</code>
              </button>
            </th>
            <td>
              <code>{text}</code>
            </td>
            <td class={fate === "exact" ? "format-fate" : "format-fate lossy"}>{fate}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}
