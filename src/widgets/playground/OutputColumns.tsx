import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { compareLines } from "./differing-lines.ts";
import { withCommas } from "../with-commas.ts";
import "./OutputColumns.css";

interface Props {
  readonly headings: readonly string[];
  readonly outputs: readonly string[];
}

/** Outputs side by side where there is room, with the lines on which they differ marked. */
export function OutputColumns({ headings, outputs }: Props): JSX.Element {
  const { columns, lineCount } = useMemo(() => compareLines(outputs), [...outputs]);
  const [first] = columns;
  return (
    <>
      <div class="output-columns">
        {columns.map((lines, at) => (
          <div>
            <span class="state-heading">{headings[at]}</span>
            <pre tabIndex={0} role="group" aria-label={`Output: ${headings[at]}`}>
              {lineCount === 0 && <i>nothing</i>}
              {lines.map(({ text, differs }) =>
                differs ? <mark>{text ?? <i>no such line</i>}</mark> : <samp>{text}</samp>,
              )}
            </pre>
          </div>
        ))}
      </div>
      {first.length < lineCount && (
        <p class="insight-aside">
          Lines {withCommas(first[0].number)} to {withCommas(first[first.length - 1].number)} of {withCommas(lineCount)}{" "}
          are shown.
        </p>
      )}
    </>
  );
}
