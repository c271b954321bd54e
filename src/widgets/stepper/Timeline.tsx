import type { JSX } from "preact";
import type { Session } from "./use-session.ts";
import "./Timeline.css";

/** Up to this many steps, each is a separate segment. */
const MOST_SEGMENTS = 32;

/** A slider over the steps. An unseen range input gives it keys, dragging and a role. */
export function Timeline({ session: { run, index, view, goTo } }: { readonly session: Session }): JSX.Element {
  const { stepCount = 0, lossMarks = [], stepsPerMark = 1 } = run?.walkthrough ?? {};
  const isLossy = view?.index === index && view.losses.length > 0;
  const style = { "--steps": Math.max(stepCount, 1), "--index": index };
  return (
    <div class={stepCount <= MOST_SEGMENTS ? "timeline segmented" : "timeline"} style={style}>
      <input
        type="range"
        min={1}
        max={Math.max(stepCount, 1)}
        value={index + 1}
        disabled={stepCount === 0}
        aria-label="Step"
        aria-valuetext={`${index + 1} of ${stepCount}${isLossy ? ", with a loss" : ""}`}
        onInput={({ currentTarget }) => goTo(currentTarget.valueAsNumber - 1)}
      />
      <div class="timeline-track">
        {lossMarks.map((hasLoss, mark) => (
          <span
            class={hasLoss ? "lossy" : undefined}
            style={stepsPerMark > 1 ? { flexGrow: Math.min(stepsPerMark, stepCount - mark * stepsPerMark) } : undefined}
          />
        ))}
      </div>
      {stepCount > 0 && <div class="timeline-cursor" />}
    </div>
  );
}
