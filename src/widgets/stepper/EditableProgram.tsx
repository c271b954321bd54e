import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { Highlight } from "./CodeListing.tsx";
import { CodePane } from "./CodePane.tsx";
import { RunNotices } from "./RunNotices.tsx";
import { StatePane } from "./StatePane.tsx";
import { StepControls } from "./StepControls.tsx";
import { TargetSwitch } from "./TargetSwitch.tsx";
import type { Session } from "./use-session.ts";

interface Props {
  readonly session: Session;
  /** As it was before any edit. */
  readonly source: string;
  readonly highlights: readonly Highlight[];
  readonly offersTargets?: boolean;
  /** Open with the editor showing. */
  readonly editing?: boolean;
}

/** The top of a stepper: the code, its state, and the controls that step, edit and reset it. */
export function EditableProgram(props: Props): JSX.Element {
  const { session, source, highlights, offersTargets = true, editing = false } = props;
  const [isEditing, setEditing] = useState(editing);

  function toggleEditing(): void {
    if (isEditing) session.reset();
    setEditing(!isEditing);
  }

  return (
    <>
      <div class="stepper-program">
        <CodePane session={session} highlights={highlights} mode={isEditing ? "focused editor" : "listing"} />
        <StatePane session={session} showsLaterOutput={session.program.source !== source} />
      </div>
      <StepControls session={session}>
        {offersTargets && <TargetSwitch session={session} />}
        <button type="button" class="button stepper-edit" onClick={toggleEditing}>
          {isEditing ? "Reset" : "Edit"}
        </button>
      </StepControls>
      <RunNotices session={session} hasButtons />
    </>
  );
}
