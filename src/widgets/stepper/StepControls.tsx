import type { ComponentChildren, JSX } from "preact";
import { withCommas } from "../with-commas.ts";
import { Timeline } from "./Timeline.tsx";
import type { Session } from "./use-session.ts";
import { useSteadyPosition } from "./use-steady-position.ts";
import "./StepControls.css";

interface Props {
  readonly session: Session;
  readonly children?: ComponentChildren;
}

/** The buttons stay focusable at the ends of a run, so that the keys go on working. */
export function StepControls({ session, children }: Props): JSX.Element {
  const { run, index, nextLoss, goTo } = session;
  const { stepCount = 0, isComplete = true } = run?.walkthrough ?? {};
  const controls = useSteadyPosition(session.view?.index);
  const total = `${withCommas(stepCount)}${isComplete ? "" : "+"}`;
  return (
    <div class="step-controls needs-script" ref={controls}>
      <div class="step-buttons">
        <button
          type="button"
          class="button"
          title="Left arrow key"
          aria-disabled={index === 0 || stepCount === 0}
          onClick={() => goTo(index - 1)}
        >
          <span aria-hidden="true">←</span> Back
        </button>
        <button
          type="button"
          class="button primary"
          title="Right arrow key"
          aria-disabled={isComplete && index >= stepCount - 1}
          onClick={() => goTo(index + 1)}
        >
          Next <span aria-hidden="true">→</span>
        </button>
        <button
          type="button"
          class="button"
          title="The next step that rounds, wraps or drops something (L key)"
          aria-disabled={nextLoss === undefined}
          onClick={() => goTo(nextLoss ?? index)}
        >
          Next loss
        </button>
      </div>
      <div class="step-place">
        <Timeline session={session} />
        <span class="step-count" style={{ "--longest": `${total.length * 2 + 2.5}ch` }}>
          {stepCount > 0 ? `${withCommas(index + 1)} of ${total}` : "no steps"}
        </span>
      </div>
      {children && <div class="step-options">{children}</div>}
    </div>
  );
}
