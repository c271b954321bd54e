import type { ComponentChildren, JSX } from "preact";
import { useId, useLayoutEffect, useRef } from "preact/hooks";
import type { Entry } from "../../core/index.ts";
import type { EntryOutcome } from "./use-entry.ts";
import "./EntryField.css";

interface Props extends Pick<EntryOutcome, "status" | "remark"> {
  readonly text: string;
  readonly onType: (text: string) => void;
  readonly onChoose: (entry: Entry) => void;
  /** Sits beside the field, or beside the label where there is little room. */
  readonly children?: ComponentChildren;
}

/** The text, and under it how it was read. */
export function EntryField({ text, status, remark, onType, onChoose, children }: Props): JSX.Element {
  const id = useId();
  const field = useRef<HTMLInputElement>(null);
  const note = useRef<HTMLDivElement>(null);

  // The reader may have typed before the script arrived.
  useLayoutEffect(() => {
    if (field.current && field.current.value !== text) onType(field.current.value);
  }, []);

  // If a remark's room closed up when a bit was flipped, the bits would slide out from under the pointer.
  useLayoutEffect(() => {
    const box = note.current;
    if (!box) return;
    if (remark || document.activeElement === field.current) box.style.minHeight = "";
    if (remark) box.style.minHeight = `${box.getBoundingClientRect().height}px`;
  }, [remark, text]);

  function choose(entry: Entry): void {
    onChoose(entry);
    // The button is about to go, and would take the focus with it.
    note.current?.focus({ preventScroll: true });
  }

  return (
    <div class="entry-field">
      <div class="entry-line">
        <label for={id}>Number, bits or Go expression</label>
        <input
          id={id}
          ref={field}
          type="text"
          value={text}
          placeholder="0.1, 1/3, 0x3F800000, 1<<53"
          autocomplete="off"
          autocapitalize="off"
          autocorrect="off"
          spellcheck={false}
          aria-invalid={status === "refused"}
          aria-describedby={`${id}-remark`}
          onInput={(event) => onType(event.currentTarget.value)}
        />
        {children}
      </div>
      <div class={`entry-remark ${status}`} ref={note} tabIndex={-1}>
        <span id={`${id}-remark`} aria-live="polite">
          {status === "evaluating" ? "Evaluating as Go…" : remark?.message}
        </span>
        {remark?.choices.map((choice) => (
          <button type="button" class="link-button" onClick={() => choose(choice)}>
            {choice.label}
          </button>
        ))}
      </div>
    </div>
  );
}
