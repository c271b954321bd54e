import type { JSX } from "preact";
import type { Inspection } from "../../core/index.ts";
import { withSuperscripts } from "../bits/superscripts.tsx";
import "./field-tones.css";
import "./ValueSummary.css";

/** What the bits come to, by which formula, and what kind of value that is. */
export function ValueSummary({
  view: { value, trueDigits, anatomy, accuracy, format },
}: {
  readonly view: Inspection;
}): JSX.Element {
  return (
    <div class="value-summary">
      <div class="summary-line">
        <output aria-label={`Value as ${format}`}>
          <code>{value}</code>
        </output>
        {anatomy.formula.length > 0 && (
          <code class="summary-formula">
            {anatomy.formula.map(({ text, tone }) => (
              <span class={tone}>{withSuperscripts(text)}</span>
            ))}
            {trueDigits && (
              <>
                {" "}
                <span class="summary-digits">= {trueDigits}</span>
              </>
            )}
          </code>
        )}
      </div>
      <p>
        {accuracy.fate && accuracy.fate !== "exact" && <b class="lossy">{accuracy.fate}</b>} <b>{anatomy.className}</b>{" "}
        {withSuperscripts(anatomy.classSentence)}
      </p>
    </div>
  );
}
