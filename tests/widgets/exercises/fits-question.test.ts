import { expect, it } from "vitest";
import { makeQuestion } from "../../../src/learning/exercises/make-question.ts";
import { fitsQuestion } from "../../../src/widgets/exercises/fits-question.ts";
import { samples } from "../../learning/exercises/samples.ts";

it.each(samples)("$id takes its key, but no blank and no answer of another shape", async (exercise) => {
  const question = await makeQuestion(exercise, 0);
  const isTyped = question.kind === "predict" || question.kind === "code";
  const fits = [question.key, undefined, " \n", "0101"].map((answer) => fitsQuestion(question, answer));
  expect(fits).toEqual([true, false, false, isTyped]);
});
