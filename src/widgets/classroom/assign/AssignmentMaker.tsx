import type { JSX } from "preact";
import { useLayoutEffect, useMemo, useState } from "preact/hooks";
import {
  type Assignment,
  type Identifier,
  IDENTIFIERS,
  LONGEST_TITLE,
  readAssignmentLink,
  writeAssignmentLink,
} from "../../../learning/classroom/assignment.ts";
import { assignmentOf, type Choices, choicesOf, NO_CHOICES, staleItems } from "../../../learning/classroom/choices.ts";
import type { Catalogue } from "../../../learning/exercises/catalogue.ts";
import { counted } from "../../counted.ts";
import { replaceFragment, useFragment } from "../../sharing/fragment.ts";
import { ExercisePicker } from "../ExercisePicker.tsx";
import { IDENTIFIER_NAMES } from "../identifier-names.ts";
import { Notice } from "../Notice.tsx";
import { Exports } from "./Exports.tsx";
import { ShareCard } from "./ShareCard.tsx";
import "./AssignmentMaker.css";

function staleNotice(assignment: Assignment, catalogue: Catalogue): string | undefined {
  const { length } = staleItems(assignment, catalogue);
  if (length === 0) return undefined;
  return `Since this assignment was made, the site has changed or removed ${counted(length, "exercise")} of it. The link below is therefore a new assignment. The old link still opens.`;
}

export function AssignmentMaker({ catalogue }: { readonly catalogue: Catalogue }): JSX.Element {
  const [choices, setChoices] = useState(NO_CHOICES);
  const [notice, setNotice] = useState<string>();
  const assignment = useMemo(() => assignmentOf(choices, catalogue), [choices, catalogue]);

  useLayoutEffect(() => {
    const slugs = new URLSearchParams(location.search).get("lessons")?.split(",") ?? [];
    const lessons = catalogue.flatMap((chapter) => chapter.lessons).filter(({ slug }) => slugs.includes(slug));
    setChoices({ ...NO_CHOICES, ids: new Set(lessons.flatMap(({ exercises }) => exercises.map(({ id }) => id))) });
  }, []);
  useFragment((fragment) => {
    const link = readAssignmentLink(fragment);
    if (link.kind === "unreadable") setNotice(link.message);
    if (link.kind !== "state") return;
    setChoices(choicesOf(link.state));
    setNotice(staleNotice(link.state, catalogue));
  });

  function choose(change: Partial<Choices>): void {
    const chosen = { ...choices, ...change };
    const made = assignmentOf(chosen, catalogue);
    setChoices(chosen);
    setNotice(undefined);
    replaceFragment(made ? writeAssignmentLink(made) : "");
  }

  return (
    <div class="assignment-maker">
      {notice && <Notice>{notice}</Notice>}
      <section class="class-card">
        <h2>1. Pick exercises</h2>
        <ExercisePicker catalogue={catalogue} chosen={choices.ids} onChange={(ids) => choose({ ids })} />
        <div class="maker-tally class-row">
          <span role="status">{counted(assignment?.items.length ?? 0, "exercise")} picked</span>
          <button type="button" class="link-button" onClick={() => choose({ ids: new Set() })}>
            Clear
          </button>
          <button type="button" class="button primary" onClick={() => document.getElementById("settings")?.focus()}>
            Next
          </button>
        </div>
      </section>
      <div class="class-stack">
        <section class="class-card">
          <h2 id="settings" tabIndex={-1}>
            2. Set it up
          </h2>
          <label class="class-field">
            Title
            <input
              type="text"
              value={choices.title}
              maxLength={LONGEST_TITLE}
              placeholder={assignment?.title}
              onInput={({ currentTarget }) => choose({ title: currentTarget.value })}
            />
          </label>
          <label class="class-field">
            Students enter their
            <select
              value={choices.identifier}
              onChange={({ currentTarget }) => choose({ identifier: currentTarget.value as Identifier })}
            >
              {IDENTIFIERS.map((identifier) => (
                <option value={identifier}>{IDENTIFIER_NAMES[identifier]}</option>
              ))}
            </select>
          </label>
          <label class="class-row">
            <input
              type="checkbox"
              checked={choices.hasHints}
              onChange={({ currentTarget }) => choose({ hasHints: currentTarget.checked })}
            />
            Offer hints
          </label>
        </section>
        <ShareCard assignment={assignment} />
        {assignment && <Exports assignment={assignment} />}
      </div>
    </div>
  );
}
