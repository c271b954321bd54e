import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { Assignment } from "../../../learning/classroom/assignment.ts";
import { type Answers, writeHandIn } from "../../../learning/classroom/hand-in.ts";
import { CopyButton } from "../../sharing/CopyButton.tsx";
import { fileName, saveFile } from "../../sharing/save-file.ts";
import { Notice } from "../Notice.tsx";
import { useLeaveWarning } from "../use-leave-warning.ts";
import { Unanswered } from "./Unanswered.tsx";

interface Props {
  readonly assignment: Assignment;
  readonly student: string;
  readonly answers: Answers;
  /** The answers live only in this tab. */
  readonly isUnsaved: boolean;
}

export function HandInCard({ assignment, student, answers, isUnsaved }: Props): JSX.Element {
  const [made, setMade] = useState<{ work: string; text: string }>();
  const [problem, setProblem] = useState<string>();
  const work = JSON.stringify(answers);
  const isFresh = made?.work === work;
  useLeaveWarning(isUnsaved && !isFresh && answers.some(Boolean));

  function make(): string {
    const text = writeHandIn({ student, madeAt: Date.now(), assignment, answers });
    setMade({ work, text });
    setProblem(undefined);
    return text;
  }

  function save(): void {
    try {
      saveFile(fileName(`${student} ${assignment.title}`, "txt"), make(), "text/plain;charset=utf-8");
    } catch (error) {
      setProblem((error as Error).message);
    }
  }

  return (
    <section class="class-card">
      <h2>Hand in</h2>
      <Unanswered texts={answers.map((answer) => answer?.text)} />
      <p>
        <strong>This page sends nothing.</strong> Save the file or copy the code, then give it to your teacher in the
        way that they asked. Both hold your answers, and no score.
      </p>
      <div class="class-row">
        <button type="button" class="button primary" onClick={save}>
          Save the file
        </button>
        <CopyButton text={make} label="Copy the code" />
      </div>
      {problem && <Notice>{problem}</Notice>}
      {made && !isFresh && <Notice>You have changed an answer since you last saved or copied. Do it again.</Notice>}
      {isFresh && (
        <label class="class-field">
          Now send your teacher the file, or all of this code
          <textarea readOnly rows={6} value={made.text} onFocus={({ currentTarget }) => currentTarget.select()} />
        </label>
      )}
    </section>
  );
}
