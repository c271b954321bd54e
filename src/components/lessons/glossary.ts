import { ContentError } from "./content-error.ts";
import { allLessons, type Lesson } from "./course.ts";
import { oncePerBuild } from "./once-per-build.ts";

export interface GlossaryEntry {
  readonly term: string;
  readonly anchor: string;
  readonly definition: string;
  /** The lesson that introduces it. */
  readonly lesson: Lesson;
}

export function anchorOf(term: string): string {
  return term
    .toLowerCase()
    .replaceAll("'", "")
    .replace(/[^a-z0-9]+/g, "-");
}

/** The terms of every lesson, in alphabetical order. */
export const glossary: () => Promise<readonly GlossaryEntry[]> = oncePerBuild(async () => {
  const entries = new Map<string, GlossaryEntry>();
  for (const lesson of await allLessons()) {
    for (const [term, definition] of Object.entries(lesson.entry.data.terms)) {
      const anchor = anchorOf(term);
      const earlier = entries.get(anchor);
      if (earlier)
        throw new ContentError(`${lesson.folder}/index.mdx`, `${earlier.lesson.folder} defines "${term}" too`);
      entries.set(anchor, { term, anchor, definition, lesson });
    }
  }
  return [...entries.values()].sort((a, b) => a.anchor.localeCompare(b.anchor, "en"));
});
