import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import type { Target, Walkthrough } from "../../core/index.ts";
import { EmbedButton } from "../embed/EmbedButton.tsx";
import type { Highlight } from "./CodeListing.tsx";
import { EditableProgram } from "./EditableProgram.tsx";
import { RunNotes } from "./RunNotes.tsx";
import { stepByKey } from "./step-by-key.ts";
import { StepExplanation } from "./StepExplanation.tsx";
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

  return (
    <div
      class={compact ? "stepper compact" : "stepper"}
      role="group"
      aria-label="Step through the code"
      tabIndex={-1}
      onKeyDown={(event) => stepByKey(session, event)}
    >
      <EditableProgram
        session={session}
        source={source}
        highlights={highlights}
        offersTargets={!compact}
        editing={editing}
      />
      <StepExplanation session={session} compact={compact} />
      {session.run?.program.source !== source && <RunNotes session={session} />}
      <EmbedButton subject={{ program: session.program, step: session.index }} />
    </div>
  );
}
