import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { withSuperscripts } from "../bits/superscripts.tsx";
import { PictureFigure } from "./PictureFigure.tsx";
import type { Session } from "./use-session.ts";
import "./StepExplanation.css";

interface Props {
  readonly session: Session;
  /** Only the first picture. */
  readonly compact?: boolean;
}

/** Lets a long call wrap after a bracket or a selector's dot, and not in the middle of a name. */
function withBreaks(code: string): (string | JSX.Element)[] {
  return code.split(/(?<=[([]|\.(?=[A-Za-z]{2}))/).flatMap((part, index) => (index > 0 ? [<wbr />, part] : [part]));
}

export function StepExplanation({ session: { view, isCurrent }, compact = false }: Props): JSX.Element {
  // Hundreds of bits, which a key press in the editor would otherwise render twice.
  const pictures = useMemo(
    () =>
      view?.pictures
        .slice(0, compact ? 1 : undefined)
        .map((picture, position) => <PictureFigure key={`${position} ${picture.kind}`} picture={picture} />),
    [view, compact],
  );
  return (
    <div class="step-explanation" hidden={!view} aria-busy={!isCurrent}>
      <div aria-live="polite" aria-atomic="true">
        {view && (
          <>
            <div class="step-heading">
              <p class="step-title">
                <code>{withBreaks(view.subject)}</code> {view.verdict}
              </p>
              <span class="step-tags">
                {view.isCompileTime && <span class="step-tag">at compile time</span>}
                {view.losses.map((loss) => (
                  <span class="step-tag loss">{loss}</span>
                ))}
              </span>
            </div>
            <p class="step-sentence">{withSuperscripts(view.sentence)}</p>
            {view.notes.map((note) => (
              <p class="step-note">Note: {note}</p>
            ))}
          </>
        )}
      </div>
      {pictures}
    </div>
  );
}
