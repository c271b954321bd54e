import { expect, test } from "vitest";
import { adoptHandIn, answerSlots, readAnswers } from "../../../src/learning/classroom/saved-answers.ts";
import { createShelf, NO_STORAGE } from "../../../src/learning/progress/shelf.ts";
import { assignment, handInOf } from "./class.ts";

test("going on from a hand-in keeps the later of each two answers, and touches no other student's", async () => {
  const shelf = createShelf(NO_STORAGE);
  const slots = answerSlots(assignment, "zoë");
  [10, 30, 10].forEach((savedAt, index) => shelf.write(slots[index], { text: "here", edition: "e", savedAt }));
  adoptHandIn(shelf, await handInOf("Zoë", { grams: "there", compiles: "there", bits: null, float: "there" }, 20));
  expect(readAnswers(shelf, slots.slice(0, 4)).map((answer) => answer?.text)).toEqual([
    "there",
    "here",
    "here",
    "there",
  ]);
  expect(readAnswers(shelf, answerSlots(assignment, "José")).filter(Boolean)).toEqual([]);
});
