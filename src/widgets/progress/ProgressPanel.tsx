import type { JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { gatherProgress, resetProgress } from "../../learning/progress/transfer.ts";
import { counted } from "../counted.ts";
import { FileButton } from "../sharing/FileButton.tsx";
import { browserShelf, FAULTS, RESET_EVENT, watchShelf } from "./browser-shelf.ts";
import { exportProgress, importProgress } from "./progress-transfer.ts";
import "./ProgressPanel.css";

interface Props {
  readonly exerciseIds: readonly string[];
}

/** How far the reader has come, with export, import and reset. */
export function ProgressPanel({ exerciseIds }: Props): JSX.Element {
  const [{ solved, aside, fault }, setSummary] = useState({ solved: 0, aside: 0, fault: browserShelf.fault() });
  const [message, setMessage] = useState<{ text: string }>();
  const dialog = useRef<HTMLDialogElement>(null);

  useLayoutEffect(
    () =>
      watchShelf(() => {
        const { exercises, keptAside } = gatherProgress(browserShelf);
        const done = exercises.filter(({ id, isSolved }) => isSolved && exerciseIds.includes(id));
        setSummary({ solved: done.length, aside: keptAside.length, fault: browserShelf.fault() });
      }),
    [],
  );

  async function takeFile([file]: File[]): Promise<void> {
    setMessage({ text: await importProgress(file) });
  }

  function reset(): void {
    resetProgress(browserShelf);
    dispatchEvent(new Event(RESET_EVENT));
    setMessage({ text: "Your progress is reset." });
  }

  return (
    <div class="progress-panel needs-script">
      <label>
        {solved} of {counted(exerciseIds.length, "exercise")} solved
        <progress max={exerciseIds.length} value={solved} />
      </label>
      <p>
        {fault
          ? FAULTS[fault]
          : "It is saved in this browser only. Export it to keep a copy or to move to another device: the file also holds your code and your playground drafts. Importing adds to what is here."}
      </p>
      {aside > 0 && (
        <p>
          Kept aside: {counted(aside, "saved item")}, damaged or from a newer version of the site. An export includes
          what is kept aside, and a reset leaves it.
        </p>
      )}
      <div class="progress-buttons">
        <button type="button" class="button" onClick={() => setMessage({ text: exportProgress() })}>
          Export
        </button>
        <FileButton label="Import…" takes="file" onFiles={takeFile} />
        <button type="button" class="button" onClick={() => dialog.current?.showModal()}>
          Reset…
        </button>
      </div>
      <div role="status">{message && <p key={message}>{message.text}</p>}</div>
      <dialog ref={dialog} aria-labelledby="reset-question">
        <form method="dialog">
          <h3 id="reset-question">Reset your progress?</h3>
          <p>
            This erases your ticks, answers and exercise code from this browser, and cannot be undone. Playground drafts
            stay.
          </p>
          <div class="progress-buttons">
            <button class="button">Cancel</button>
            <button type="button" class="button" onClick={exportProgress}>
              Export first
            </button>
            <button class="button erasing" onClick={reset}>
              Erase my progress
            </button>
          </div>
        </form>
      </dialog>
    </div>
  );
}
