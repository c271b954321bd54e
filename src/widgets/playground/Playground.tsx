import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import type { Walkthrough } from "../../core/index.ts";
import type { Highlight } from "../stepper/CodeListing.tsx";
import { CodePane } from "../stepper/CodePane.tsx";
import { RunNotes } from "../stepper/RunNotes.tsx";
import { RunNotices } from "../stepper/RunNotices.tsx";
import { StatePane } from "../stepper/StatePane.tsx";
import { stepByKey, StepControls, TargetSwitch } from "../stepper/StepControls.tsx";
import { StepExplanation } from "../stepper/StepExplanation.tsx";
import { useSession } from "../stepper/use-session.ts";
import "../stepper/Stepper.css";
import "./Playground.css";

interface Props {
  /** The opening program. */
  readonly source: string;
  readonly highlights: readonly Highlight[];
  /** Its Walkthrough, as JSON. */
  readonly prepared: string;
}

export function Playground({ source, highlights, prepared }: Props): JSX.Element {
  const walkthrough = useMemo(() => JSON.parse(prepared) as Walkthrough, [prepared]);
  const session = useSession(source, walkthrough);
  const isRunning = session.status.kind === "running";
  return (
    <div class="stepper playground" tabIndex={-1} onKeyDown={(event) => stepByKey(session, event)}>
      <div class="playground-bar needs-script">
        <button type="button" class="button primary" title="Ctrl+Enter or ⌘+Enter" onClick={session.runNow}>
          Run
        </button>
        <button type="button" class="button" aria-disabled={!isRunning} onClick={isRunning ? session.stop : undefined}>
          Stop
        </button>
        <span class="playground-hint">It also runs as you type.</span>
        <TargetSwitch session={session} />
        <button type="button" class="button" onClick={session.reset}>
          Reset
        </button>
      </div>
      <div class="stepper-program">
        <CodePane session={session} highlights={highlights} mode="editor" />
        <StatePane session={session} showsLaterOutput />
      </div>
      <StepControls session={session} />
      <RunNotices session={session} hasButtons={false} />
      <RunNotes session={session} />
      <StepExplanation session={session} />
    </div>
  );
}
