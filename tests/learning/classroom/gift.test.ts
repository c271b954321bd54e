import { type MultipleChoice, parse } from "gift-pegjs";
import { expect, test } from "vitest";
import { exerciseFiles } from "../../../scripts/exercise-files.ts";
import { writeGift } from "../../../src/learning/classroom/gift.ts";
import { distinctVariants } from "../../../src/learning/classroom/variants.ts";
import type { Question } from "../../../src/learning/exercises/question.ts";
import { escapeMarkup } from "../../../src/packing/markup.ts";
import { sample, samples } from "../exercises/samples.ts";
import { examiner } from "./class.ts";

function exported(questions: Question[]) {
  const parsed = parse(
    writeGift(
      "Week 1/2",
      questions.map((question) => [question]),
      escapeMarkup,
    ),
  );
  return parsed.filter(({ type }) => type !== "Category") as MultipleChoice[];
}

const rightOf = ({ choices = [] }: MultipleChoice) =>
  choices.filter(({ isCorrect, weight }) => isCorrect && weight !== 0).map(({ text }) => text.text);

test("each kind becomes the question that Moodle can grade", async () => {
  const questions = await Promise.all(samples.map((exercise) => examiner.makeQuestion(exercise, 1)));
  const parsed = exported(questions);
  expect(parsed.map(({ type }) => type)).toEqual(["Short", "MC", "Short", "Short", "MC", "MC", "MC", "Essay"]);
  expect(parsed.slice(2).map(rightOf)).toEqual([
    ["11110110", "1111 0110"],
    ["01001010", "0100 1010", "0 1001 010"],
    ["<code>9007199254740992</code>"],
    ["Line 2: <code>share := done / all</code>"],
    ["<pre>5</pre>"],
    [],
  ]);
  expect(parsed[0].choices).toMatchObject([
    { weight: 100, text: { text: questions[0].key } },
    { weight: 0, feedback: { text: "A conversion does not round." } },
  ]);
});

test("GIFT's own signs survive in code and answers", async () => {
  const code = 'a := map[int]string{1: "~#\\\\n=*"}\n\n// b\nfmt.Println(a, 1 < 2 && true)';
  const question = await examiner.makeQuestion(
    { kind: "predict", id: "a", prompt: "::", code, hints: [], solution: "}" },
    0,
  );
  const [parsed] = exported([question]);
  expect(parsed.stem.text).toContain(`::<pre>${escapeMarkup(code)}</pre>`);
  expect(rightOf(parsed)).toEqual(["map[1:~#\\n=\\*] true"]);
});

test("variants differ, and share a category", async () => {
  const variants = await distinctVariants(examiner, sample("compiles"), 20);
  expect(new Set(variants.map((question) => "code" in question && question.code)).size).toBe(variants.length);
  expect(variants.length).toBeGreaterThan(10);
  const parsed = parse(writeGift("Week 1/2", [variants], escapeMarkup));
  expect(parsed).toHaveLength(variants.length + 1);
  expect(parsed[0]).toEqual({ type: "Category", title: "Off by a Bit/Week 1∕2/sample-compiles" });
});

test("every exercise of the course parses, with a right answer or as an essay", async () => {
  for (const exercise of exerciseFiles().flatMap((file) => file.read())) {
    const [parsed, ...others] = exported([await examiner.makeQuestion(exercise, 1)]);
    expect([parsed.title, others]).toEqual([exercise.id, []]);
    const type = parsed.type as string;
    if (type === "Essay") expect(["code", "predict"], exercise.id).toContain(exercise.kind);
    else if (type === "MC") expect(rightOf(parsed), exercise.id).toHaveLength(1);
    else expect([type, rightOf(parsed).length > 0], exercise.id).toEqual(["Short", true]);
  }
});
