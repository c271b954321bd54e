import type { Catalogue, CatalogueEntry } from "../../learning/exercises/catalogue.ts";
import type { Exercise } from "../../learning/exercises/exercise.ts";
import { fingerprint } from "../../learning/exercises/fingerprint.ts";
import { makeQuestion } from "../../learning/exercises/make-question.ts";
import type { Question } from "../../learning/exercises/question.ts";
import { readExercises } from "../../learning/exercises/read-exercises.ts";
import { ContentError } from "./content-error.ts";
import { allLessons, findLesson } from "./course.ts";
import { byChapter } from "./outline.ts";

export interface PreparedExercise {
  readonly exercise: Exercise;
  /** The variant that the lesson shows: seed 0. */
  readonly question: Question;
}

const files = import.meta.glob<string>("/content/lessons/**/exercises.yaml", {
  query: "?raw",
  import: "default",
  eager: true,
});
const prepared = new Map<string, Promise<PreparedExercise[]>>();

async function prepare(slug: string, path: string): Promise<PreparedExercise[]> {
  const yaml: string | undefined = files[`/${path}`];
  try {
    const exercises = yaml === undefined ? [] : readExercises(slug, yaml);
    return await Promise.all(
      exercises.map(async (exercise) => ({ exercise, question: await makeQuestion(exercise, 0) })),
    );
  } catch (error) {
    throw new ContentError(path, (error as Error).message);
  }
}

/** A component inside a lesson passes `Astro.params.slug`. */
export async function exercisesOf(slug: string | undefined): Promise<PreparedExercise[]> {
  const lesson = await findLesson(slug);
  const exercises = prepared.get(lesson.slug) ?? prepare(lesson.slug, `${lesson.folder}/exercises.yaml`);
  prepared.set(lesson.slug, exercises);
  return exercises;
}

function entryOf({ exercise, question: { id, kind, isGenerated, prompt } }: PreparedExercise): CatalogueEntry {
  return { id, kind, isGenerated, prompt, fingerprint: fingerprint(exercise) };
}

export async function catalogue(): Promise<Catalogue> {
  return Promise.all(
    byChapter(await allLessons()).map(async ({ chapter, lessons }) => ({
      ...chapter,
      lessons: await Promise.all(
        lessons.map(async ({ slug, name }) => ({
          slug,
          title: name,
          exercises: (await exercisesOf(slug)).map(entryOf),
        })),
      ),
    })),
  );
}
