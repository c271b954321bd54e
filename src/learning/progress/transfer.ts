import { type Place, placeSlot } from "./place.ts";
import { EXERCISE, type ExerciseRecord, otherAnswers, readRecord, recordSlot } from "./records.ts";
import { ASIDE, type Shelf, type Slot } from "./shelf.ts";

/** Stored text that this version cannot read, and the name that it was stored under. */
export interface KeptAside {
  readonly name: string;
  readonly text: string;
}

export interface Progress {
  readonly exercises: readonly (ExerciseRecord & { readonly id: string })[];
  readonly place?: Place;
  readonly keptAside: readonly KeptAside[];
}

function storedIds(shelf: Shelf): string[] {
  return shelf.names().flatMap((name) => (name.startsWith(EXERCISE) ? name.slice(EXERCISE.length) : []));
}

function slotsOf(shelf: Shelf): Slot<unknown>[] {
  return [...storedIds(shelf).map(recordSlot), placeSlot];
}

export function gatherProgress(shelf: Shelf): Progress {
  const exercises = storedIds(shelf).flatMap((id) => {
    const record = shelf.read(recordSlot(id));
    return record ? { id, ...record } : [];
  });
  const moved = shelf
    .names()
    .filter((name) => name.startsWith(ASIDE))
    .map((name) => ({ name: name.slice(ASIDE.length).replace(/:\w*$/, ""), text: shelf.text(name) ?? "" }));
  const inPlace = slotsOf(shelf).flatMap((slot) => {
    const text = shelf.unreadable(slot);
    return text === undefined ? [] : { name: slot.name, text };
  });
  return { exercises, place: shelf.read(placeSlot), keptAside: [...moved, ...inPlace] };
}

/** Solved anywhere is solved. The later attempt is shown, and the other's answer is kept. */
function mergeRecords(own: ExerciseRecord, other: ExerciseRecord): ExerciseRecord {
  const { isMissed, triedAt } = other.triedAt > own.triedAt ? other : own;
  const [later, sooner] = other.attempt && (!own.attempt || other.savedAt > own.savedAt) ? [other, own] : [own, other];
  const { attempt, savedAt } = later;
  const earlier = otherAnswers([...own.earlier, ...other.earlier, sooner.attempt?.answer], attempt);
  return { isSolved: own.isSolved || other.isSolved, isMissed, triedAt, savedAt, earlier, attempt };
}

export function mergeProgress(shelf: Shelf, { exercises, place, keptAside }: Progress): void {
  for (const { id, ...record } of exercises) shelf.write(recordSlot(id), mergeRecords(readRecord(shelf, id), record));
  if (place && place.at > (shelf.read(placeSlot)?.at ?? -1)) shelf.write(placeSlot, place);
  for (const { name, text } of keptAside) if (shelf.text(name) !== text) shelf.keepAside(name, text);
}

/** What this version cannot read is not erased. */
export function resetProgress(shelf: Shelf): void {
  for (const slot of slotsOf(shelf)) shelf.remove(slot);
}
