import type { JSX } from "preact";
import type { BitRun, Columns } from "../../core/index.ts";
import { withSuperscripts } from "./superscripts.tsx";
import "./tones.css";
import "./BitColumns.css";

/** Rows of bits lined up by place. On a narrow screen they wrap together, a group of columns at a time. */
export function BitColumns({
  rows,
  cut,
  point,
  group: size = 8,
  firstGroup = 0,
  inBytes = false,
}: Columns): JSX.Element {
  const cells = rows.map(({ runs }) =>
    runs.flatMap(({ text, tone }) => Array.from(text, (digit): BitRun => ({ text: digit, tone }))),
  );
  const width = cells[0].length;
  const starts = firstGroup > 0 ? [0] : [];
  for (let start = firstGroup; start < width; start += size) starts.push(start);
  // When rows wrap at the cut, it stays with the bits that are kept.
  const keptColumn = cut ? Math.max(cut.column - (cut.keepsRight ? 0 : 1), 0) : 0;
  const valueLength = Math.max(...rows.map(({ value = "" }) => value.length));
  const rowClass = (index: number): string => (rows[index].ruled ? "columns-row ruled" : "columns-row");

  // Every group carries the labels. Those of one line lie on top of each other, so each line shows them once.
  const labels = (
    <div class="columns-labels">
      {rows.map(({ label }, index) => (
        <div class={rowClass(index)}>{label}</div>
      ))}
    </div>
  );
  const style = {
    "--columns": width,
    "--gaps": inBytes ? starts.length : 0,
    "--label-length": Math.max(...rows.map(({ label }) => label.length)),
    "--value-length": valueLength && valueLength + 2,
  };
  return (
    <div class="bit-columns" role="img" aria-label={describe(rows)} style={style}>
      <div class={`columns-groups${inBytes ? " in-bytes" : ""}${cut ? " has-cut" : ""}`}>
        {starts.map((start, group) => {
          const end = starts.at(group + 1) ?? width;
          return (
            <div class="columns-group">
              {labels}
              <div class="columns-bits">
                {cells.map((row, index) => (
                  <div class={rowClass(index)}>
                    {row.slice(start, end).map(({ text, tone }, offset) => (
                      <span
                        class={`bit ${tone}${start + offset + 1 === point && tone !== "blank" ? " before-point" : ""}`}
                      >
                        {text}
                      </span>
                    ))}
                  </div>
                ))}
                {cut && keptColumn >= start && keptColumn < end && (
                  <span
                    class={`columns-cut${cut.keepsRight ? " keeps-right" : ""}${end - cut.column <= 2 ? " near-end" : ""}`}
                    style={{ "--at": cut.column - start }}
                  >
                    <span>{cut.label}</span>
                  </span>
                )}
              </div>
            </div>
          );
        })}
        {valueLength > 0 && (
          <div class="columns-group columns-values">
            {labels}
            {rows.map(({ value }, index) => (
              <div class={rowClass(index)}>
                <span>{withSuperscripts(value)}</span>
              </div>
            ))}
          </div>
        )}
      </div>
    </div>
  );
}

function describe(rows: Columns["rows"]): string {
  const runText = ({ text, tone }: BitRun): string => (tone === "lost" ? ` lost: ${text} ` : text.trim());
  return rows
    .map(({ label, runs, value }) => `${label}: ${runs.map(runText).join("")}${value ? `, ${value}` : ""}`)
    .join(". ");
}
