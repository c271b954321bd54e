import type { JSX } from "preact";
import type { CaseResult, CodeQuestion } from "../../learning/exercises/question.ts";
import { ColouredGo } from "./GoCode.tsx";

interface Props {
  readonly question: CodeQuestion;
  readonly results: readonly CaseResult[];
}

/** The visible cases, each once unless the machines are expected to differ. */
export function Cases({ question: { cases }, results }: Props): JSX.Element {
  const visible = cases.filter(({ isVisible }) => isVisible);
  const rows = visible.filter(
    (row) => row === visible.find((one) => one.call === row.call && one.expected === row.expected),
  );
  const further = new Set(cases.filter(({ isVisible }) => !isVisible).map(({ call }) => call)).size;
  const machines = [...new Set(cases.map(({ target }) => target))].join(", ");
  return (
    <table class="code-cases">
      <caption>
        Checked with these and {further} further inputs{machines !== "amd64" && `, on ${machines}`}.
      </caption>
      <thead>
        <tr>
          <th>Input</th>
          <th>Expected</th>
          {results.length > 0 && <th>Got</th>}
        </tr>
      </thead>
      <tbody>
        {rows.map((row) => {
          const own = results.filter(({ call, expected }) => call === row.call && expected === row.expected);
          const result = own.find(({ passed }) => !passed) ?? own.at(0);
          return (
            <tr>
              <td>
                <ColouredGo source={row.call} />
                {rows.some((other) => other !== row && other.call === row.call) && ` on ${row.target}`}
              </td>
              <td>
                <samp>{row.expected}</samp>
              </td>
              {results.length > 0 && (
                <td data-mark={result && (result.passed ? "right" : "wrong")}>
                  {result ? <samp class="with-mark">{result.actual}</samp> : "not run"}
                </td>
              )}
            </tr>
          );
        })}
      </tbody>
    </table>
  );
}
