import { expect } from "@playwright/test";
import { button, cardOf, checkByKey, feedbackOf, pressByKey } from "./exercise-page.ts";
import { test } from "./site.ts";

test("practice keeps to a chapter, survives a reload, and brings back what was missed", async ({ page }) => {
  const card = page.locator("[data-exercise]");
  const missed = "truncation-grams";
  await page.goto("lessons/truncation/");
  await checkByKey(await cardOf(page, missed), { kind: "predict" }, "7");
  await expect(feedbackOf(page.locator(`#${missed}`))).toContainText("Not quite.");
  await page.getByRole("link", { name: "Practise this chapter" }).click();

  const chapters = page.getByRole("group", { name: "Chapters" });
  await expect(page.getByText("You missed this one before.")).toBeVisible();
  await expect(card).toHaveId(missed);
  await expect(chapters.getByRole("checkbox", { checked: true })).toHaveAccessibleName("Rounding and converting");
  await expect(card.getByRole("link")).toHaveAttribute("href", /lessons\/truncation\/$/);
  await checkByKey(card, { kind: "predict" }, "8");
  await expect(card).toContainText("0 of 1 right first time");

  const code = await card.locator(".question-code").innerText();
  await page.reload();
  await expect(card.locator(".question-code")).toHaveText(code);
  await expect(card.getByRole("textbox")).toHaveValue("8");

  await pressByKey(card, "Next question");
  for (const number of [2, 3, 4]) {
    await expect(card.getByRole("heading", { name: `Question ${number}` })).toBeFocused();
    await expect(card).not.toHaveId(missed);
    await pressByKey(card, "Skip");
  }
  await expect(card).toHaveId(missed);
  await expect(card.locator(".question-code")).not.toHaveText(code);

  await chapters.getByLabel("Rounding and converting").uncheck();
  await expect(page.getByText("Choose at least one chapter.")).toBeVisible();
  await page.reload();
  await button(page, "All chapters").click();
  await expect(card).toHaveId(missed);
});

test("practice says when the exercises did not load, and tries again", async ({ page }) => {
  await page.route("**/exercises/*.json", (route) => route.fulfill({ body: "<p>Log in to the Wi-Fi</p>" }), {
    times: 1,
  });
  await page.goto("practice/");
  await expect(page.getByText("Check your connection")).toBeVisible();
  await button(page, "Try again").click();
  await expect(page.getByRole("heading", { name: "Question 1" })).toBeVisible();
});
