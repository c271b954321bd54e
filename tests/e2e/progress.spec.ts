import { readFileSync } from "node:fs";
import { expect, type Page } from "@playwright/test";
import { answerByKey, button, cardOf, exercisesIn, questionOf, solve } from "./exercise-page.ts";
import { awake, test } from "./site.ts";

const LESSON = "lessons/truncation/";
const [GRAMS, TILE] = ["truncation-grams", "truncation-tile"];
const COUNT = exercisesIn("truncation").length;
const CODE = { kind: "code" } as const;

const tickOf = (page: Page) => page.locator('.sidebar [aria-current="page"] [data-tick]');
const panelOf = (page: Page) => awake(page.locator(".progress-panel"));
const storedText = (page: Page) => page.evaluate(() => Object.values(localStorage).join("\n"));

async function importFile(page: Page, buffer: Buffer) {
  const panel = await panelOf(page);
  const [chooser] = await Promise.all([page.waitForEvent("filechooser"), button(panel, "Import…").press("Enter")]);
  await chooser.setFiles({ name: "progress.json", mimeType: "application/json", buffer });
  return panel.getByRole("status");
}

test("progress survives a reload, moves to a fresh profile, and is reset only on request", async ({
  page,
  browser,
  baseURL,
}) => {
  await page.goto(LESSON);
  await solve(page, GRAMS);
  await answerByKey(await cardOf(page, TILE), CODE, "// Größe ≤ 16");
  await page.reload();
  await expect(tickOf(page)).toHaveAccessibleName(`1 of ${COUNT} exercises solved`);
  await expect(page.locator(`#${GRAMS} input`)).toHaveValue((await questionOf(GRAMS)).key);
  await expect(page.locator(`#${TILE}`)).toContainText("// Größe ≤ 16");

  await page.getByRole("link", { name: "Export, import or reset" }).click();
  const draft = JSON.stringify({ version: 1, usedAt: 1, source: "fmt.Println(42)", input: "", target: "arm" });
  await page.evaluate((text) => localStorage.setItem("off-by-a-bit:draft:one", text), draft);
  const [download] = await Promise.all([page.waitForEvent("download"), button(await panelOf(page), "Export").click()]);
  const exported = readFileSync(await download.path(), "utf8");

  const fresh = await browser.newPage({ baseURL });
  await fresh.goto(LESSON);
  await solve(fresh, "truncation-receipt");
  await fresh.goto("practice/");
  await expect(await importFile(fresh, Buffer.from(exported.slice(0, 99)))).toContainText("damaged or cut short");
  const asNotepadSavesIt = Buffer.from(`\ufeff${exported.replaceAll("\n", "\r\n")}`, "utf16le");
  await expect(await importFile(fresh, asNotepadSavesIt)).toContainText(
    "2 exercises (1 solved) and 1 playground draft",
  );
  await fresh.goto(LESSON);
  await expect(tickOf(fresh)).toHaveAccessibleName(`2 of ${COUNT} exercises solved`);
  await expect(fresh.locator(`#${TILE}`)).toContainText("// Größe ≤ 16");
  expect(await storedText(fresh)).toContain(draft);
  await fresh.close();

  await button(page, "Reset…").press("Enter");
  await expect(button(page, "Cancel")).toBeFocused();
  await page.keyboard.press("Enter");
  await expect(page.locator(".progress-panel label")).toHaveText(/^1 of/);
  await button(page, "Reset…").click();
  await button(page, "Erase my progress").click();
  await expect(page.locator(".progress-panel label")).toHaveText(/^0 of/);
  await expect(page.getByRole("link", { name: "Start with the first lesson" })).toBeVisible();
  expect(await storedText(page)).toBe(draft);
});

test("the list of lessons leads back to the reader's place, and on from a finished lesson", async ({ page }) => {
  await page.goto(LESSON);
  await solve(page, GRAMS);
  await page.goto("lessons/");
  await page.getByRole("link", { name: "Continue where you left off" }).click();
  await expect(page.locator(`#${GRAMS}`)).toBeInViewport();
  for (const { id } of exercisesIn("truncation")) await solve(page, id);
  await page.goto("lessons/");
  await expect(page.getByRole("img", { name: `${COUNT} of ${COUNT} exercises solved` })).toBeVisible();
  await expect(page.getByRole("link", { name: "Continue with the next lesson" })).not.toHaveAttribute(
    "href",
    /truncation/,
  );
});

