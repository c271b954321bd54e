import * as v from "valibot";
import { parse } from "yaml";
import type { Exercise } from "./exercise.ts";
import { ExerciseError } from "./exercise-error.ts";
import { exerciseSchema } from "./schema.ts";

/** Reads the text of a lesson's exercises.yaml. */
export function readExercises(slug: string, yaml: string): Exercise[] {
  const list: unknown = parse(yaml, { schema: "failsafe" });
  if (!Array.isArray(list)) throw new ExerciseError("the file must hold a list of exercises");
  const ids = new Set<string>();
  return list.map((data: unknown, at) => {
    const { success, output, issues } = v.safeParse(exerciseSchema, data);
    if (!success) {
      const problems = issues.map((issue) => `${v.getDotPath(issue) ?? "it"}: ${issue.message}`);
      throw new ExerciseError(`exercise ${at + 1}: ${problems.join("; ")}`);
    }
    if (!output.id.startsWith(`${slug}-`)) throw new ExerciseError(`the id ${output.id} must start with ${slug}-`);
    if (ids.has(output.id)) throw new ExerciseError(`two exercises have the id ${output.id}`);
    ids.add(output.id);
    return output;
  });
}
