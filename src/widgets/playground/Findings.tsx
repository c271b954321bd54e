import type { JSX } from "preact";
import type { Explanation } from "../../core/index.ts";
import { counted } from "../counted.ts";
import { FindingCard, type FindingActions } from "./FindingCard.tsx";
import "./Findings.css";

interface Props extends FindingActions {
  readonly explanation: Explanation;
  /** The run took no step, as when only a function was pasted. */
  readonly isIdle: boolean;
}

/** What to say when there is no cause. Only a run that was analysed to its end earns an all-clear. */
function verdictOf({ result: { outcome }, cutOff }: Explanation, isIdle: boolean): JSX.Element {
  if (outcome.kind === "compile-error") {
    return <p class="insight-aside">The numbers can be checked once the program runs.</p>;
  }
  if (outcome.kind === "unsupported") {
    return (
      <p>
        This site cannot run all of that program. Keep only the lines that work out the number, give them the values
        that go wrong, and print the result. They need no <code>func main</code> and no imports.
      </p>
    );
  }
  if (outcome.kind !== "ran") {
    return <p class="insight-aside">The program does not reach its end. No cause was found in the part that ran.</p>;
  }
  if (isIdle) {
    return (
      <p>
        Nothing has run, so nothing was checked. If you pasted a function, add a line under it that calls it with the
        values that go wrong, inside <code>fmt.Println(…)</code>.
      </p>
    );
  }
  if (cutOff) return <p class="insight-aside">No cause was found in the part of the run that could be checked.</p>;
  return (
    <p class="all-clear">
      <strong>No cause found.</strong> Nothing was seen to round, wrap or drop in a way that changes the result.
    </p>
  );
}

export function Findings({ explanation, isIdle, ...actions }: Props): JSX.Element {
  const { findings, cutOff } = explanation;
  const causes = findings.filter(({ severity }) => severity === "cause");
  const notes = findings.filter(({ severity }) => severity === "note");
  return (
    <>
      {causes.length === 0 ? (
        verdictOf(explanation, isIdle)
      ) : (
        <ol class="findings" aria-label="Causes">
          {causes.map((finding) => (
            <FindingCard finding={finding} {...actions} />
          ))}
        </ol>
      )}
      {cutOff && <p class="insight-aside cut-off">{cutOff.message}</p>}
      {notes.length > 0 && (
        <details class="finding-notes">
          <summary>{counted(notes.length, "note")}</summary>
          <ol class="findings">
            {notes.map((finding) => (
              <FindingCard finding={finding} {...actions} />
            ))}
          </ol>
        </details>
      )}
    </>
  );
}
