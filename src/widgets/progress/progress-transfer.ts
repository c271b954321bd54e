import {
  LARGEST_FILE_BYTES,
  NOT_PROGRESS,
  type ProgressFile,
  readProgressFile,
  writeProgressFile,
} from "../../learning/progress/progress-file.ts";
import { gatherProgress, mergeProgress } from "../../learning/progress/transfer.ts";
import { counted } from "../counted.ts";
import { adoptDrafts, loadDrafts } from "../playground/drafts.ts";
import { saveFile } from "../sharing/save-file.ts";
import { browserShelf } from "./browser-shelf.ts";

function contentsOf({ exercises, drafts }: ProgressFile): string {
  const solved = exercises.filter(({ isSolved }) => isSolved).length;
  return `work on ${counted(exercises.length, "exercise")} (${solved} solved) and ${counted(drafts.length, "playground draft")}`;
}

/** Downloads the file, and returns what to tell the reader. */
export function exportProgress(): string {
  const file = { ...gatherProgress(browserShelf), drafts: loadDrafts().drafts };
  const today = new Date();
  const date = [today.getFullYear(), today.getMonth() + 1, today.getDate()].map((part) =>
    String(part).padStart(2, "0"),
  );
  const name = `off-by-a-bit-progress-${date.join("-")}.json`;
  saveFile(name, writeProgressFile(file), "application/json");
  return `Exported ${contentsOf(file)} as ${name}.`;
}

/** Merges the file with what this browser holds, and returns what to tell the reader. */
export async function importProgress(chosen: File): Promise<string> {
  const refusal = (reason: string): string => `${chosen.name} was not imported. ${reason} Your progress is unchanged.`;
  if (chosen.size > LARGEST_FILE_BYTES) return refusal(NOT_PROGRESS);
  const bytes = await chosen.arrayBuffer().catch(() => undefined);
  if (!bytes) return refusal("The browser could not read it.");
  const reading = readProgressFile(new Uint8Array(bytes));
  if (reading.kind === "refused") return refusal(reading.reason);

  const { file, damaged } = reading;
  mergeProgress(browserShelf, file);
  const isSaved = adoptDrafts(file.drafts) && !browserShelf.fault();
  return [
    isSaved
      ? `Imported ${contentsOf(file)}.`
      : `Read ${contentsOf(file)}, but this browser could not save it all, so keep the file.`,
    ...(damaged > 0 ? [`Kept aside: ${counted(damaged, "damaged item")}.`] : []),
  ].join(" ");
}
