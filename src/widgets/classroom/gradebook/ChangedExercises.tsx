import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { type Edition, readGradingFile } from "../../../learning/classroom/editions.ts";
import type { Column, Gradebook, Row } from "../../../learning/classroom/gradebook.ts";
import type { Policy } from "../../../learning/classroom/marks.ts";
import { counted } from "../../counted.ts";
import { FileButton } from "../../sharing/FileButton.tsx";
import { Notice } from "../Notice.tsx";
import { textOf } from "../read-file.ts";

interface Props {
  readonly gradebook: Gradebook;
  readonly onPolicy: (id: string, policy: Policy) => void;
  readonly onEditions: (editions: readonly Edition[]) => void;
}

/** Answers to an edition that the gradebook does not have. */
function orphansOf({ number }: Column, rows: readonly Row[]): number {
  const plans = rows.map(({ plans }) => plans.at(number - 1));
  return plans.filter((plan) => plan?.kind === "held" || (plan?.kind === "task" && plan.basis === "regraded")).length;
}

export function ChangedExercises({ gradebook: { columns, rows }, onPolicy, onEditions }: Props): JSX.Element | null {
  const [problem, setProblem] = useState<string>();
  const changed = columns
    .map((column) => ({ ...column, orphans: orphansOf(column, rows) }))
    .filter(({ change, orphans }) => change || orphans > 0);
  if (changed.length === 0) return null;

  // A grading file decides grades, so it has a button of its own: one among the hand-ins could be a student's.
  async function open([file]: File[]): Promise<void> {
    const editions = readGradingFile(await textOf(file)) ?? { problem: "It is not a grading file." };
    if (!Array.isArray(editions)) return setProblem(`${file.name}: ${editions.problem}`);
    const isOfUse = editions.some((edition) => changed.some(({ id }) => id === edition.id));
    setProblem(isOfUse ? undefined : `${file.name} has none of these exercises.`);
    onEditions(editions);
  }

  return (
    <section class="class-card">
      <h2>Exercises that have changed on the site</h2>
      {changed.map(({ id, number, change, orphans, policy }) => (
        <div class="class-row" key={id}>
          <span>
            <strong>Question {number}</strong> was {change ?? "edited"} after you assigned it.{" "}
            {orphans > 0
              ? `The version that the student saw is missing for ${counted(orphans, "answer")}.`
              : "Each answer is graded by the version that the student saw."}
          </span>
          <label class="class-field">
            <span class="visually-hidden">What to do with question {number}</span>
            <select value={policy} onChange={({ currentTarget }) => onPolicy(id, currentTarget.value as Policy)}>
              <option value="hold">{orphans > 0 ? "Leave those ungraded" : "Count it"}</option>
              {orphans > 0 && change !== "removed" && <option value="regrade">Grade those by today’s version</option>}
              <option value="leave-out">Leave it out of the score</option>
            </select>
          </label>
        </div>
      ))}
      {changed.some(({ orphans }) => orphans > 0) && (
        <div class="class-row">
          <FileButton label="Open the grading file" takes="file" onFiles={open} />
          <span class="class-quiet">or use the browser in which you made the link: both have the old version.</span>
        </div>
      )}
      {problem && <Notice>{problem}</Notice>}
    </section>
  );
}
