import { placeSlot } from "./place.ts";
import { readRecord } from "./records.ts";
import type { Shelf } from "./shelf.ts";

export interface Stop {
  readonly slug: string;
  readonly exerciseIds: readonly string[];
}

export type WayOn<Lesson> =
  | { readonly kind: "continue"; readonly lesson: Lesson; readonly anchor: string }
  | { readonly kind: "start" | "next"; readonly lesson: Lesson }
  | { readonly kind: "finished" };

/** Back to the reader's place or, if they have solved all of that lesson, on to the next that they have not. */
export function wayOn<Lesson extends Stop>(shelf: Shelf, lessons: readonly Lesson[]): WayOn<Lesson> {
  const isOpen = ({ exerciseIds }: Stop): boolean =>
    exerciseIds.length === 0 || exerciseIds.some((id) => !readRecord(shelf, id).isSolved);
  const place = shelf.read(placeSlot);
  const index = lessons.findIndex(({ slug }) => slug === place?.slug);
  if (place && index >= 0 && isOpen(lessons[index])) {
    return { kind: "continue", lesson: lessons[index], anchor: place.anchor };
  }
  const lesson = [...lessons.slice(index + 1), ...lessons].find(isOpen);
  if (!lesson) return { kind: "finished" };
  return { kind: index < 0 && lesson === lessons[0] ? "start" : "next", lesson };
}
