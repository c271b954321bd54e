import { expect, test } from "vitest";
import { faultsOf } from "../../scripts/exercise-faults.ts";
import { exerciseFiles } from "../../scripts/exercise-files.ts";

const exercises = exerciseFiles().flatMap(({ read }) => read());

test.each(exercises)("$id passes its right answer and fails its wrong ones", async (exercise) => {
  expect(await faultsOf(exercise)).toEqual([]);
});

test("no two exercises share an id", () => {
  expect(new Set(exercises.map(({ id }) => id)).size).toBe(exercises.length);
});
