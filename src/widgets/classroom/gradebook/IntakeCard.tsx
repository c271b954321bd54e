import type { JSX } from "preact";
import { useRef, useState } from "preact/hooks";
import { writeHandIn } from "../../../learning/classroom/hand-in.ts";
import { counted } from "../../counted.ts";
import { FileButton } from "../../sharing/FileButton.tsx";
import { saveFile } from "../../sharing/save-file.ts";
import { chosenFiles } from "./dropped-files.ts";
import type { Intake } from "./use-deliveries.ts";
import { useDrops } from "./use-drops.ts";

export function IntakeCard({ intake }: { readonly intake: Intake }): JSX.Element {
  const { deliveries, isReading, addFiles, addText } = intake;
  const [text, setText] = useState("");
  const card = useRef<HTMLElement>(null);
  const isOver = useDrops(addFiles);
  const handIns = deliveries.flatMap((each) => ("handIn" in each ? each.handIn : []));
  const onFiles = (files: File[]): void => void addFiles(chosenFiles(files));

  function onSubmit(event: Event): void {
    event.preventDefault();
    if (text.trim()) addText(text);
    setText("");
  }

  function saveAll(): void {
    saveFile("hand-ins.txt", [...new Set(handIns.map(writeHandIn))].join("\n"), "text/plain;charset=utf-8");
    intake.onSaved();
  }

  function startAgain(): void {
    // The button is about to go, and would take the focus with it.
    card.current?.querySelector("button")?.focus();
    intake.clear();
  }

  return (
    <section ref={card} class="class-card gradebook-intake" data-over={isOver}>
      <h2>Hand-ins</h2>
      <div class="class-row">
        <FileButton label="Choose files" takes="files" isPrimary onFiles={onFiles} />
        <FileButton label="Choose a folder" takes="folder" onFiles={onFiles} />
        <span class="class-quiet">or drop files, folders or your LMS’s zip anywhere on this page</span>
      </div>
      <form onSubmit={onSubmit}>
        <label class="class-field">
          Or paste codes, with any text around them
          <textarea
            rows={2}
            value={text}
            spellcheck={false}
            onInput={({ currentTarget }) => setText(currentTarget.value)}
          />
        </label>
        <button class="button">Add the codes</button>
      </form>
      <div class="class-row">
        <span class="class-quiet" role="status">
          {isReading ? "Reading…" : `${counted(handIns.length, "hand-in")} read. This page does not store them.`}
        </span>
        {handIns.length > 0 && (
          <button type="button" class="link-button" onClick={saveAll}>
            Save all as one file
          </button>
        )}
        {deliveries.length > 0 && (
          <button type="button" class="link-button" onClick={startAgain}>
            Start again
          </button>
        )}
      </div>
    </section>
  );
}
