import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { type Assignment, assignmentKey } from "../../../learning/classroom/assignment.ts";
import { findHandIns } from "../../../learning/classroom/hand-in.ts";
import { adoptHandIn } from "../../../learning/classroom/saved-answers.ts";
import { browserShelf } from "../../progress/browser-shelf.ts";
import { FileButton } from "../../sharing/FileButton.tsx";
import { Notice } from "../Notice.tsx";
import { textOf } from "../read-file.ts";

interface Props {
  readonly assignment: Assignment;
  readonly onStart: (student: string) => void;
}

/** Goes on from a hand-in that was made on another computer. */
export function Resume({ assignment, onStart }: Props): JSX.Element {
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
    resume((await textOf(file)) || file.name);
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
