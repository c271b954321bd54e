import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import type { Walkthrough } from "../../core/index.ts";
import { CopyButton } from "../sharing/CopyButton.tsx";
import type { Highlight } from "../stepper/CodeListing.tsx";
import { CodePane } from "../stepper/CodePane.tsx";
import { RunNotes } from "../stepper/RunNotes.tsx";
import { RunNotices } from "../stepper/RunNotices.tsx";
import { StatePane } from "../stepper/StatePane.tsx";
import { stepByKey, StepControls, TargetSwitch } from "../stepper/StepControls.tsx";
import { StepExplanation } from "../stepper/StepExplanation.tsx";
import { useSession } from "../stepper/use-session.ts";
import { DraftStatus } from "./DraftStatus.tsx";
import { InputPane } from "./InputPane.tsx";
import { OpenMenu } from "./OpenMenu.tsx";
import { type Example, useWorkspace } from "./use-workspace.ts";
import "../stepper/Stepper.css";
import "./Playground.css";

interface Props {
  /** The first is the opening program, which `highlights` and `prepared` describe. */
  readonly examples: readonly Example[];
  readonly highlights: readonly Highlight[];
  /** A Walkthrough, as JSON. */
  readonly prepared: string;
}

export function Playground({ examples, highlights, prepared }: Props): JSX.Element {
  const walkthrough = useMemo(() => JSON.parse(prepared) as Walkthrough, [prepared]);
  const session = useSession(examples[0].program.source, walkthrough);
  const workspace = useWorkspace(session, examples[0], false);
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
        <OpenMenu workspace={workspace} examples={examples} />
        <TargetSwitch session={session} />
        <CopyButton label="Copy link" text={workspace.share} />
      </div>
      <DraftStatus workspace={workspace} />
      <div class="stepper-program">
        <CodePane
          key={workspace.openings}
          session={session}
          highlights={workspace.openings === 0 ? highlights : []}
          mode="editor"
        />
        <StatePane session={session} showsLaterOutput />
      </div>
      <InputPane key={workspace.openings} session={session} />
      <StepControls session={session} />
      <RunNotices session={session} hasButtons={false} />
      <RunNotes session={session} />
      <StepExplanation session={session} />
    </div>
  );
}
