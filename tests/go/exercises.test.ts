import { isDeepStrictEqual } from "node:util";
import { beforeAll, expect, test } from "vitest";
import { exerciseFiles } from "../../scripts/exercise-files.ts";
import { observeBatch } from "../../scripts/go-batch.ts";
import { observeCore } from "../../scripts/observation.ts";
import { observeGo } from "../../scripts/real-go.ts";
import { targets } from "../../src/core/index.ts";
import { makeQuestion } from "../../src/learning/exercises/make-question.ts";
import { runInCore } from "../../src/learning/exercises/running.ts";
import { wholeProgram } from "../support/whole-program.ts";

/** The programs that a question's answers rest on: its code, its cases and the values in its prose. */
async function runsBehind(exercise, seed: number) {
  const runs = [];
  const run = async (fragment, target) => {
    const result = await runInCore(fragment, target);
    runs.push({ fragment, target, result });
    return result;
  };
  await makeQuestion(exercise, seed, { run });
  // The search for parameters comes first. In a code exercise, the reference comes before the wrong solutions.
  const kept = exercise.kind === "code" ? runs.slice(0, 2) : runs.slice(-2);
  return kept.map(({ fragment, target, result }) => ({
    target,
    result,
    source: wholeProgram(fragment, result.notes),
    input: "",
    batched: undefined,
  }));
}

const exercises = exerciseFiles().flatMap(({ read }) => read());
const sample = [];
for (const [index, exercise] of exercises.entries()) {
  const runs = await runsBehind(exercise, index % 50);
  if (runs.length > 0) sample.push({ id: exercise.id, runs });
}

beforeAll(async () => {
  for (const target of targets) {
    const runs = sample.flatMap(({ runs }) => runs).filter((run) => run.target === target);
    (await observeBatch(runs, target)).forEach((observation, at) => (runs[at].batched = observation));
  }
}, 900_000);

test.each(sample)("Go agrees with the answers of $id", async ({ runs }) => {
  for (const { source, target, result, batched } of runs) {
    const inCore = await observeCore(source, target);
    expect(inCore.stdout ?? "", "the whole program does what the fragment did").toBe(result.stdout);
    expect(inCore.errors !== undefined, source).toBe(result.outcome.kind === "compile-error");
    expect(isDeepStrictEqual(batched, inCore) ? batched : await observeGo(source, target), source).toEqual(inCore);
  }
});
