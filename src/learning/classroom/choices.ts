import type { Catalogue, CatalogueLesson } from "../exercises/catalogue.ts";
import { type Assignment, type Item, LONGEST_TITLE } from "./assignment.ts";
import { tidyName } from "./student.ts";

/** An assignment while the teacher is making it. The title may be empty. */
export interface Choices extends Omit<Assignment, "items"> {
  readonly ids: ReadonlySet<string>;
}

export const NO_CHOICES: Choices = { title: "", identifier: "name", hasHints: true, ids: new Set() };

function lessonsOf(catalogue: Catalogue): CatalogueLesson[] {
  return catalogue.flatMap(({ lessons }) => lessons);
}

function titleFor([first, ...others]: readonly CatalogueLesson[]): string {
  if (others.length > 1) return `${first.title} and ${others.length} more lessons`;
  return [first, ...others].map(({ title }) => title).join(" · ");
}

/** With its exercises in the course's order. Undefined while there are none. */
export function assignmentOf(
  { ids, identifier, hasHints, title }: Choices,
  catalogue: Catalogue,
): Assignment | undefined {
  const lessons = lessonsOf(catalogue).filter(({ exercises }) => exercises.some(({ id }) => ids.has(id)));
  if (lessons.length === 0) return undefined;
  const entries = lessons.flatMap(({ exercises }) => exercises.filter(({ id }) => ids.has(id)));
  const items = entries.map(({ id, fingerprint }) => ({ id, edition: fingerprint }));
  return { title: (tidyName(title) || titleFor(lessons)).slice(0, LONGEST_TITLE), identifier, hasHints, items };
}

export function choicesOf({ items, ...settings }: Assignment): Choices {
  return { ...settings, ids: new Set(items.map(({ id }) => id)) };
}

/** Those that have been edited or removed. */
export function staleItems({ items }: Pick<Assignment, "items">, catalogue: Catalogue): Item[] {
  const entries = lessonsOf(catalogue).flatMap(({ exercises }) => exercises);
  return items.filter((item) => !entries.some(({ id, fingerprint }) => id === item.id && fingerprint === item.edition));
}
