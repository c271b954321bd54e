import type { JSX } from "preact";
import { labelOf, type Roster, type RosterReading } from "../../../learning/classroom/roster.ts";
import { CODE_PAGES, type CodePage } from "../../../learning/classroom/saved-text.ts";
import { counted } from "../../counted.ts";
import { FileButton } from "../../sharing/FileButton.tsx";
import { Notice } from "../Notice.tsx";
import { bytesOf } from "../read-file.ts";

export interface RosterFile {
  readonly name: string;
  readonly bytes: Uint8Array;
  /** The teacher's choice. */
  readonly codePage?: CodePage;
}

interface Props {
  readonly file: RosterFile | undefined;
  readonly reading: RosterReading | undefined;
  readonly onChange: (file: RosterFile | undefined) => void;
}

function EncodingChoice({ roster, onChoose }: { roster: Roster; onChoose: (codePage: CodePage) => void }): JSX.Element {
  const accented = roster.students.map(labelOf).filter((label) => /\P{ASCII}/u.test(label));
  return (
    <>
      <label class="class-field">
        The file does not say its encoding
        <select value={roster.codePage} onChange={({ currentTarget }) => onChoose(currentTarget.value as CodePage)}>
          {Object.entries(CODE_PAGES).map(([codePage, name]) => (
            <option value={codePage}>{name}</option>
          ))}
        </select>
      </label>
      {accented.length > 0 && (
        <p class="class-quiet">Choose another if these look wrong: {accented.slice(0, 3).join(" · ")}</p>
      )}
    </>
  );
}

export function RosterCard({ file, reading, onChange }: Props): JSX.Element {
  const roster = reading && "students" in reading ? reading : undefined;

  async function open([chosen]: File[]): Promise<void> {
    onChange({ name: chosen.name, bytes: await bytesOf(chosen) });
  }

  return (
    <section class="class-card">
      <h2>Roster, if you have one</h2>
      <div class="class-row">
        <FileButton label="Choose a roster" takes="file" onFiles={open} />
        {file && (
          <button type="button" class="link-button" onClick={() => onChange(undefined)}>
            Remove it
          </button>
        )}
      </div>
      <p class="class-quiet" role="status">
        {file && roster
          ? `${file.name} lists ${counted(roster.students.length, "student")}. ${roster.notes.join(" ")}`
          : "A CSV file with names, IDs or e-mail addresses. It shows who is missing, and sorts the class by section."}
      </p>
      {file && reading && "problem" in reading && (
        <Notice>
          {file.name}: {reading.problem}
        </Notice>
      )}
      {file && roster?.codePage && (
        <EncodingChoice roster={roster} onChoose={(codePage) => onChange({ ...file, codePage })} />
      )}
    </section>
  );
}
