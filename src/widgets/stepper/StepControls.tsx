import type { ComponentChildren, JSX } from "preact";
import { type Target, targets } from "../../core/index.ts";
import { Timeline } from "./Timeline.tsx";
import type { Session } from "./use-session.ts";
import { useSteadyPosition } from "./use-steady-position.ts";
import "./StepControls.css";

interface Props {
  readonly session: Session;
}

/** The buttons stay focusable at the ends of a run, so that the keys go on working. */
export function StepControls({ session, children }: Props & { readonly children?: ComponentChildren }): JSX.Element {
  const { run, index, nextLoss, goTo } = session;
  const { stepCount = 0, isComplete = true } = run?.walkthrough ?? {};
  const controls = useSteadyPosition(session.view?.index);
  const total = `${stepCount.toLocaleString("en-US")}${isComplete ? "" : "+"}`;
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
          {stepCount > 0 ? `${(index + 1).toLocaleString("en-US")} of ${total}` : "no steps"}
        </span>
      </div>
      {children && <div class="step-options">{children}</div>}
    </div>
  );
}

export function TargetSwitch({ session }: Props): JSX.Element {
  return (
    <select
      class="button target-switch"
      aria-label="Target machine"
      title="The machine to compile for (GOARCH)"
      value={session.program.target}
      onChange={({ currentTarget }) => session.setTarget(currentTarget.value as Target)}
    >
      {targets.map((target) => (
        <option value={target}>{target}</option>
      ))}
    </select>
  );
}

/** Steps by key from anywhere in the widget, except where the key already has a job. */
export function stepByKey({ index, nextLoss, goTo }: Session, event: KeyboardEvent): void {
  const isTaken =
    event.target instanceof Element &&
    event.target.closest(".editor, select, textarea, input:not([type=range])") !== null;
  if (isTaken || event.defaultPrevented || event.altKey || event.ctrlKey || event.metaKey) return;
  const destinations: Partial<Record<string, number>> = {
    ArrowLeft: index - 1,
    ArrowRight: index + 1,
    Home: 0,
    End: Infinity,
    l: nextLoss,
    L: nextLoss,
  };
  const destination = destinations[event.key];
  if (destination === undefined) return;
  event.preventDefault();
  goTo(destination);
}
