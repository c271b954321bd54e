import type { JSX } from "preact";
import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import type { StepView, Target, Walkthrough } from "../../core/index.ts";
import { EmbedButton } from "../embed/EmbedButton.tsx";
import type { Highlight } from "../stepper/CodeListing.tsx";
import { EditableProgram } from "../stepper/EditableProgram.tsx";
import { RunNotes } from "../stepper/RunNotes.tsx";
import { stepByKey } from "../stepper/step-by-key.ts";
import { StepExplanation } from "../stepper/StepExplanation.tsx";
import { useSession } from "../stepper/use-session.ts";
import { type Direction, WALK_EVENT } from "./walking.ts";
import "../stepper/Stepper.css";
import "./SlideStepper.css";

interface Props {
  readonly source: string;
  readonly highlights: readonly Highlight[];
  /** A Walkthrough as JSON. Without it, the worker traces the source. */
  readonly prepared?: string;
  readonly target?: Target;
}

/** After this many, a clicker goes to the last step, so that a long loop cannot trap it. */
const MOST_STEPS_WALKED = 30;

/** A clicker stops at every picture of a step that loses something, and at the first of any other. */
function lastStop(view: StepView | undefined): number {
  return view && view.losses.length > 0 ? Math.max(view.pictures.length - 1, 0) : 0;
}

/** The stepper with one picture at a time, which is what a projector has room for. */
export function SlideStepper({ source, highlights, prepared, target }: Props): JSX.Element {
  const walkthrough = useMemo(() => (prepared ? (JSON.parse(prepared) as Walkthrough) : undefined), [prepared]);
  const session = useSession(source, walkthrough, undefined, target, true);
  const [chosen, setChosen] = useState({ index: 0, picture: 0 });
  const root = useRef<HTMLDivElement>(null);

  const { program, run, view, index } = session;
  const pictures = view?.pictures ?? [];
  const picture = chosen.index === index && chosen.picture < pictures.length ? chosen.picture : 0;

  function walk(event: Event): void {
    const direction = (event as CustomEvent<Direction>).detail;
    const last = (run?.walkthrough.stepCount ?? 0) - 1;
    if (direction === 1 ? picture < lastStop(view) : picture > 0) setChosen({ index, picture: picture + direction });
    else if (direction === 1 ? index < last : index > 0) {
      const near = index + direction;
      const to = near < MOST_STEPS_WALKED ? near : direction === 1 ? last : MOST_STEPS_WALKED - 1;
      const arrival = run?.walkthrough.window.views.find((each) => each.index === to);
      setChosen({ index: to, picture: direction === 1 ? 0 : lastStop(arrival) });
      session.goTo(to);
    } else return;
    event.preventDefault();
  }

  useLayoutEffect(() => {
    const element = root.current;
    element?.addEventListener(WALK_EVENT, walk);
    return () => element?.removeEventListener(WALK_EVENT, walk);
  });

  return (
    <div
      class="stepper slide-stepper"
      role="group"
      aria-label="Step through the code"
      ref={root}
      onKeyDown={(event) => event.key.toLowerCase() === "l" && stepByKey(session, event)}
    >
      <EditableProgram session={session} source={source} highlights={highlights} />
      <StepExplanation session={{ ...session, view: view && { ...view, pictures: pictures.slice(picture) } }} compact />
      {pictures.length > 1 && (
        <div class="picture-tabs needs-script" role="group" aria-label="Pictures of this step">
          {pictures.map(({ heading }, at) => (
            <button
              type="button"
              class="button"
              aria-pressed={at === picture}
              onClick={() => setChosen({ index, picture: at })}
            >
              {heading}
            </button>
          ))}
        </div>
      )}
      {run?.program.source !== source && <RunNotes session={session} />}
      <EmbedButton subject={{ program, step: index }} />
    </div>
  );
}
