import { readFileSync } from "node:fs";
import { AxeBuilder } from "@axe-core/playwright";
import { expect, type FrameLocator, type Page } from "@playwright/test";
import { type Assignment, readAssignmentLink } from "../../src/learning/classroom/assignment.ts";
import { seedFor } from "../../src/learning/classroom/student.ts";
import { answerByKey, button, questionOf } from "./exercise-page.ts";
import { awake } from "./site.ts";

/** Picks whole lessons, by their titles, as a teacher would. */
export async function assign(page: Page, title: string, lessons: RegExp[]) {
  await page.goto("teach/assign/");
  await awake(page.locator(".assignment-maker"));
  for (const name of lessons) await page.locator(".picker-lesson").getByRole("checkbox", { name }).check();
  await page.getByLabel("Title").fill(title);
  await expect(button(page, "Export GIFT")).toBeEnabled();
  const link = await page.getByLabel("Link for students").inputValue();
  const { state: assignment } = readAssignmentLink(new URL(link).hash) as { state: Assignment };
  return { link, assignment };
}

export async function signIn(page: Page, link: string, name: string) {
  await page.goto(link);
  await page.getByLabel("Your full name").fill(name);
  await page.keyboard.press("Enter");
}

export const questionCard = (page: Page | FrameLocator, id: string) => page.locator(`[data-exercise="${id}"]`);

/** Answers the student's own variants of the exercises rightly. */
export async function answerAll(page: Page | FrameLocator, assignment: Assignment, student: string, ids: string[]) {
  for (const id of ids) {
    const question = await questionOf(id, seedFor(assignment, student, id));
    const card = questionCard(page, id);
    if (question.kind === "predict") await card.getByRole("textbox").fill(question.key);
    else if (question.kind === "bits" || question.kind === "code") {
      await card.waitFor();
      await answerByKey(card, question, question.key);
    } else await card.locator(`label:has(input[value="${question.key}"])`).click();
    await expect(card.getByText("Answered", { exact: true })).toBeVisible();
  }
}

export async function download(page: Page, label: string) {
  const [file] = await Promise.all([page.waitForEvent("download"), button(page, label).click()]);
  return {
    name: file.suggestedFilename(),
    mimeType: "application/octet-stream",
    buffer: readFileSync(await file.path()),
  };
}

export async function upload(page: Page, label: string, files: Awaited<ReturnType<typeof download>>[]) {
  const [chooser] = await Promise.all([page.waitForEvent("filechooser"), button(page, label).click()]);
  await chooser.setFiles(files);
}

export async function openGradebook(page: Page) {
  await page.goto("teach/gradebook/");
  await awake(page.locator(".gradebook-intake"));
}

export async function expectAccessibleOnAPhone(page: Page) {
  await page.setViewportSize({ width: 360, height: 740 });
  expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
}
