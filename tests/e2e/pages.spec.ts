import { AxeBuilder } from "@axe-core/playwright";
import { expect, type Page } from "@playwright/test";
import { LESSON_TARGETS, weigh } from "../../scripts/weigh.ts";
import { lostInForcedColours } from "./forced-colours.ts";
import { lessonRoutes, routes, test, wakeEveryWidget } from "./site.ts";

async function useLesson(page: Page) {
  for (const option of (await page.locator(".prediction-option").all()).slice(0, 1)) await option.click();
  for (const loss of await page.getByRole("button", { name: "Next loss", disabled: false }).all()) await loss.click();
  await page.getByRole("button", { name: "Hint" }).first().click();
}

async function violations(axe: AxeBuilder) {
  // Listing what passes takes axe longer than checking it.
  const found = await axe
    .options({ ...axe["option"], resultTypes: ["violations"] })
    .setLegacyMode()
    .analyze();
  return found.violations.map(({ id, nodes }) => ({
    id,
    nodes: nodes.map(({ html, failureSummary }) => `${html} ${failureSummary}`),
  }));
}

// A lesson's slides and worksheet are made of the same parts as the lesson, by one template each. These two lessons have
// every kind of exercise.
const REPEATS = /^teach\/(present|worksheets)\/(?!truncation|rounding\/)./;

/** All that needs checking again in the same markup. */
const OF_COLOUR_AND_LAYOUT = ["color-contrast", "link-in-text-block", "target-size", "scrollable-region-focusable"];

// axe is most of this file's time, so lessons take turns at being checked wide and light, or narrow and dark. AXE=all
// checks each both ways, as the other pages always are.
for (const route of [...routes.filter((route) => !REPEATS.test(route)), "404.html"]) {
  test(`${route} wakes, is light and accessible, and fits a phone`, async ({ page }) => {
    const weight = weigh(page);
    await page.goto(route);
    await wakeEveryWidget(page);
    if (lessonRoutes.includes(route)) {
      expect
        .soft(await weight(/\.js$/), "JavaScript before the reader acts")
        .toBeLessThanOrEqual(LESSON_TARGETS.scriptBytes);
      expect.soft(await weight(/./), "everything before the reader acts").toBeLessThanOrEqual(LESSON_TARGETS.bytes);
      await useLesson(page);
    }
    // Scrolled out of sight, a stepper's sticky controls rest on its last picture, which axe takes for an overlap.
    await page.evaluate(() => scrollTo(0, 0));
    const turn = process.env.AXE === "all" ? -1 : lessonRoutes.indexOf(route);
    const axe = () => (turn < 1 ? new AxeBuilder({ page }) : new AxeBuilder({ page }).include("main"));
    if (turn % 2 !== 1) expect.soft(await violations(axe())).toEqual([]);

    await page.setViewportSize({ width: 360, height: 740 });
    await page.emulateMedia({ colorScheme: "dark" });
    if (turn < 0) expect.soft(await violations(axe().withRules(OF_COLOUR_AND_LAYOUT))).toEqual([]);
    else if (turn % 2 === 1) expect.soft(await violations(axe())).toEqual([]);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);

    await page.setViewportSize({ width: 320, height: 740 });
    await page.emulateMedia({ forcedColors: "active" });
    expect.soft(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320);
    expect(await lostInForcedColours(page)).toEqual([]);
  });
}
