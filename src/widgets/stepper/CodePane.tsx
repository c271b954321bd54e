import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import type { Annotations } from "../editor/annotations.ts";
import { Editor } from "../editor/Editor.tsx";
import { CodeListing, type Highlight } from "./CodeListing.tsx";
import { problemsOf } from "./problems.ts";
import type { Session } from "./use-session.ts";

interface Props {
  readonly session: Session;
  readonly highlights: readonly Highlight[];
  readonly mode: "listing" | "editor" | "focused editor";
}

export function CodePane({ session, highlights, mode }: Props): JSX.Element {
  const { program, run, view } = session;
  const outcome = run?.walkthrough.result.outcome;
  const annotations = useMemo(
    (): Annotations => ({ current: view?.span, problems: outcome ? problemsOf(outcome) : [] }),
    [view, outcome],
  );
  const isOutdated = run !== undefined && run.program.source !== program.source;
  const listing = <CodeListing source={program.source} highlights={highlights} {...annotations} />;
  return (
    <div class="code-pane">
      {mode === "listing" ? (
        listing
      ) : (
        <Editor
          source={program.source}
          annotations={isOutdated ? undefined : annotations}
          takesFocus={mode === "focused editor"}
          onFocus={session.expectEdit}
          onChange={session.edit}
          onRun={session.runNow}
        >
          {listing}
        </Editor>
      )}
    </div>
  );
}
