import { expect, type Page } from "@playwright/test";
import { runProgram } from "../../src/core/index.ts";
import { FIRST_SETTINGS, writeWorksheetLink } from "../../src/learning/worksheets/print-run.ts";
import { overflowing, printedPages } from "./printed-pages.ts";
import { awake, test } from "./site.ts";

const MIXED = "teach/worksheets/?lessons=truncation,anatomy-of-a-float";
/** In CSS pixels, of A4, which is the narrower paper. */
const PRINTED_WIDTH = 688;

const sheets = (page: Page) => page.locator('.sheet[data-part="sheet"]');
const keys = (page: Page) => page.locator('.sheet[data-part="key"]');

async function makeVersions(page: Page, count: number) {
  await awake(page.locator(".worksheets"));
  await page.getByRole("combobox", { name: "Versions" }).selectOption(String(count));
  await expect(page.getByRole("status").filter({ hasText: `${count} versions of` })).toBeVisible();
}

test("a mixed sheet prints on A4 and Letter with every question whole, and each version and key on its own pages", async ({
  page,
}) => {
  await page.goto(MIXED);
  await makeVersions(page, 3);
  const questions = sheets(page).first().getByRole("listitem");
  const kinds = await questions.evaluateAll((items) => items.map(({ dataset }) => dataset.kind));
  expect(new Set(kinds).size).toBe(7);

  await page.evaluate(() => (document.documentElement.dataset.theme = "dark"));
  await page.setViewportSize({ width: PRINTED_WIDTH, height: 800 });
  await page.emulateMedia({ media: "print" });
  expect(await overflowing(page)).toEqual([]);
  await expect(page.locator(":is(a, button, input, h1, footer):visible")).toHaveCount(0);
  await expect(questions.first()).toHaveCSS("color", "rgb(0, 0, 0)");
  await expect(page.locator("html")).toHaveCSS("color-scheme", "light");

  const inOrder = ["sheet", "key"].flatMap((part) =>
    [1, 2, 3].flatMap((version) => kinds.map((_, at) => `${part}/${version}/${at + 1}`)),
  );
  for (const format of ["A4", "Letter"] as const) {
    const pages = await printedPages(page, format);
    expect(pages.flat()).toEqual(inOrder);
    expect(pages.map((names) => new Set(names.map((name) => name.replace(/\d+$/, ""))).size)).toEqual(
      Array(12).fill(1),
    );
  }
});

test("printed on both sides, no sheet of paper holds two versions, or questions and a key", async ({ page }) => {
  await page.goto(`${MIXED},money`);
  await makeVersions(page, 2);
  await page.getByRole("checkbox", { name: "Two-sided" }).check();
  await expect(page.getByText("left blank")).toHaveCount(2);
  const [sides, questions] = [await sheets(page).count(), await page.locator(".sheet-question").count()];
  for (const format of ["A4", "Letter"] as const) {
    const pages = await printedPages(page, format);
    expect(new Set(pages.flat()).size).toBe(questions);
    const fronts = pages.flatMap((names, at) => (names[0]?.endsWith("/1") ? [`${names[0]} ${at}`] : []));
    expect(fronts.slice(0, 3)).toEqual(["sheet/1/1 0", `sheet/2/1 ${sides / 2}`, `key/1/1 ${sides}`]);
    expect(sides % 4).toBe(0);
  }
});

test("forty versions differ, their keys fit them, and the link makes them again", async ({ page }) => {
  const download = Promise.withResolvers<undefined>();
  await page.route("**/exercises/*.json", (route) => download.promise.then(() => route.continue()));
  await page.goto("teach/worksheets/");
  await awake(page.locator(".worksheets"));
  await page.getByRole("button", { name: "exercises of Float to int" }).click();
  await page.locator('[data-choice="truncation-grams"] input').check();
  await page.getByRole("button", { name: "exercises of Anatomy of a float" }).click();
  await page.getByRole("checkbox", { name: "Choose one" }).check();
  await page.getByLabel("Seed").fill("Period 3");
  await page.getByRole("combobox", { name: "Versions" }).selectOption("40");
  await expect(page.getByRole("progressbar")).toBeVisible();
  download.resolve(undefined);
  await page.getByLabel("Title").fill("<b>Quiz</b>");
  await makeVersions(page, 40);
  await expect(sheets(page).last().locator("header")).toHaveText("<b>Quiz</b>Version 40 · seed period 3Name");
  const questions = await sheets(page).locator("ol").allTextContents();
  expect(new Set(questions).size).toBe(40);

  const codes = await sheets(page).locator('[data-question="truncation-grams"] pre').allTextContents();
  const printed = await Promise.all(codes.map(async (code) => (await runProgram(code)).stdout.trim()));
  expect(await keys(page).locator('[data-question="truncation-grams"] .sheet-answer samp').allTextContents()).toEqual(
    printed,
  );

  const options = await sheets(page).locator('[data-kind="choice"] .sheet-options').allTextContents();
  const answers = await keys(page).locator('[data-kind="choice"] .sheet-option').allTextContents();
  expect(answers.filter((answer, at) => options[at].includes(answer))).toHaveLength(40);
  expect(new Set(answers.map(([letter]) => letter))).toEqual(new Set("ABCD"));

  await page.getByRole("radio", { name: "Keys", exact: true }).check();
  await page.reload();
  await expect(keys(page)).toHaveCount(40);
  await expect(sheets(page).first()).toBeHidden();
  expect(await sheets(page).locator("ol").allTextContents()).toEqual(questions);
});

test("a lesson's sheet and key print without JavaScript, and are the ones that the browser makes", async ({
  page,
  browser,
}) => {
  const plain = await browser.newPage({ javaScriptEnabled: false });
  await plain.goto("teach/worksheets/truncation/");
  const built = await plain.locator(".sheet").allTextContents();
  expect(built).toHaveLength(2);
  await plain.getByRole("radio", { name: "Sheets", exact: true }).check();
  await expect(sheets(plain)).toBeVisible();
  await expect(keys(plain)).toBeHidden();
  await plain.close();

  await page.goto("teach/worksheets/truncation/");
  await makeVersions(page, 2);
  expect([await sheets(page).first().textContent(), await keys(page).first().textContent()]).toEqual(built);
  await page.getByRole("link", { name: "Choose exercises" }).click();
  await expect(page.locator(".sheet")).toHaveText(built);
});

test("a changed exercise, a damaged link, an unknown lesson and a failed download are each explained", async ({
  page,
  problems,
}) => {
  const link = writeWorksheetLink({ ...FIRST_SETTINGS, items: [{ id: "truncation-grams", edition: "older" }] });
  await page.goto(`teach/worksheets/${link}`);
  await expect(page.getByRole("alert")).toContainText("may not fit sheets that you printed earlier");
  await page.goto(`teach/worksheets/${link.slice(0, -3)}`);
  await expect(page.getByRole("alert")).toContainText("damaged");

  await page.route("**/exercises/truncation.json", (route) => route.abort(), { times: 1 });
  await page.goto("teach/worksheets/?lessons=truncation,nothing");
  await expect(page.getByRole("alert")).toContainText(["no lesson called nothing", "could not be loaded"]);
  await expect(page.getByRole("button", { name: "Print", exact: true })).toBeDisabled();
  await page.getByRole("button", { name: "Try again" }).click();
  await expect(page.getByRole("button", { name: "Print", exact: true })).toBeEnabled();
  expect(problems.splice(0)).toEqual([expect.stringContaining("Failed to load")]);
});
