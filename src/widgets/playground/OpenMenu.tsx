import type { JSX } from "preact";
import { type Draft, draftTitle } from "./drafts.ts";
import type { Example, Origin, Workspace } from "./use-workspace.ts";

interface Props {
  readonly workspace: Workspace;
  readonly examples: readonly Example[];
}

const BLANK: Origin = { kind: "blank", program: { source: "", target: "amd64" } };

function keyOf(origin: Origin): string {
  return origin.kind === "draft" ? origin.id : origin.kind === "example" ? origin.title : origin.kind;
}

function draftLabel(draft: Draft): string {
  const time = new Date(draft.usedAt).toLocaleString("en-US", { dateStyle: "medium", timeStyle: "short" });
  return `Draft: ${draftTitle(draft)} (${time})`;
}

export function OpenMenu({ workspace: { origin, drafts, open }, examples }: Props): JSX.Element {
  function choose(key: string): void {
    const draft = drafts.find(({ id }) => id === key);
    const example = examples.find(({ title }) => title === key);
    open(draft ? { kind: "draft", ...draft } : example ? { kind: "example", ...example } : BLANK);
  }
  // Opening a draft makes it the latest; in that order, the arrow keys would never get past the second.
  const oldestFirst = [...drafts].sort((one, other) => one.id.localeCompare(other.id));
  return (
    <select
      class="button open-menu"
      aria-label="Examples and drafts"
      value={keyOf(origin)}
      onChange={({ currentTarget }) => choose(currentTarget.value)}
    >
      {origin.kind === "link" && <option value="link">Shared program</option>}
      {origin.kind === "deleted" && <option value="deleted">Deleted draft</option>}
      <option value="blank">New, empty program</option>
      {drafts.length > 0 && (
        <optgroup label="Your drafts">
          {oldestFirst.map((draft) => (
            <option key={draft.id} value={draft.id}>
              {draftLabel(draft)}
            </option>
          ))}
        </optgroup>
      )}
      <optgroup label="Examples">
        {examples.map(({ title }) => (
          <option value={title}>Example: {title}</option>
        ))}
      </optgroup>
    </select>
  );
}
