import Papa from "papaparse";
import { expect, test, vi } from "vitest";
import { editionOf, readGradingFile, writeGradingFile } from "../../../src/learning/classroom/editions.ts";
import { resultOf } from "../../../src/learning/classroom/gradebook.ts";
import { gradebookCsv } from "../../../src/learning/classroom/gradebook-csv.ts";
import { commonMistakes } from "../../../src/learning/classroom/mistakes.ts";
import { dialectFor, writeCsv } from "../../../src/learning/classroom/spreadsheet.ts";
import type { PredictExercise } from "../../../src/learning/exercises/exercise.ts";
import { assignment, editions, examiner, gradeClass, handInOf } from "./class.ts";

type Graded = Awaited<ReturnType<typeof gradeClass>>;

const csvOf = ({ gradebook, grades }: Graded) =>
  Papa.parse<Record<string, string>>(gradebookCsv(gradebook, grades, "plain").trim(), { header: true }).data;
const enrolled = (name: string, id: string, section: string) => ({ name, ids: [id], email: "", section });
const zoe = await handInOf("Zoë Ågren");
const edited = editionOf({ ...(editions[0].exercise as PredictExercise), code: "fmt.Println($kg)" });
const afterEdit = { current: editions.with(0, edited), kept: [] };

test("answers copied from another student are graded against one's own variant", async () => {
  const { results } = await gradeClass([zoe, { ...zoe, student: "Copy Cat" }]);
  expect(results.map(({ marks }) => marks[0])).toEqual(["wrong", "right"]);
  expect(results[1].score).toBe(8);
});

test("identical work is graded once", async () => {
  const gradeCode = vi.fn(examiner.gradeCode);
  const handIns = await Promise.all(
    ["a", "b", "c"].map((name) => handInOf(name, name === "c" ? { code: "func" } : {})),
  );
  const { results } = await gradeClass(handIns, { examiners: [1, 2].map(() => ({ ...examiner, gradeCode })) });
  expect(results.map(({ score }) => score)).toEqual([8, 8, 7]);
  expect(gradeCode).toHaveBeenCalledTimes(2);
});

test("a failure of the grader is not a wrong answer", async () => {
  const graded = await gradeClass([zoe], {
    examiners: [{ ...examiner, gradeCode: () => Promise.reject(new Error()) }],
  });
  expect(csvOf(graded)[0]).toMatchObject({ Status: "partly graded", "Q8 sample-code": "ungraded" });
});

test("the latest of a student's hand-ins counts, unless the teacher prefers another", async () => {
  const later = await handInOf("zoë  ågren", { bits: null }, zoe.madeAt + 1);
  const stray = { ...zoe, assignment: { ...assignment, title: "Week 2" } };
  const { results, refused, piles } = await gradeClass([later, zoe, stray, zoe]);
  expect(results).toMatchObject([{ score: 7, notes: ["2 different hand-ins; the latest counts"] }]);
  expect(refused).toEqual([{ source: "4.txt (Zoë Ågren)", reason: "It is a duplicate of 2.txt." }]);
  expect(piles.map((pile) => pile.assignment.title)).toEqual(["Week 1", "Week 2"]);

  const preferred = { has: ({ source }: { source: string }) => source === "2.txt" } as Set<never>;
  const ruled = await gradeClass([later, zoe], { preferred });
  expect(ruled.results).toMatchObject([{ score: 8, notes: ["2 different hand-ins; an earlier one counts"] }]);
});

test("a roster sorts by section, and shows who is missing or unknown", async () => {
  const roster = [enrolled("Ågren, Zoë", "007", "Lab 10"), enrolled("Núñez, José", "042", "Lab 9")];
  const rows = csvOf(await gradeClass([zoe, await handInOf("Another", { bits: null })], { roster }));
  expect(rows.map((row) => [row.Name, row.ID, row.Status, row.Score, row.Percent, row.Notes])).toEqual([
    ["Núñez, José", "042", "missing", "", "", ""],
    ["Ågren, Zoë", "007", "graded", "8", "100", ""],
    ["Another", "", "graded", "7", "88", "Not on the roster"],
  ]);
});

