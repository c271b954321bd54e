import type { JSX } from "preact";
import type { Mark, NumberLineQuestion } from "../../learning/exercises/question.ts";
import "./NumberLine.css";

interface Props {
  readonly question: NumberLineQuestion;
  readonly circled?: string;
}

/** How many characters fit between the first tick and the last, even on a phone. */
const ROOM = 30;

function isCrowded(ticks: readonly Mark[]): boolean {
  return ticks.slice(1).some(({ label, position }, at) => {
    const before = ticks[at];
    return (position - before.position) * ROOM < (label.length + before.label.length) / 2;
  });
}

/** The ticks are to scale. Labels that would touch are spread evenly instead, and tied to their ticks. */
export function NumberLine({ question: { ticks, marker }, circled }: Props): JSX.Element {
  const along = (position: number): number => (position * (ticks.length - 1) + 0.5) / ticks.length;
  const places = ticks.map(({ position }, at) => along(isCrowded(ticks) ? at / (ticks.length - 1) : position));
  return (
    <div class="sheet-number-line">
      {marker && (
        <small class="sheet-marker" style={{ "--at": along(marker.position) }}>
          starts at <samp>{marker.label}</samp>
        </small>
      )}
      <svg viewBox="0 0 1 1" preserveAspectRatio="none" aria-hidden="true">
        <path d="M0 .25H1" />
        {ticks.map(({ position }, at) => (
          <path d={`M${along(position)} 0V.5L${places[at]} 1`} />
        ))}
        {marker && <path class="sheet-dot" d={`M${along(marker.position)} .25h.0001`} />}
      </svg>
      <div class="sheet-ticks">
        {ticks.map(({ label }, at) => (
          <samp class="sheet-ring" data-circled={label === circled} style={{ "--at": places[at] }}>
            {label}
          </samp>
        ))}
      </div>
    </div>
  );
}
