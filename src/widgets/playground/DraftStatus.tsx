import type { JSX } from "preact";
import type { Origin, Workspace } from "./use-workspace.ts";
import "./DraftStatus.css";

const ORIGINS: Record<Origin["kind"], string> = {
  draft: "Your draft is saved in this browser.",
  example: "An example. Editing it starts a new draft.",
  link: "A shared program. Editing it starts a new draft.",
  blank: "Type or paste some Go to start a new draft.",
  deleted: "The draft is deleted.",
};

/** Says whose program is in the editor and whether it is safe, with the way back to the reader's own. */
export function DraftStatus({ workspace }: { readonly workspace: Workspace }): JSX.Element {
  const { origin, drafts, linkProblem, loadingProblem, savingProblem } = workspace;
  const other = drafts.find(({ id }) => origin.kind !== "draft" || id !== origin.id);
  const problems = new Set([linkProblem && `${linkProblem} Your drafts are untouched.`, loadingProblem, savingProblem]);
  return (
    <div class="needs-script">
      <div role="alert">{[...problems].map((problem) => problem && <p class="run-notice failure">{problem}</p>)}</div>
      <div class="draft-status">
        <span role="status">
          {origin.kind === "draft" && savingProblem ? "Your draft is not saved." : ORIGINS[origin.kind]}
        </span>
        {other && (
          <button type="button" class="link-button" onClick={() => workspace.open({ kind: "draft", ...other })}>
            {origin.kind === "draft" ? "Back to my previous draft" : "Back to my draft"}
          </button>
        )}
        {(origin.kind === "draft" || origin.kind === "deleted") && (
          <button
            type="button"
            class="link-button"
            onClick={origin.kind === "draft" ? workspace.discard : workspace.keep}
          >
            {origin.kind === "draft" ? "Delete draft" : "Restore it"}
          </button>
        )}
      </div>
    </div>
  );
}
