import type { Page } from "@playwright/test";
import { strToU8, zipSync } from "fflate";
import { exerciseFiles } from "../scripts/exercise-files.ts";
import type { Assignment } from "../src/learning/classroom/assignment.ts";
import { editionOf } from "../src/learning/classroom/editions.ts";
import { type Answer, writeHandIn } from "../src/learning/classroom/hand-in.ts";
import { seedFor } from "../src/learning/classroom/student.ts";
import { makeQuestion } from "../src/learning/exercises/make-question.ts";
import { withServedSite } from "./served-site.ts";

const STUDENTS = 300;
/** Every so many students have an endless loop, each a different one. */
const LOOP_EVERY = 50;

const lessons = exerciseFiles().filter(({ slug }) => ["truncation", "rounding"].includes(slug));
const editions = lessons.flatMap((file) => file.read()).map(editionOf);
const items = editions.map(({ id, edition }) => ({ id, edition }));
const assignment: Assignment = { title: "Benchmark", identifier: "id", hasHints: false, items };

/** No two students' code is the same, so none of it is graded only once. */
async function handInOf(number: number): Promise<Uint8Array> {
  const student = `s${number}`;
  const answers: Answer[] = [];
  for (const { id, edition, exercise } of editions) {
    const { key, kind } = await makeQuestion(exercise, exercise.vary ? seedFor(assignment, student, id) : 0);
    const isEndless = id === "truncation-tile" && number % LOOP_EVERY === 0;
    const code = isEndless ? "func tile(x float64) int { for {} }" : key;
    answers.push({ edition, text: kind === "code" ? `${code}\n// ${student}` : key });
  }
  return strToU8(writeHandIn({ student, madeAt: 0, assignment, answers }));
}

async function measure(page: Page, buffer: Buffer): Promise<Record<string, number>> {
  const pauses = await page.evaluateHandle(() => {
    const durations = [0];
    const observer = new PerformanceObserver((list) =>
      durations.push(...list.getEntries().map((task) => task.duration)),
    );
    observer.observe({ type: "longtask" });
    return durations;
  });
  const start = performance.now();
  const seconds = (): number => Math.round((performance.now() - start) / 100) / 10;
  await page.locator("input[multiple]").setInputFiles({ name: "class.zip", mimeType: "application/zip", buffer });
  await page.locator("progress").waitFor();
  const untilTable = seconds();
  await page.locator(".question-reports").waitFor({ timeout: 0 });
  const untilDone = seconds();
  return {
    "seconds until the table shows": untilTable,
    "seconds until all is graded": untilDone,
    "longest pause of the page, ms": Math.max(...(await pauses.jsonValue())),
    "wrong answers": await page.locator('[data-result="wrong"]').count(),
    "right answers": await page.locator('[data-result="right"]').count(),
  };
}

const files: Record<string, Uint8Array> = {};
for (let number = 1; number <= STUDENTS; number++) files[`${number}/hand-in.txt`] = await handInOf(number);
await withServedSite(async (browser, address) => {
  const page = await browser.newPage();
  await page.goto(`${address}teach/gradebook/`);
  await page.locator("astro-island:not([ssr]) .gradebook-intake").waitFor();
  console.table(await measure(page, Buffer.from(zipSync(files))));
});
