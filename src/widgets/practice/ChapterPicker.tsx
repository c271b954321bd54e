import type { JSX } from "preact";
import type { Selection } from "../../learning/practice/sitting.ts";

interface Props {
  readonly chapters: readonly { readonly folder: string; readonly title: string }[];
  readonly selection: Selection;
  readonly onSelect: (selection: Selection) => void;
}

export function ChapterPicker({ chapters, selection, onSelect }: Props): JSX.Element {
  const { leftOut, includesCode } = selection;
  const folders = chapters.map(({ folder }) => folder);
  const hasAll = folders.every((folder) => !leftOut.includes(folder));
  const leaveOut = (chosen: readonly string[]): void => onSelect({ ...selection, leftOut: chosen });
  return (
    <div class="chapter-picker">
      <div role="group" aria-label="Chapters">
        {chapters.map(({ folder, title }) => (
          <label class="button" id={folder}>
            <input
              type="checkbox"
              checked={!leftOut.includes(folder)}
              onChange={({ currentTarget: { checked } }) =>
                leaveOut(checked ? leftOut.filter((other) => other !== folder) : [...leftOut, folder])
              }
            />
            {title}
          </label>
        ))}
      </div>
      <div>
        <label>
          <input
            type="checkbox"
            checked={includesCode}
            onChange={() => onSelect({ ...selection, includesCode: !includesCode })}
          />
          Include writing code
        </label>
        <button type="button" class="link-button" onClick={() => leaveOut(hasAll ? folders : [])}>
          {hasAll ? "Clear chapters" : "All chapters"}
        </button>
      </div>
    </div>
  );
}