test("an edited exercise keeps its old grade while its old edition can be had", async () => {
  const graded = await gradeClass([zoe], { library: { ...afterEdit, kept: editions } });
  expect(csvOf(graded)[0]).toMatchObject({ Score: "8", "Q1 sample-grams (edited since assigned)": "1" });
});

test.each([
  ["hold", { Status: "partly graded", Score: "7", "Out of": "8", Notes: expect.stringContaining("Q1 is not graded") }],
  ["regrade", { Score: "7", Notes: expect.stringContaining("today’s version") }],
  ["leave-out", { Status: "graded", Score: "7", "Out of": "7", Percent: "100" }],
] as const)("without the old edition, the policy %s is never silent", async (policy, row) => {
  const graded = await gradeClass([zoe], { library: afterEdit, policies: new Map([["sample-grams", policy]]) });
  expect(csvOf(graded)[0]).toMatchObject(row);
});

test("an answer to a later edition is graded by it, and one to a removed exercise is held", async () => {
  const { key } = await examiner.makeQuestion(edited.exercise, 0);
  const handIn = { ...zoe, answers: zoe.answers.with(0, { text: key, edition: edited.edition }) };
  const { gradebook, grades } = await gradeClass([handIn], {
    library: { current: afterEdit.current.slice(0, -1), kept: [] },
  });
  expect(resultOf(gradebook.rows[0], gradebook.columns, grades).notes).toEqual([
    "Q1 was answered and graded in another version than was assigned",
    "Q8 is not graded: the exercise was removed after it was answered",
  ]);
});

test("a grading file that is damaged or something else is refused", () => {
  const file = writeGradingFile(editions);
  expect(readGradingFile(file.replace('"data": "', '"data": "A'))).toHaveProperty("problem");
  expect(readGradingFile(file.replace('"version": 1', '"version": 2'))).toEqual({
    problem: expect.stringContaining("newer"),
  });
  expect(readGradingFile("{}")).toBeUndefined();
});

test("the same slip with different numbers is one mistake", async () => {
  const rounded = await Promise.all(["a", "b", "c"].map((name) => handInOf(name)));
  const slipped = rounded.map((handIn) => {
    const right = handIn.answers[0]!;
    return { ...handIn, answers: handIn.answers.with(0, { ...right, text: String(Number(right.text) + 1) }) };
  });
  const { gradebook, grades } = await gradeClass([await handInOf("0", { grams: "1" }), ...slipped]);
  expect(commonMistakes(gradebook.rows, 0, grades)).toMatchObject([
    { say: "A conversion does not round.", isOneOfMany: true, rows: { length: 3 } },
    { example: "1", rows: { length: 1 } },
  ]);
});

test.each([
  ["=1+1", "'=1+1"],
  ["@SUM(A1)", "'@SUM(A1)"],
  ["\t-2", "' -2"],
  ["＋1", "'＋1"],
  ["a;=1+1", "a;'=1+1"],
  ["a\n=1", "a =1"],
  ["00731", "00731\t"],
  ["123456789012345678", "123456789012345678\t"],
  ["12E3", "12E3\t"],
  ["3-1", "3-1\t"],
  ["10388", "10388"],
  ['Zoë "Z" Ågren-Li', 'Zoë "Z" Ågren-Li'],
])("a spreadsheet gets %j as %j", (cell, guarded) => {
  const csv = writeCsv([[cell, 1]], "semicolons");
  expect(csv[0]).toBe("\ufeff");
  expect(Papa.parse(csv, { delimiter: ";" }).data[0]).toEqual([guarded, "1"]);
});

test("the separator follows the region", () => {
  expect(["en-US", "de-DE"].map(dialectFor)).toEqual(["commas", "semicolons"]);
});
