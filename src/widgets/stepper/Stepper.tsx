import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import type { Target, Walkthrough } from "../../core/index.ts";
import { EmbedButton } from "../embed/EmbedButton.tsx";
import type { Highlight } from "./CodeListing.tsx";
import { CodePane } from "./CodePane.tsx";
import { RunNotes } from "./RunNotes.tsx";
import { RunNotices } from "./RunNotices.tsx";
import { StatePane } from "./StatePane.tsx";
import { stepByKey } from "./step-by-key.ts";
import { StepControls } from "./StepControls.tsx";
import { StepExplanation } from "./StepExplanation.tsx";
import { TargetSwitch } from "./TargetSwitch.tsx";
import { useSession } from "./use-session.ts";
import "./Stepper.css";

interface Props {
  readonly source: string;
  readonly highlights: readonly Highlight[];
  /** A Walkthrough as JSON, which is smaller than Astro's own encoding. Without it, the worker traces the source. */
  readonly prepared?: string;
  /** The step first shown, from 0. */
  readonly start?: number;
  /** The machine first chosen. */
  readonly target?: Target;
  /** What the program reads. */
  readonly input?: string;
  /** Only the code, the controls, the sentence and the first picture. */
  readonly compact?: boolean;
  /** Open with the editor showing. */
  readonly editing?: boolean;
}

export function Stepper(props: Props): JSX.Element {
  const { source, highlights, prepared, start, target, input, compact = false, editing = false } = props;
  const walkthrough = useMemo(() => (prepared ? (JSON.parse(prepared) as Walkthrough) : undefined), [prepared]);
  const session = useSession(source, walkthrough, start, target, true, input);
  const [isEditing, setEditing] = useState(editing);

  function toggleEditing(): void {
    if (isEditing) session.reset();
    setEditing(!isEditing);
  }

  return (
    <div
      class={compact ? "stepper compact" : "stepper"}
      role="group"
      aria-label="Step through the code"
      tabIndex={-1}
      onKeyDown={(event) => stepByKey(session, event)}
    >
      <div class="stepper-program">
        <CodePane session={session} highlights={highlights} mode={isEditing ? "focused editor" : "listing"} />
        <StatePane session={session} showsLaterOutput={session.program.source !== source} />
      </div>
      <StepControls session={session}>
        {!compact && <TargetSwitch session={session} />}
        <button type="button" class="button stepper-edit" onClick={toggleEditing}>
          {isEditing ? "Reset" : "Edit"}
        </button>
      </StepControls>
      <RunNotices session={session} hasButtons />
      <StepExplanation session={session} compact={compact} />
      {session.run?.program.source !== source && <RunNotes session={session} />}
      <EmbedButton subject={{ program: session.program, step: session.index }} />
    </div>
  );
}
