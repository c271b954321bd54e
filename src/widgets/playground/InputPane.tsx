import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { Session } from "../stepper/use-session.ts";
import "./InputPane.css";

export function InputPane({ session: { program, setInput } }: { readonly session: Session }): JSX.Element {
  const [startsOpen] = useState(Boolean(program.input));
  return (
    <details class="input-pane needs-script" open={startsOpen}>
      <summary>Standard input{!program.input && <small>empty</small>}</summary>
      <textarea
        aria-label="Standard input"
        rows={3}
        spellcheck={false}
        autocapitalize="off"
        placeholder="What fmt.Scan and os.Stdin read"
        value={program.input ?? ""}
        onInput={({ currentTarget }) => setInput(currentTarget.value)}
      />
    </details>
  );
}
