import { readdirSync, readFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import type { Exercise } from "../src/learning/exercises/exercise.ts";
import { readExercises } from "../src/learning/exercises/read-exercises.ts";

export interface ExerciseFile {
  readonly slug: string;
  readonly read: () => Exercise[];
}

export function exerciseFiles(): ExerciseFile[] {
  return readdirSync("content/lessons", { recursive: true, encoding: "utf8" })
    .filter((name) => basename(name) === "exercises.yaml")
    .sort()
    .map((name) => {
      const slug = basename(dirname(name));
      return { slug, read: () => readExercises(slug, readFileSync(join("content/lessons", name), "utf8")) };
    });
}
