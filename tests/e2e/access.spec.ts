import { expect, type Locator, type Page } from "@playwright/test";
import { openFigure } from "./figure-page.ts";
import { awake, test, wakeEveryWidget } from "./site.ts";

const LESSON = "lessons/point-one-plus-point-two/";

/** Text that runs out of the side of the window, or of a box with a border, where no scrolling brings it back. */
function spilledText(page: Page) {
  return page.evaluate(() => {
    const texts = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
    const range = new Range();
    const spilled: string[] = [];
    for (let text = texts.nextNode(); text; text = texts.nextNode()) {
      const parent = text.parentElement!;
      if (!text.textContent?.trim() || parent.closest(".visually-hidden, thead, .table-frame")) continue;
      range.selectNodeContents(text);
      const { left, right, width } = range.getBoundingClientRect();
      const box = parent
        .closest("button, .figure, .stepper, .exercise, .panel, .class-card, body")!
        .getBoundingClientRect();
      if (width > 0 && (left < box.left - 1 || right > box.right + 1)) spilled.push(text.textContent);
    }
    return spilled;
  });
}

for (const route of ["./", "lessons/untyped-constants/", "bits/", "playground/", "teach/assign/"]) {
  test(`${route} keeps its text in its boxes when zoomed`, async ({ page }) => {
    await page.goto(route);
    await wakeEveryWidget(page);
    for (const option of (await page.locator(".prediction-option").all()).slice(0, 1)) await option.click();
    for (const [zoom, width, textSize] of [
      ["200%", 640, "100%"],
      ["400%", 320, "100%"],
      ["200% text", 1280, "200%"],
    ] as const) {
      await page.setViewportSize({ width, height: 400 });
      await page.locator("html").evaluate((root, size) => (root.style.fontSize = size), textSize);
      expect.soft(await spilledText(page), zoom).toEqual([]);
      expect.soft(await page.evaluate(() => document.documentElement.scrollWidth), zoom).toBe(width);
    }
  });
}

test("in forced colours, each kind of bit and each state of a control has a look of its own", async ({ page }) => {
  await page.emulateMedia({ forcedColors: "active" });
  async function looksOf(part: Locator, attribute: string, values: string[]) {
    const looks = new Set<string>();
    for (const value of values) {
      await part.evaluate((element, [name, to]) => element.setAttribute(name, to), [attribute, value]);
      looks.add((await part.screenshot()).toString("base64"));
    }
    return looks.size;
  }

  await page.goto("bits/");
  const bit = (await awake(page.locator(".bit-board"))).locator(".bit").nth(20);
  expect(await looksOf(bit, "aria-pressed", ["true", "false"])).toBe(2);
  const tones = ["sign", "exponent", "kept", "lost", "filled", "repeating"].map((tone) => `bit ${tone}`);
  expect(await looksOf(bit, "class", tones)).toBe(tones.length);
  const button = page.locator(".field-steps .button").first();
  expect(await looksOf(button, "aria-pressed", ["true", "false"])).toBe(2);
});

test("on a phone, bits are wide enough for a finger, and the focus stays clear of the controls", async ({ page }) => {
  await page.setViewportSize({ width: 360, height: 500 });
  await page.goto(LESSON);
  const stepper = await awake(page.locator(".stepper").first());
  const bit = stepper.getByRole("button", { name: "Bit 63, sign: 0" });
  expect((await bit.boundingBox())!.width).toBeGreaterThanOrEqual(24);

  await bit.evaluate((button) => scrollBy(0, button.getBoundingClientRect().top - 30));
  await bit.focus();
  const controls = (await stepper.locator(".step-controls").boundingBox())!;
  expect((await bit.boundingBox())!.y).toBeGreaterThanOrEqual(controls.y + controls.height);
});

test("on a phone, a shifted byte stays under the byte that it came from", async ({ page }) => {
  await page.setViewportSize({ width: 360, height: 740 });
  await page.emulateMedia({ reducedMotion: "reduce" });
  const figure = await openFigure(page, "shifts-and-masks");
  const leftsOf = (bits: Locator) =>
    bits.evaluateAll((all) => all.map((bit) => Math.round(bit.getBoundingClientRect().left)));
  for (const operator of [">>", "<<"]) {
    await figure.getByRole("radio", { name: operator }).check();
    const shifted = await leftsOf(figure.locator(".shift-track").first().locator(".bit:not(.lost)"));
    expect(shifted).toEqual(expect.arrayContaining(await leftsOf(figure.locator(".bit-row .bit"))));
  }
});

test("the phone's menu closes when the focus moves past it", async ({ page }) => {
  await page.setViewportSize({ width: 360, height: 740 });
  await page.goto("reference/glossary/");
  await page.getByRole("button", { name: "Menu" }).press("Enter");
  const menu = page.getByRole("navigation", { name: "Site" });
  await menu.getByRole("link").last().focus();
  await expect(menu).toBeVisible();
  await page.keyboard.press("Tab");
  await expect(menu).toBeHidden();
});
