import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { expect, type Locator, type Page } from "@playwright/test";
import { linkOfVersion1 } from "../support/playground-fixtures.ts";
import { button, cardOf, feedbackOf } from "./exercise-page.ts";
import { awake, test } from "./site.ts";

const LESSON = "lessons/point-one-plus-point-two/";

test.use({ permissions: ["clipboard-read", "clipboard-write"] });

async function copyCode(widget: Locator) {
  await button(widget, "Copy embed code").click();
  await expect(widget.page().getByText("Embed code copied")).toBeVisible();
  return widget.page().evaluate(() => navigator.clipboard.readText());
}

/** Pastes the code into a phone's page from another origin, which sandboxes it. Storage is blocked. */
async function paste(page: Page, code: string) {
  const sandboxed = code.replace("<iframe", '<iframe sandbox="allow-scripts allow-same-origin"');
  const server = createServer((_, response) =>
    response.setHeader("Content-Type", "text/html").end(`<link rel="icon" href="data:,">${sandboxed}`),
  );
  await once(server.listen(0, "127.0.0.1"), "listening");
  await page.addInitScript(() =>
    Object.defineProperty(window, "localStorage", {
      get() {
        throw new DOMException("blocked", "SecurityError");
      },
    }),
  );
  await page.setViewportSize({ width: 360, height: 740 });
  await page.goto(`http://127.0.0.1:${(server.address() as AddressInfo).port}/`).finally(() => server.close());
  const frame = page.frameLocator("iframe[title][height]");
  await expect(frame.locator(".stepper, .explorer, .exercise")).toBeVisible();
  expect(await frame.locator("html").evaluate((root) => root.scrollWidth - root.clientWidth)).toBe(0);
  return frame.locator("main");
}

test("a stepper is embedded at its step and target", async ({ page }) => {
  await page.goto(LESSON);
  const stepper = await awake(page.locator(".stepper").first());
  await stepper.getByRole("combobox").selectOption("arm64");
  await button(stepper, "Next").click();
  const embed = await paste(page, await copyCode(stepper));
  await expect(embed.locator(".step-title")).toHaveText("0.2 rounds up");
  await expect(embed.getByRole("combobox")).toHaveValue("arm64");
  await button(embed, "Next").click();
  await expect(embed.locator(".step-count")).toHaveText("3 of 6");
});

test("the playground's program is embedded with its input", async ({ page }) => {
  await page.goto(`playground/${linkOfVersion1}`);
  await expect(page.locator(".step-count")).toHaveText(/^2 of/);
  const embed = await paste(page, await copyCode(page.locator(".playground")));
  await expect(embed.locator(".step-count")).toHaveText(/^2 of/);
  await expect(embed.getByRole("group", { name: "Variables" })).toContainText("100000");
});

test("the explorer is embedded with its value", async ({ page }) => {
  await page.goto("bits/#v=1&x=-37&as=int8");
  const explorer = await awake(page.locator(".explorer"));
  const embed = await paste(page, await copyCode(explorer));
  await expect(embed.getByRole("textbox").first()).toHaveValue("-37");
  await expect(embed.locator(".bench-format b")).toHaveText("int8");
});

test("an exercise is embedded as the variant on show, and checks answers where forms are forbidden", async ({
  page,
}) => {
  await page.goto(LESSON);
  const card = await cardOf(page, "point-one-plus-point-two-twice");
  await button(card, "Another one").click();
  await expect(card.getByRole("heading")).toBeFocused();
  const code = await card.locator(".question-code").innerText();
  const embed = await paste(page, await copyCode(card));
  await expect(embed.locator(".question-code")).toHaveText(code);
  await embed.getByRole("textbox").fill("7");
  await button(embed, "Check").click();
  await expect(feedbackOf(embed)).toBeVisible();
});

test("shows the code when the browser refuses to copy", async ({ page }) => {
  await page.addInitScript(() => {
    Object.defineProperty(navigator, "clipboard", { value: undefined });
    document.execCommand = () => false;
  });
  await page.goto("bits/");
  await button(await awake(page.locator(".explorer")), "Copy embed code").click();
  const code = page.getByRole("dialog", { name: "Embed code" }).getByRole("textbox");
  await expect(code).toBeFocused();
  await expect(code).toHaveValue(/^<iframe src="http.*embed\/#v=1&amp;x=0.1&amp;as=float64"/);
});

test("explains itself when bare, and says what is wrong with a bad link", async ({ page }) => {
  await page.goto("embed/");
  await expect(page.getByRole("heading", { name: "Put a widget in your own page" })).toBeVisible();
  for (const [fragment, words] of [
    [linkOfVersion1.slice(0, -20), "damaged or cut off"],
    ["#v=2&figure=wheel", "newer version"],
    ["#v=1&seed=0&exercise=no-such-thing", "an exercise that the site does not have"],
  ]) {
    await page.goto(`embed/${fragment}`);
    await expect(page.getByRole("alert")).toContainText(words);
  }
});