test("two tabs share their ticks and keep each other's code", async ({ page, context }) => {
  const other = await context.newPage();
  await Promise.all([page.goto(LESSON), other.goto(LESSON)]);
  await solve(page, GRAMS);
  await solve(other, "truncation-receipt");
  for (const tab of [page, other]) await expect(tickOf(tab)).toHaveAccessibleName(`2 of ${COUNT} exercises solved`);

  const [mine, theirs] = [await cardOf(page, TILE), await cardOf(other, TILE)];
  await answerByKey(mine, CODE, "// first");
  await expect(theirs).toContainText("// first");
  await answerByKey(theirs, CODE, "// theirs");
  await expect(mine.locator(".cm-content")).toHaveText("// first");
  await answerByKey(mine, CODE, "// mine");
  await other.reload();
  await expect(theirs.locator(".code-answer")).toContainText("// mine");
  await expect(theirs.locator(".exercise-versions")).toContainText("// theirs");
});

const FAULTS = {
  "blocks storage": () => {
    for (const name of ["localStorage", "sessionStorage"]) {
      Object.defineProperty(window, name, {
        get() {
          throw new DOMException("denied", "SecurityError");
        },
      });
    }
  },
  "storage is full": () => {
    for (let size = 1 << 23; size >= 1; size >>= 1) {
      try {
        localStorage.setItem(`${size}`, "x".repeat(size));
      } catch {
        // A smaller piece may still fit.
      }
    }
  },
};

for (const [fault, cause] of Object.entries(FAULTS)) {
  test(`exercises work, and say that nothing is saved, when the browser reports "${fault}"`, async ({ page }) => {
    await page.addInitScript(cause);
    await page.goto(LESSON);
    await expect(page.locator("[data-saving-note]")).toContainText(fault);
    await expect(await solve(page, GRAMS)).toContainText("Nothing is being saved");
    await expect(tickOf(page)).toHaveAccessibleName(`1 of ${COUNT} exercises solved`);

    await page.goto("practice/");
    await button(page, "Skip").click();
    await expect(page.getByRole("heading", { name: "Question 2" })).toBeVisible();
    const status = await importFile(page, readFileSync("tests/learning/progress/version-1.json"));
    await expect(status).toContainText("could not save it all");
  });
}

test("damaged and newer data is kept aside, and work on an edited exercise is kept", async ({ page }) => {
  const record = (seed: number, answer: string) => {
    const attempt = { seed, answer, fingerprint: "old", hintsShown: 9, isChecked: true };
    return JSON.stringify({
      version: 1,
      isSolved: true,
      isMissed: false,
      triedAt: 1,
      savedAt: 1,
      earlier: [],
      attempt,
    });
  };
  const unreadable = { [GRAMS]: '{"version":1,"isSol', "truncation-receipt": '{"version":99,"stars":3}' };
  const edited = { [TILE]: record(7, "// my old code"), "truncation-constant": record(3, "an option that is gone") };
  await page.goto("lessons/");
  await page.evaluate(
    (entries) => entries.forEach(([id, text]) => localStorage.setItem(`off-by-a-bit:exercise:${id}`, text)),
    Object.entries({ ...unreadable, ...edited }),
  );

  await page.goto(LESSON);
  for (const id of Object.keys(edited)) await expect(await cardOf(page, id)).toContainText("This exercise has changed");
  await expect(page.locator(`#${TILE} .code-answer`)).toContainText("// my old code");
  await button(page.locator("#truncation-constant"), "Check").click();
  await expect(page.locator("#truncation-constant")).toContainText("Choose an answer first.");
  for (const id of Object.keys(unreadable)) {
    await expect(await cardOf(page, id)).toContainText("It is kept aside.");
    await solve(page, id);
  }

  await page.goto("practice/");
  await button(await panelOf(page), "Reset…").click();
  await button(page, "Erase my progress").click();
  await expect(page.locator(".progress-panel")).toContainText("Kept aside: 2 saved items");
  expect((await storedText(page)).split("\n").sort()).toEqual(Object.values(unreadable).sort());
});
