import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { assignmentKey, readAssignmentLink } from "../../../src/learning/classroom/assignment.ts";
import { type Edition, readGradingFile } from "../../../src/learning/classroom/editions.ts";
import { findHandIns } from "../../../src/learning/classroom/hand-in.ts";
import { answerSlots, readAnswers } from "../../../src/learning/classroom/saved-answers.ts";
import { readSuspendData } from "../../../src/learning/classroom/scorm/suspend-data.ts";
import { createShelf, type TextStorage } from "../../../src/learning/progress/shelf.ts";
import { gradeClass } from "./class.ts";

// Teachers and students hold files like these. If a test here fails, mend the code and never the fixture.

const fixture = (name: string) => readFileSync(new URL(`fixtures/${name}`, import.meta.url), "utf8").trim();
const [found] = findHandIns(fixture("hand-in-1.txt"));
if (found.kind !== "hand-in") throw new Error("a first-version hand-in no longer opens");
const { handIn } = found;

test("a first-version link opens", () => {
  expect(readAssignmentLink(fixture("link-1.txt"))).toEqual({ kind: "state", state: handIn.assignment });
  expect(handIn.assignment.title).toBe("Week 1");
});

test("a first-version hand-in gets the same variants and marks, from its grading file alone", async () => {
  const kept = readGradingFile(fixture("grading-1.json")) as Edition[];
  const { results } = await gradeClass([handIn], { library: { current: [], kept } });
  expect(results[0].marks).toEqual(["right", "right", "wrong", "right", "blank", "right", "right", "right"]);
});

test("first-version answers in an LMS or a browser are found", () => {
  const attempt = { texts: ["1002", null], results: [true, false], leftOut: [] };
  expect(readSuspendData(handIn.assignment, fixture("suspend-data-1.txt"))).toEqual(attempt);

  const key = `off-by-a-bit:answer:${assignmentKey(handIn.assignment)}:sample-grams:zoëågren`;
  const getItem = (wanted: string) => (wanted === key ? '{"version":1,"text":"7","edition":"e","savedAt":1}' : null);
  const shelf = createShelf(() => ({ getItem }) as TextStorage);
  expect(readAnswers(shelf, answerSlots(handIn.assignment, "Zoë Ågren"))[0]).toEqual({ text: "7", edition: "e" });
});
