import type { JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { Assignment } from "../../../learning/classroom/assignment.ts";
import { LONGEST_NAME, studentKey, tidyName } from "../../../learning/classroom/student.ts";
import { counted } from "../../counted.ts";
import { IDENTIFIER_NAMES } from "../identifier-names.ts";
import { Notice } from "../Notice.tsx";
import { Resume } from "./Resume.tsx";

interface Props {
  readonly assignment: Assignment;
  /** After a sign-out, whose button has gone with the focus. */
  readonly takesFocus: boolean;
  readonly onStart: (student: string) => void;
}

export function SignIn({ assignment, takesFocus, onStart }: Props): JSX.Element {
  const [typed, setTyped] = useState("");
  const [isRefused, setRefused] = useState(false);
  const asked = IDENTIFIER_NAMES[assignment.identifier];
  const field = useRef<HTMLInputElement>(null);
  useLayoutEffect(() => {
    if (takesFocus) field.current?.focus();
  }, []);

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
            ref={field}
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
