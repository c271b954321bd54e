import type { JSX } from "preact";
import type { Accuracy } from "../../core/index.ts";
import { DecimalDigits } from "../bits/DecimalDigits.tsx";
import { Panel } from "./Panel.tsx";
import "./AccuracyPanel.css";

const HEADINGS: Record<NonNullable<Accuracy["fate"]>, string> = {
  exact: "Stored exactly",
  "rounded up": "Rounded up",
  "rounded down": "Rounded down",
  overflows: "Overflowed",
  underflows: "Underflowed",
  truncated: "Truncated",
  wraps: "Wrapped round",
};

export function AccuracyPanel({ fate, sentence, digits, errors }: Accuracy): JSX.Element {
  return (
    <Panel heading={fate ? HEADINGS[fate] : "Every digit"} caption={sentence}>
      {digits.length > 0 && <DecimalDigits rows={digits} />}
      {errors.length > 0 && (
        <dl class="error-facts">
          {errors.map(({ label, text }) => (
            <div>
              <dt>{label}</dt>
              <dd>{text}</dd>
            </div>
          ))}
        </dl>
      )}
    </Panel>
  );
}
