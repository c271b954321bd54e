import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { type Assignment, writeAssignmentLink } from "../../../learning/classroom/assignment.ts";
import { sitePath } from "../../../site-path.ts";
import { CopyButton } from "../../sharing/CopyButton.tsx";
import { isLoopback } from "../../sharing/loopback.ts";
import { QrCode } from "../../sharing/QrCode.tsx";
import { Dialog } from "../Dialog.tsx";
import "./ShareCard.css";

function Sharing({ assignment }: { readonly assignment: Assignment }): JSX.Element {
  const [isEnlarged, setEnlarged] = useState(false);
  const fragment = writeAssignmentLink(assignment);
  const link = location.origin + sitePath("/assignment/") + fragment;
  const code = <QrCode text={link} label="QR code of the link" />;
  return (
    <>
      <label class="class-field">
        Link for students
        <input type="text" readOnly value={link} onFocus={({ currentTarget }) => currentTarget.select()} />
      </label>
      <div class="share-ways">
        {code}
        <div>
          <CopyButton text={link} label="Copy the link" />
          <button type="button" class="button" onClick={() => setEnlarged(true)}>
            Enlarge the QR code
          </button>
          <a class="button" href={link} target="_blank">
            Try it as a student
          </a>
        </div>
      </div>
      {isLoopback() && (
        <p class="class-notice">
          This link works only on this computer. To serve a room, run <code>off-by-a-bit serve --host</code> and make
          the link at the address that it prints.
        </p>
      )}
      <p class="class-quiet">
        Students hand in a small file or a code, which you add to the{" "}
        <a href={sitePath("/teach/gradebook/") + fragment}>gradebook</a>. Any change here makes another assignment, with
        other numbers.
      </p>
      {isEnlarged && (
        <Dialog title={assignment.title} onClose={() => setEnlarged(false)}>
          <div class="share-enlarged">{code}</div>
        </Dialog>
      )}
    </>
  );
}

export function ShareCard({ assignment }: { readonly assignment: Assignment | undefined }): JSX.Element {
  return (
    <section class="class-card">
      <h2>3. Share it</h2>
      {assignment ? (
        <Sharing assignment={assignment} />
      ) : (
        <p class="class-quiet">Pick an exercise to get a link, a QR code, a SCORM package and questions for Moodle.</p>
      )}
    </section>
  );
}
