import { type CollectionEntry, getCollection } from "astro:content";
import { sitePath } from "../../site-path.ts";
import { ContentError } from "./content-error.ts";
import { type Example, runExample, type FailingTargets, type Failure } from "./examples.ts";
import { oncePerBuild } from "./once-per-build.ts";
import { outline, type Placed } from "./outline.ts";
import { chosenFolders } from "./partial-build.ts";

export interface Lesson extends Placed<CollectionEntry<"lessons">> {
  readonly href: string;
  /** The short title, for use away from the list of chapters, where nothing else tells one review from another. */
  readonly name: string;
}

// Importing the examples, rather than reading them, makes the development server reload when one changes.
const goFiles = import.meta.glob<string>("/content/lessons/**/*.go", { query: "?raw", import: "default", eager: true });

export const allLessons: () => Promise<readonly Lesson[]> = oncePerBuild(async () =>
  outline(await getCollection("lessons")).map((lesson) => {
    const { review, shortTitle } = lesson.entry.data;
    const name = review ? `${lesson.chapter.title} review` : shortTitle;
    return { ...lesson, name, href: sitePath(`/lessons/${lesson.slug}/`) };
  }),
);

/** For `getStaticPaths`, on a route with a page for each lesson. */
export async function lessonPaths(): Promise<{ params: { slug: string } }[]> {
  return (await allLessons()).map(({ slug }) => ({ params: { slug } }));
}

/** A component inside a lesson passes `Astro.params.slug`. */
export async function findLesson(slug: string | undefined): Promise<Lesson> {
  const lesson = (await allLessons()).find((candidate) => candidate.slug === slug);
  if (!lesson) throw new ContentError("content/lessons", `no lesson has the slug ${slug}`);
  return lesson;
}

export async function prerequisitesOf(lesson: Lesson): Promise<Lesson[]> {
  const lessons = await allLessons();
  const earlier = lessons.slice(
    0,
    lessons.findIndex(({ slug }) => slug === lesson.slug),
  );
  return lesson.entry.data.prerequisites.flatMap((slug) => {
    const found = earlier.filter((candidate) => candidate.slug === slug);
    if (found.length > 0 || chosenFolders) return found;
    throw new ContentError(`${lesson.folder}/index.mdx`, `its prerequisite ${slug} is not an earlier lesson`);
  });
}

export async function loadExample(
  slug: string | undefined,
  file: string,
  fails?: Failure,
  failsOn?: FailingTargets,
): Promise<Example> {
  const { folder } = await findLesson(slug);
  const path = `${folder}/${file}`;
  const program: string | undefined = goFiles[`/${path}`];
  if (program === undefined) throw new ContentError(path, "the file does not exist");
  return runExample(path, program, fails, failsOn);
}
