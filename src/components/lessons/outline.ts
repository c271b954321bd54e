import { type Chapter, chapters } from "../../../content/chapters.ts";
import { ContentError } from "./content-error.ts";

interface Entry {
  /** The lesson's folder under content/lessons: `<chapter>/<slug>`. */
  readonly id: string;
  readonly data: { readonly order: number };
}

export interface Placed<E extends Entry> {
  readonly entry: E;
  readonly slug: string;
  readonly chapter: Chapter;
  /** From the root of the repository. */
  readonly folder: string;
}

function place<E extends Entry>(entry: E): Placed<E> {
  const folder = `content/lessons/${entry.id}`;
  const [, chapterFolder, slug] = /^([^/]+)\/([a-z0-9-]+)$/.exec(entry.id) ?? [];
  const chapter = chapters.find((candidate) => candidate.folder === chapterFolder);
  if (!chapter) {
    const known = chapters.map((candidate) => candidate.folder).join(", ");
    throw new ContentError(
      `${folder}/index.mdx`,
      `a lesson's folder must be <chapter>/<lower-case-slug>, and the chapters are ${known}`,
    );
  }
  return { entry, slug, chapter, folder };
}

/** The lessons in reading order. */
export function outline<E extends Entry>(entries: readonly E[]): Placed<E>[] {
  const lessons = entries.map(place);
  for (const lesson of lessons) {
    const { order } = lesson.entry.data;
    const others = lessons.filter((other) => other !== lesson);
    const sameSlug = others.find((other) => other.slug === lesson.slug);
    if (sameSlug) throw new ContentError(`${lesson.folder}/index.mdx`, `${sameSlug.folder} has the same slug`);
    const samePlace = others.find((other) => other.chapter === lesson.chapter && other.entry.data.order === order);
    if (samePlace) throw new ContentError(`${lesson.folder}/index.mdx`, `${samePlace.folder} also has order ${order}`);
  }
  return lessons.sort(
    (a, b) => chapters.indexOf(a.chapter) - chapters.indexOf(b.chapter) || a.entry.data.order - b.entry.data.order,
  );
}

export function byChapter<L extends Placed<Entry>>(lessons: readonly L[]): { chapter: Chapter; lessons: L[] }[] {
  return chapters
    .map((chapter) => ({ chapter, lessons: lessons.filter((lesson) => lesson.chapter === chapter) }))
    .filter((group) => group.lessons.length > 0);
}
