import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { type Assignment, assignmentKey } from "../../../learning/classroom/assignment.ts";
import { findHandIns } from "../../../learning/classroom/hand-in.ts";
import { adoptHandIn } from "../../../learning/classroom/saved-answers.ts";
import { decodeSaved } from "../../../learning/classroom/saved-text.ts";
import { LONGEST_NAME, studentKey, tidyName } from "../../../learning/classroom/student.ts";
import { browserShelf } from "../../progress/browser-shelf.ts";
import { FileButton } from "../FileButton.tsx";
import { Notice } from "../Notice.tsx";
import { counted, IDENTIFIER_NAMES } from "../wording.ts";

interface Props {
  readonly assignment: Assignment;
  readonly onStart: (student: string) => void;
}

const LARGEST_FILE = 4 << 20;

function Resume({ assignment, onStart }: Props): JSX.Element {
  const [problem, setProblem] = useState<string>();

  function resume(text: string): void {
    const handIns = findHandIns(text).flatMap((found) => (found.kind === "hand-in" ? found.handIn : []));
    const own = handIns.find((handIn) => assignmentKey(handIn.assignment) === assignmentKey(assignment));
    if (own) {
      adoptHandIn(browserShelf, own);
      onStart(own.student);
    } else if (handIns.length > 0) setProblem(`That is for another assignment, “${handIns[0].assignment.title}”.`);
    else setProblem(text === "" ? undefined : "That is not a whole hand-in. It may be cut off.");
  }

  async function open([file]: File[]): Promise<void> {
    const bytes = await file.slice(0, LARGEST_FILE).arrayBuffer();
    resume(decodeSaved(new Uint8Array(bytes))?.text || file.name);
  }

  return (
    <details class="class-details">
      <summary>Started on another computer?</summary>
      <p class="class-quiet">Save the file or copy the code there, under “Hand in”, and go on from it here.</p>
      <label class="class-field">
        Paste your code
        <textarea rows={2} autocomplete="off" onInput={({ currentTarget }) => resume(currentTarget.value)} />
      </label>
      <div>
        <FileButton label="Open your file" takes="file" onFiles={open} />
      </div>
      {problem && <Notice>{problem}</Notice>}
    </details>
  );
}

export function SignIn({ assignment, onStart }: Props): JSX.Element {
  const [typed, setTyped] = useState("");
  const [isRefused, setRefused] = useState(false);
  const asked = IDENTIFIER_NAMES[assignment.identifier];

  function onSubmit(event: Event): void {
    event.preventDefault();
    const student = tidyName(typed);
    if (/[\p{L}\p{N}]/u.test(studentKey(student)) && student.length <= LONGEST_NAME) onStart(student);
    else setRefused(true);
  }

  return (
    <>
      <form class="class-card" onSubmit={onSubmit}>
        <p>
          {counted(assignment.items.length, "question")}. Your numbers come from your {asked}, so enter the same one
          each time. Your answers stay in this browser until you hand them in.
        </p>
        <label class="class-field">
          Your {asked}
          {/* On a shared computer, a suggestion would be somebody else's. */}
          <input
            type="text"
            value={typed}
            maxLength={LONGEST_NAME}
            autocomplete="off"
            autocorrect="off"
            autocapitalize={assignment.identifier === "name" ? "words" : "off"}
            inputMode={assignment.identifier === "email" ? "email" : "text"}
            spellcheck={false}
            onInput={({ currentTarget }) => setTyped(currentTarget.value)}
          />
        </label>
        {isRefused && <Notice>Enter your {asked} first.</Notice>}
        <div>
          <button class="button primary">Start</button>
        </div>
      </form>
      <Resume assignment={assignment} onStart={onStart} />
    </>
  );
}
