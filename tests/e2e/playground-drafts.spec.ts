import { expect, type Page } from "@playwright/test";
import { draftOfVersion1, linkOfVersion1 } from "../support/playground-fixtures.ts";
import { typeOver } from "./editor.ts";
import { button, editor, openExample, output } from "./playground-page.ts";
import { test } from "./site.ts";

const MINE = "fmt.Println(6 * 7)";

async function writeDraft(page: Page) {
  await page.goto("playground/");
  await typeOver(editor(page), MINE);
  await expect(output(page)).toHaveText("42");
}

function stored(page: Page) {
  return page.evaluate(() => Object.entries(localStorage) as [string, string][]);
}

test("keeps code, input and target across a reload", async ({ page }) => {
  await page.goto("playground/");
  await typeOver(editor(page), "var n int\nfmt.Scan(&n)\nfmt.Println(n * n)");
  await page.getByText("Standard input").click();
  await page.getByRole("textbox", { name: "Standard input" }).fill("100000");
  await expect(output(page)).toHaveText("10000000000");
  await page.getByRole("combobox", { name: "Target machine" }).selectOption("arm");
  await page.reload();
  await expect(output(page)).toHaveText("1410065408");
  expect(await stored(page)).toHaveLength(1);
});

test("opens a draft of version 1", async ({ page }) => {
  await page.addInitScript(({ key, value }) => localStorage.setItem(key, value), draftOfVersion1);
  await page.goto("playground/");
  await expect(output(page)).toHaveText("42");
  await expect(page.getByRole("combobox", { name: "Target machine" })).toHaveValue("arm64");
});

test("opens a copied link in a fresh profile, at its step", async ({ page, context, browser }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await page.goto("playground/");
  await typeOver(editor(page), "var n uint8\nfor range 900 {\nn++\n}\nfmt.Println(n, math.MaxInt)");
  await page.getByRole("combobox", { name: "Target machine" }).selectOption("arm");
  await expect(output(page)).toHaveText("132 2147483647");
  await button(page, "Next loss").click();
  await button(page, "Copy link").click();
  await expect(page.getByText("Copied")).toBeVisible();

  const fresh = await browser.newPage();
  await fresh.goto(await page.evaluate(() => navigator.clipboard.readText()));
  await expect(output(fresh)).toHaveText("132 2147483647");
  await expect(fresh.locator(".step-title")).toHaveText("n++ wraps around to 0");
  expect(await stored(fresh)).toEqual([]);
  await fresh.close();
});

test("no timer from before a copy takes its notice away", async ({ page }) => {
  // Every long timer that is waiting falls due just as the copy ends.
  await page.addInitScript(() => {
    const [later, waiting] = [setTimeout, [] as (() => void)[]];
    Object.assign(window, {
      setTimeout: (action: () => void, delay = 0) => (delay > 1000 ? -waiting.push(action) : later(action, delay)),
    });
    navigator.clipboard.writeText = () => {
      for (const action of waiting.splice(0)) later(action);
      return Promise.resolve();
    };
  });
  await page.goto("playground/");
  await expect(editor(page)).toBeVisible();
  await button(page, "Copy link").click();
  await page.waitForURL(/#./);
  await page.evaluate(() => new Promise((resolve) => setTimeout(resolve, 200)));
  await expect(page.getByText("Copied")).toBeVisible();
});

test("leaves the draft alone through a link, an example and edits of both", async ({ page }) => {
  await writeDraft(page);
  const [draft] = await stored(page);
  await page.goto(`playground/${linkOfVersion1}`);
  await page.reload();
  await expect(output(page)).toHaveText("größe 1410065408");
  await typeOver(editor(page), "fmt.Println(1)");
  await openExample(page, "A line of input counts as 0");
  await expect(output(page)).toHaveText("total: 19.75");
  await typeOver(editor(page), "fmt.Println(2)");
  await page.reload();
  await expect(output(page)).toHaveText("2");
  expect(await stored(page)).toContainEqual(draft);

  await expect(page.getByRole("option", { name: /^Draft/ })).toHaveCount(3);
  await page.getByRole("combobox", { name: "Examples and drafts" }).selectOption({ index: 1 });
  await expect(editor(page)).toHaveText(MINE);
  await openExample(page, "A price loses a cent");
  await button(page, "Back to my draft").click();
  await editor(page).press("ControlOrMeta+z");
  await expect(editor(page)).toHaveText(MINE);
});

test("says that a link is cut off, and shows the draft", async ({ page }) => {
  await writeDraft(page);
  const before = await stored(page);
  await page.goto(`playground/${linkOfVersion1.slice(0, 60)}`);
  await expect(page.getByRole("alert")).toContainText("damaged or cut off");
  await page.reload();
  await expect(page.getByRole("alert")).toContainText("damaged or cut off");
  await expect(editor(page)).toHaveText(MINE);
  expect(await stored(page)).toEqual(before);
});

test("keeps both versions when two tabs edit one draft", async ({ page, context }) => {
  await writeDraft(page);
  const second = await context.newPage();
  await second.goto("playground/");
  await expect(output(second)).toHaveText("42");
  await typeOver(editor(second), "fmt.Println(2)");
  await expect(output(second)).toHaveText("2");
  await typeOver(editor(page), "fmt.Println(1)");
  await page.reload();
  await expect(page.getByRole("option", { name: /^Draft/ })).toHaveText([/Println\(2\)/, /Println\(1\)/]);
});

test("deletes a draft, and restores it", async ({ page }) => {
  await writeDraft(page);
  await button(page, "Delete draft").click();
  expect(await stored(page)).toEqual([]);
  await button(page, "Restore it").click();
  await page.reload();
  await expect(editor(page)).toHaveText(MINE);
});

test("reports a damaged draft, and never writes over it", async ({ page }) => {
  const damaged = { ...draftOfVersion1, value: draftOfVersion1.value.slice(0, -9) };
  await page.addInitScript(({ key, value }) => localStorage.setItem(key, value), damaged);
  await writeDraft(page);
  await expect(page.getByRole("alert")).toContainText("A saved draft is damaged");
  expect(await stored(page)).toContainEqual([damaged.key, damaged.value]);
});

test("works with storage blocked, and says so", async ({ page }) => {
  await page.addInitScript(() =>
    Object.defineProperty(window, "localStorage", {
      get() {
        throw new DOMException("denied", "SecurityError");
      },
    }),
  );
  await writeDraft(page);
  await expect(page.getByRole("alert")).toContainText("blocks storage");
  await openExample(page, "A price loses a cent");
  await button(page, "Back to my draft").click();
  await expect(editor(page)).toHaveText(MINE);
});

test("says when storage is full, and keeps what was saved", async ({ page }) => {
  await writeDraft(page);
  await page.evaluate(() => {
    for (let size = 1 << 23; size >= 1; size /= 2) {
      try {
        localStorage.setItem(String(size), "x".repeat(size));
      } catch {
        // The next piece is smaller.
      }
    }
  });
  await typeOver(editor(page), `${MINE} // and a comment for which there is no room`);
  await expect(page.getByRole("alert")).toContainText("storage is full");
  await page.reload();
  await expect(editor(page)).toHaveText(MINE);
});
