import { AxeBuilder } from "@axe-core/playwright";
import { expect, type Page } from "@playwright/test";
import { typeOver } from "./editor.ts";
import { button } from "./exercise-page.ts";
import { test } from "./site.ts";

const DECK = "teach/present/point-one-plus-point-two/";

test.use({ viewport: { width: 1024, height: 768 } });

const slideOf = (page: Page) => page.locator(".slide:visible");

async function openAt(page: Page, kind: string) {
  await page.goto(DECK);
  await page.goto(`${DECK}#${await page.locator(`.slide[data-kind=${kind}]`).first().getAttribute("id")}`);
  await expect(slideOf(page)).toHaveAttribute("data-kind", kind);
  await expect(slideOf(page).locator("astro-island[ssr]")).toHaveCount(0);
  return slideOf(page);
}

async function invitationLink(page: Page) {
  await button(page, "QR code").click();
  await expect(page.getByRole("img", { name: "QR code of the link" })).toBeVisible();
  await expect(page.getByRole("dialog")).toContainText("Phones cannot reach this address");
  const link = await page.getByRole("link", { name: "Open it" }).getAttribute("href");
  await page.keyboard.press("Escape");
  return link!;
}

test("a clicker alone walks through a lesson, which fits the projector and leaves progress alone", async ({ page }) => {
  await page.addInitScript(() => {
    for (const method of ["getItem", "setItem", "removeItem"] as const) {
      Storage.prototype[method] = (key: string) => {
        if (!key.endsWith(":theme")) console.error(`${method} ${key}`);
        return null;
      };
    }
  });
  await page.goto(DECK);
  const slide = slideOf(page);
  await expect(slide).toContainText("Name the four roundings");
  await expect(page).toHaveURL(/#slide-1$/);

  const answers: Record<string, string> = {
    prediction: ".prediction-reply",
    example: ".result",
    exercise: ".solution",
  };
  const kinds = new Set<string>();
  const steps = new Set<string>();
  const overflow = () => slide.locator(".slide-stage").evaluate((stage) => stage.scrollHeight - stage.clientHeight);
  for (let presses = 0; presses < 60 && !kinds.has("closing"); presses++) {
    await page.keyboard.press("PageDown");
    const kind = (await slide.getAttribute("data-kind"))!;
    kinds.add(kind);
    if (kind in answers) {
      await expect(slide.locator(answers[kind]).filter({ visible: true })).toHaveCount(0);
      await page.keyboard.press("PageDown");
      await expect(slide.locator(answers[kind]).first()).toBeVisible();
    }
    if (kind === "stepper") steps.add(await slide.locator(".step-count").innerText());
    await expect.poll(overflow).toBeLessThanOrEqual(1);
    for (const bit of (await slide.locator(".bit").all()).slice(0, 1)) {
      expect((await bit.boundingBox())!.width).toBeGreaterThan(11);
    }
  }
  expect([...kinds].join(" ")).toMatch(/^prediction short-answer stepper .*example figure .*pairs exercise closing$/);
  expect(steps.size).toBe(6);
});

test("four options stand two and two, and the answer stays on its line when it is revealed", async ({ page }) => {
  await page.goto("teach/present/truncation/#slide-2");
  await expect(slideOf(page).locator("astro-island:not([ssr]) .prediction")).toBeVisible();
  await slideOf(page).getByRole("button", { name: "1002 1003" }).click();
  await expect(slideOf(page).locator(".prediction-reply:visible")).toContainText("gram");
  const boxes = await slideOf(page)
    .locator(".prediction-option samp")
    .evaluateAll((outputs) => outputs.map((output) => output.getBoundingClientRect().toJSON()));
  expect(new Set(boxes.map(({ left }) => Math.round(left))).size).toBe(2);
  expect(new Set(boxes.map(({ height }) => Math.round(height))).size).toBe(1);
});

test("keys, the overview and a reload find the place", async ({ page }) => {
  await page.goto("lessons/point-one-plus-point-two/");
  await page.getByText("For teachers", { exact: true }).click();
  await page.getByRole("link", { name: /^Present/ }).click();
  await expect(page).toHaveURL(/#slide-1$/);
  const slide = slideOf(page);
  for (const [key, kind] of [
    ["End", "closing"],
    ["Home", "title"],
    ["ArrowRight", "prediction"],
    ["ArrowDown", "short-answer"],
    ["PageUp", "prediction"],
  ]) {
    await page.keyboard.press(key);
    await expect(slide).toHaveAttribute("data-kind", kind);
  }
  await page.keyboard.press("o");
  expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);
  await page.getByRole("button", { name: /Talk it over in pairs/ }).click();
  await expect(slide).toHaveAttribute("data-kind", "pairs");
  await page.reload();
  await expect(slide).toHaveAttribute("data-kind", "pairs");
  const [notes] = await Promise.all([page.waitForEvent("popup"), page.keyboard.press("n")]);
  await expect(notes.getByText("What to listen for")).toBeVisible();
  await expect(slide.getByText("What to listen for")).toBeHidden();
  await notes.keyboard.press("PageDown");
  await expect(slide).toHaveAttribute("data-kind", "exercise");
  await expect(notes.getByRole("heading")).toContainText("Exercise 1");
  await button(notes, "Go back").click();
  await notes.close();
  await page.keyboard.press("s");
  await expect(slide.getByText("What to listen for")).toBeVisible();
  await page.keyboard.press("f");
  await expect.poll(() => page.evaluate(() => document.fullscreenElement !== null)).toBe(true);
});

test("the editor keeps its keys, and the link brings a phone to the edited code, target and step", async ({ page }) => {
  const slide = await openAt(page, "stepper");
  await button(slide, "Edit").click();
  await typeOver(slide.getByRole("textbox", { name: "Go code" }), "var n int8 = 127\nn++\nfmt.Println(n)");
  for (const key of ["Home", "ArrowLeft", "PageUp", "PageDown", "End"]) await page.keyboard.press(key);
  await page.keyboard.type(" // q of n.");
  await expect(slide.getByRole("textbox")).toContainText("// q of n.");
  await expect(slide.getByRole("group", { name: "Variables" })).toContainText("int8");
  await slide.getByRole("combobox").selectOption("arm");
  await slide.getByRole("combobox").press("PageDown");
  await expect(slide.locator(".step-count")).toHaveText(/^2 of/);
  const title = await slide.locator(".step-title").innerText();

  await page.goto(await invitationLink(page));
  await page.setViewportSize({ width: 360, height: 740 });
  await expect(page.locator(".step-title")).toHaveText(title);
  await expect(page.locator(".step-count")).toHaveText(/^2 of/);
  await expect(page.getByRole("combobox")).toHaveValue("arm");
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
});

test("an example opens as a stepper, and an exercise's link names the variant on show", async ({ page }) => {
  const slide = await openAt(page, "example");
  await button(slide, "Show the output").click();
  await expect(slide.locator(".result")).toBeVisible();
  await button(slide, "Edit and step through").click();
  await expect(slide.locator(".step-title")).toBeVisible();
  await page.keyboard.press("ArrowRight");
  await expect(slide.locator(".picture-tabs .button").nth(1)).toHaveAttribute("aria-pressed", "true");
  expect(await invitationLink(page)).toContain("embed/#v=1&program=");

  await openAt(page, "exercise");
  await button(slide, "Another one").click();
  await expect(slide.locator(".exercise-title")).toBeFocused();
  const code = await slide.locator(".question-code").innerText();
  await page.goto(await invitationLink(page));
  await expect(page.locator(".question-code")).toHaveText(code);
});
