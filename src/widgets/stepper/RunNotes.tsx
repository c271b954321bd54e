import type { JSX } from "preact";
import type { Session } from "./use-session.ts";
import "./RunNotes.css";

/** What was assumed about a fragment, and where a result hangs on the machine. */
export function RunNotes({ session }: { readonly session: Session }): JSX.Element | null {
  const notes = session.run?.walkthrough.result.notes ?? [];
  if (notes.length === 0) return null;
  return (
    <ul class="run-notes" aria-label="Notes">
      {notes.map(({ line, message }) => (
        <li>
          <b>Line {line}:</b> {message}
        </li>
      ))}
    </ul>
  );
}
