import { expect, test } from "vitest";
import { faultsOf } from "../../../scripts/exercise-faults.ts";
import { fingerprint } from "../../../src/learning/exercises/fingerprint.ts";
import { grade } from "../../../src/learning/exercises/grade.ts";
import { makeQuestion } from "../../../src/learning/exercises/make-question.ts";
import { readExercises } from "../../../src/learning/exercises/read-exercises.ts";
import { sample, samples } from "./samples.ts";

const ask = (name, seed = 0) => makeQuestion(sample(name), seed);

test.each(samples)("$id has no fault", async (exercise) => {
  expect(await faultsOf(exercise)).toEqual([]);
});

// Hand-ins and printed worksheets hold only seeds. If this fails, they would be graded against other questions.
test("a seed and a fingerprint mean what they always have", async () => {
  const questions = await Promise.all([0, 1, 4_000_000_000].map((seed) => ask("grams", seed)));
  expect([fingerprint(sample("grams")), ...questions.map(({ key }) => key)]).toMatchInlineSnapshot(`
    [
      "13vaet0",
      "1004",
      "1010",
      "1022",
    ]
  `);
});

test("rewording keeps the fingerprint, and changing the question does not", () => {
  const grams = sample("grams");
  expect(fingerprint({ ...grams, prompt: "Well?", hints: ["No"], slips: [] })).toBe(fingerprint(grams));
  expect(fingerprint({ ...grams, where: "true" })).not.toBe(fingerprint(grams));
});

test("a variant shows the surprise, and recognises the slip", async () => {
  const question = await ask("grams", 7);
  const paper = /(\d)\.(\d{3})/.exec(question.code).slice(1).join("");
  expect(Number(question.key)).toBe(Number(paper) - 1);
  expect(grade(question, paper)).toEqual({ isRight: false, say: "A conversion does not round." });
  expect(grade(question, `-${question.key}`).say).toBe("Right size, wrong sign.");
});

test("says which of several values is wrong", async () => {
  const question = await makeQuestion({ ...sample("grams"), code: "fmt.Println(1, 2, 3)" }, 0);
  expect(grade(question, "1 3 3").say).toBe("Only the second value is wrong. That is off by one.");
  expect(grade(question, "1 2").say).toBe("The program prints 3 values, and you gave 2.");
});

test("the compiler decides each variant of a question about compiling", async () => {
  const questions = await Promise.all([...Array(12).keys()].map((seed) => ask("compiles", seed)));
  for (const { code, key } of questions) expect(key).toBe(Number(/\d{3}/.exec(code)[0]) > 127 ? "1" : "compiles");
  expect(new Set(questions.map(({ key }) => key)).size).toBe(2);
});

test.each([
  ["bits", "1111 0110", true, ""],
  ["bits", "10001010", false, "minus sign in front"],
  ["bits", "11110101", false, "one too low"],
  ["bits", "11110111", false, "Only one bit"],
  ["float", "01001010", true, ""],
  ["float", "00010010", false, "bias of 7"],
  ["float", "01001101", false, "1 before the binary point"],
  ["float", "11001010", false, "Only the sign is wrong"],
  ["line", "9007199254740992", true, ""],
  ["line", "9007199254740994", false, ""],
  ["cause", "2", true, ""],
  ["cause", "3", false, "damage is done"],
  ["choice", "2", true, "XOR"],
  ["choice", "1", false, "not a power"],
])("%s: %s", async (name, answer, isRight, say) => {
  expect(grade(await ask(name), answer)).toEqual({ isRight, say: expect.stringContaining(say) });
});

test("ticks are drawn to scale where JavaScript's numbers would merge", async () => {
  const { ticks, marker } = await ask("line");
  expect([...ticks, marker].map(({ position }) => position)).toEqual([0, 0.5, 1, 0.75]);
});

test("options are shuffled by the seed", async () => {
  const questions = await Promise.all([...Array(12).keys()].map((seed) => ask("choice", seed)));
  expect(new Set(questions.map(({ options }) => options[0].answer)).size).toBe(3);
});

test.each([
  ["grams", { where: "false" }, "no values were found"],
  ["grams", { prompt: "$weight" }, "$weight is not a parameter"],
  ["choice", { code: "fmt.Println(6)" }, "exactly one option must be right"],
  ["bits", { value: "200" }, "200 does not fit int8"],
  ["cause", { code: "fmt.Println(1)" }, "no line at fault"],
])("a mistake in %s is named: %j", async (name, change, message) => {
  await expect(faultsOf({ ...sample(name), ...change })).rejects.toThrow(message);
});

test.each([
  ["code", { starter: sample("code").reference }, "the starter passes"],
  ["code", { hidden: ["grams(1)", "grams(3)", "grams(4)"] }, "wrong solution 1 passes"],
  ["grams", { code: "fmt.Println(strconv.IntSize, $kg)" }, "differs between targets"],
])("a fault in %s is found: %j", async (name, change, fault) => {
  expect((await faultsOf({ ...sample(name), ...change })).join()).toContain(fault);
});

test("a misspelt field is refused", () => {
  const yaml = "- { id: a-b, kind: predict, prompt: p, code: c, hint: [h], solution: s }";
  expect(() => readExercises("a", yaml)).toThrow(/exercise 1: .*hint/);
});
