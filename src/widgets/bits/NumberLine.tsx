import type { JSX } from "preact";
import type { Line } from "../../core/index.ts";
import "./NumberLine.css";

const ROLE_NAMES = { neighbour: "Neighbour", stored: "Chosen", exact: "Before rounding", ideal: "On paper" };

function percent(share: number): string {
  return `${(share * 100).toFixed(2)}%`;
}

/** A value between two neighbours, and the move to the one that is kept. */
export function NumberLine({ marks, arrow, ticks }: Line): JSX.Element {
  const description = marks
    .toSorted((a, b) => a.at - b.at)
    .map(({ role, label }) => `${ROLE_NAMES[role]}: ${label}`)
    .join(". ");
  const direction = arrow && arrow.to < arrow.from ? "leftward" : "rightward";
  const hasIdeal = marks.some(({ role }) => role === "ideal");
  return (
    <div
      class={`number-line ${direction}${hasIdeal ? " has-ideal" : ""}`}
      role="img"
      aria-label={`A number line, from the left. ${description}`}
    >
      {ticks?.map((at) => (
        <div class="line-tick" style={{ left: percent(at) }} />
      ))}
      {arrow && (
        <div
          class="line-arrow"
          style={{ left: percent(Math.min(arrow.from, arrow.to)), width: percent(Math.abs(arrow.to - arrow.from)) }}
        >
          <span>{arrow.label}</span>
        </div>
      )}
      {marks.map(({ at, role, label, detail }) => (
        <div class={`line-mark ${role}`} style={{ "--at": at }}>
          <span class="line-label">
            {label}
            {detail && <small>{detail}</small>}
          </span>
        </div>
      ))}
    </div>
  );
}
