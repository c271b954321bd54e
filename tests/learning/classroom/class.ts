import type { Assignment } from "../../../src/learning/classroom/assignment.ts";
import { listStudents, sortDeliveries } from "../../../src/learning/classroom/class-list.ts";
import { editionOf, type Library } from "../../../src/learning/classroom/editions.ts";
import { openGradebook, resultOf, type Rulings } from "../../../src/learning/classroom/gradebook.ts";
import { gradeTasks } from "../../../src/learning/classroom/grading.ts";
import type { HandIn } from "../../../src/learning/classroom/hand-in.ts";
import { distinctTasks, type Grade } from "../../../src/learning/classroom/marks.ts";
import type { Enrolled } from "../../../src/learning/classroom/roster.ts";
import { seedFor } from "../../../src/learning/classroom/student.ts";
import type { Examiner } from "../../../src/learning/exercises/examiner.ts";
import { gradeCode } from "../../../src/learning/exercises/grade-code.ts";
import { makeQuestion } from "../../../src/learning/exercises/make-question.ts";
import { samples } from "../exercises/samples.ts";

export const examiner: Examiner = { makeQuestion, gradeCode };
export const editions = samples.map(editionOf);
export const assignment: Assignment = {
  title: "Week 1",
  identifier: "name",
  hasHints: true,
  items: editions.map(({ id, edition }) => ({ id, edition })),
};

/** Right throughout, but for the given answers to the named samples. */
export async function handInOf(
  student: string,
  given: Record<string, string | null> = {},
  madeAt = 1e12,
): Promise<HandIn> {
  const answers = editions.map(async ({ id, edition, exercise }) => {
    const text = given[id.replace("sample-", "")];
    if (text === null) return null;
    return { edition, text: text ?? (await makeQuestion(exercise, seedFor(assignment, student, id))).key };
  });
  return { student, madeAt, assignment, answers: await Promise.all(answers) };
}

interface Options extends Partial<Rulings> {
  library?: Library;
  roster?: Enrolled[];
  examiners?: Examiner[];
}

export async function gradeClass(handIns: HandIn[], options: Options = {}) {
  const { library = { current: editions, kept: [] }, policies = new Map(), preferred = new Set() } = options;
  const { piles, refused } = sortDeliveries(handIns.map((handIn, index) => ({ source: `${index + 1}.txt`, handIn })));
  const students = listStudents(piles[0].received, options.roster);
  const gradebook = openGradebook(piles[0].assignment, students, library, { policies, preferred });
  const grades = new Map<string, Grade>();
  const tasks = distinctTasks(gradebook.rows.flatMap(({ plans }) => plans));
  await gradeTasks(tasks, options.examiners ?? [examiner], ({ key }, grade) => grades.set(key, grade));
  const results = gradebook.rows.map((row) => resultOf(row, gradebook.columns, grades));
  return { piles, refused, gradebook, grades, results };
}
