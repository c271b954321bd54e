import { expect, test } from "vitest";
import type { Exercise } from "../../../src/learning/exercises/exercise.ts";
import { makeQuestion } from "../../../src/learning/exercises/make-question.ts";
import type { Question } from "../../../src/learning/exercises/question.ts";
import { versionsOf } from "../../../src/learning/worksheets/versions.ts";
import { sample } from "../exercises/samples.ts";

async function make(exercises: Exercise[], seed: string, count: number) {
  const source = versionsOf(exercises, seed, makeQuestion);
  const versions = [];
  while (versions.length < count) versions.push((await source.next()).value);
  return versions;
}

function printing(vary: Exercise["vary"]): Exercise {
  return { id: "echo", kind: "predict", prompt: "What?", code: "fmt.Println($n)", hints: [], solution: "$n", vary };
}

const orderOf = (question: Question) => ("options" in question ? question.options.map(({ answer }) => answer) : []);

// If this fails, keys that are printed from a saved link no longer fit the sheets that were handed out.
test("a seed gives the versions that it gave in the first release", async () => {
  const versions = await make([sample("grams"), sample("choice")], "1", 4);
  expect(versions.map(([grams, choice]) => `${grams.key.trim()} ${orderOf(choice).join("")}`)).toEqual([
    "1010 312",
    "1020 231",
    "1022 231",
    "1016 312",
  ]);
});

test("forty versions all differ where the exercise has the variants for it, and another seed gives others", async () => {
  const exercise = printing({ n: { from: "1", to: "80" } });
  const keysOf = async (seed: string) => (await make([exercise], seed, 40)).map(([{ key }]) => key);
  const keys = await keysOf("1");
  expect(new Set(keys).size).toBe(40);
  expect(await keysOf("2")).not.toEqual(keys);
});

test.each([2, 4, 5])("with only %i variants, each is used equally and neighbours differ", async (count) => {
  const keys = (await make([printing({ n: { from: "1", to: String(count) } })], "1", 40)).map(([{ key }]) => key);
  expect([...new Set(keys)].map((key) => keys.filter((other) => other === key).length)).toEqual(
    Array(count).fill(40 / count),
  );
  expect(keys.filter((key, at) => key === keys[at - 1])).toEqual([]);
});

test("adding an exercise leaves the others as they were", async () => {
  const alone = await make([sample("compiles")], "period 3", 5);
  const together = await make([sample("grams"), sample("compiles")], "period 3", 5);
  expect(together.map((version) => version.slice(1))).toEqual(alone);
});

test('options are shuffled even where the numbers are fixed, but "It compiles" stays first', async () => {
  const versions = await make([sample("choice"), sample("compiles")], "1", 40);
  expect(new Set(versions.map(([choice]) => orderOf(choice).join())).size).toBe(6);
  expect(new Set(versions.map(([, compiles]) => orderOf(compiles).join()))).toEqual(
    new Set(["compiles,1,2", "compiles,2,1"]),
  );
});
