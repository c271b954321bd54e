import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import { assignmentKey } from "../../../learning/classroom/assignment.ts";
import { type Pile, sortDeliveries } from "../../../learning/classroom/class-list.ts";
import type { Refused } from "../../../learning/classroom/hand-in-files.ts";
import { readRoster } from "../../../learning/classroom/roster.ts";
import { likeliestCodePage } from "../../../learning/classroom/roster-match.ts";
import { counted } from "../../counted.ts";
import { Notice } from "../Notice.tsx";
import { useAssignmentLink } from "../use-assignment-link.ts";
import { IntakeCard } from "./IntakeCard.tsx";
import { Results } from "./Results.tsx";
import { RosterCard, type RosterFile } from "./RosterCard.tsx";
import { useDeliveries } from "./use-deliveries.ts";
import "./GradebookPage.css";

const MOST_LISTED_OPEN = 8;

function strays({ assignment, received }: Pile, shown: Pile): Refused[] {
  const isNamesake = assignment.title === shown.assignment.title;
  const reason = `It is for another assignment, ${isNamesake ? "with the same title" : `“${assignment.title}”`}.`;
  return received.map(({ source, handIn }) => ({ source: `${source} (${handIn.student})`, reason }));
}

function LeftOut({ refused }: { readonly refused: readonly Refused[] }): JSX.Element {
  return (
    <details class="class-notice gradebook-left-out" open={refused.length <= MOST_LISTED_OPEN}>
      <summary>{refused.length} left out</summary>
      <ul>
        {refused.map(({ source, reason }) => (
          <li>
            <strong>{source}</strong>: {reason}
          </li>
        ))}
      </ul>
    </details>
  );
}

export function GradebookPage(): JSX.Element {
  const { assignment: linked } = useAssignmentLink();
  const [rosterFile, setRosterFile] = useState<RosterFile>();
  const [chosenKey, setChosenKey] = useState<string>();
  const intake = useDeliveries(setRosterFile);
  const { piles, refused } = useMemo(() => sortDeliveries(intake.deliveries), [intake.deliveries]);
  const pileOf = (key: string | undefined): Pile | undefined => piles.find((pile) => pile.key === key);
  const shown = pileOf(chosenKey) ?? pileOf(linked && assignmentKey(linked)) ?? piles.at(0);

  const reading = useMemo(() => {
    if (!rosterFile) return undefined;
    const typed = shown?.received.map(({ handIn }) => handIn.student) ?? [];
    return readRoster(rosterFile.bytes, rosterFile.codePage ?? likeliestCodePage(rosterFile.bytes, typed));
  }, [rosterFile, shown]);
  const leftOut = [...refused, ...piles.flatMap((pile) => (shown && pile !== shown ? strays(pile, shown) : []))];

  return (
    <div class="class-stack">
      <div class="gradebook-inputs">
        <IntakeCard intake={intake} />
        <RosterCard file={rosterFile} reading={reading} onChange={setRosterFile} />
      </div>
      <div role="status">{leftOut.length > 0 && <LeftOut refused={leftOut} />}</div>
      {shown && linked && !pileOf(assignmentKey(linked)) && (
        <Notice>You opened the gradebook for “{linked.title}”, but these hand-ins are for another assignment.</Notice>
      )}
      {piles.length > 1 && (
        <label class="class-field gradebook-choice">
          Assignment to grade
          <select value={shown?.key} onChange={({ currentTarget }) => setChosenKey(currentTarget.value)}>
            {piles.map(({ key, assignment: { title, items }, received }) => (
              <option value={key}>
                {title} ({counted(items.length, "question")}, {counted(received.length, "hand-in")})
              </option>
            ))}
          </select>
        </label>
      )}
      {shown && (
        <Results
          key={shown.key}
          pile={shown}
          roster={reading && "students" in reading ? reading.students : undefined}
        />
      )}
    </div>
  );
}
