import { expect, type Page } from "@playwright/test";
import { awake, lessonRoutes, test } from "./site.ts";

test("the home page's first screen says what this is and has a live example", async ({ page }) => {
  await page.goto("./");
  await expect(page.getByText("An interactive tutorial")).toBeInViewport();
  const example = page.getByRole("region", { name: "A live example" });
  const next = await awake(example.getByRole("button", { name: /^Next(?! loss)/ }));
  expect(await page.evaluate(() => scrollY)).toBe(0);
  const before = await example.innerText();
  await next.click();
  await expect(example).not.toHaveText(before, { useInnerText: true });

  const featured = page.getByRole("region", { name: "Start with a surprise" }).getByRole("link");
  await expect(featured).toHaveCount(4);
  await featured.first().click();
  await expect(page).toHaveURL("lessons/max-uint64/");
});

test("Next leads through every lesson in the order of the index, and the sidebar follows", async ({ page }) => {
  await page.goto("lessons/");
  const titles = await page.getByRole("heading", { level: 3 }).allInnerTexts();
  expect(titles).toHaveLength(lessonRoutes.length);
  await page.getByRole("link", { name: titles[0] }).click();
  await page.getByRole("navigation", { name: "Previous and next" }).getByRole("link", { name: /^Next/ }).click();
  await expect(page.getByRole("heading", { level: 1 })).toHaveText(titles[1]);

  // Reading the rest is much quicker than showing them.
  const walk = await page.evaluate(async (count) => {
    const walk = { headings: [], address: location.pathname };
    while (walk.headings.length < count) {
      const html = new DOMParser().parseFromString(await (await fetch(walk.address)).text(), "text/html");
      const current = html.querySelector("nav[aria-label=Lessons] [aria-current=page]")!.getAttribute("href");
      walk.headings.push(
        current === walk.address ? html.querySelector("h1")!.textContent : `the sidebar is at ${current}`,
      );
      walk.address = html.querySelector('nav[aria-label="Previous and next"] a:last-of-type')!.getAttribute("href")!;
    }
    return walk;
  }, titles.length - 1);
  expect(walk).toEqual({ headings: titles.slice(1), address: expect.stringMatching(/\/playground\/$/) });
});

test("a phone folds the lessons into a menu", async ({ page }) => {
  await page.setViewportSize({ width: 360, height: 740 });
  await page.goto("lessons/rounding/");
  const navigation = page.getByRole("navigation", { name: "Lessons" });
  await expect(navigation.getByRole("link")).toHaveCount(0);
  await navigation.getByText(/^Lesson \d+ of/).click();
  await navigation.getByRole("link", { name: "Float to int" }).click();
  await expect(page).toHaveURL("lessons/truncation/");
  await page.getByRole("button", { name: "Menu" }).click();
  await page.getByRole("navigation", { name: "Site" }).getByRole("link", { name: "Bits" }).click();
  await expect(page).toHaveURL("bits/");
});

test("the first tab stop skips to the content", async ({ page }) => {
  await page.goto("lessons/rounding/");
  await page.keyboard.press("Tab");
  await expect(page.getByRole("link", { name: "Skip to the content" })).toBeInViewport();
  await page.keyboard.press("Enter");
  await expect(page.getByRole("main")).toBeFocused();
});

test("an unknown address gets a 404 page that leads back", async ({ page, problems }) => {
  expect((await page.goto("lessons/no-such-lesson/"))?.status()).toBe(404);
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("Page not found");
  expect(problems.splice(0)).toEqual([expect.stringContaining("404")]);
  await page.getByRole("link", { name: "list of lessons" }).click();
  await expect(page).toHaveURL("lessons/");
});

test.describe("the theme", () => {
  const [LIGHT, DARK] = ["rgb(251, 250, 247)", "rgb(20, 23, 28)"];
  const toggle = (page: Page) => page.getByRole("button", { name: "Dark theme" });

  test("follows the system until the reader chooses, and is restored before the body is parsed", async ({ page }) => {
    await page.goto("lessons/");
    await expect(page.locator("html")).toHaveCSS("background-color", LIGHT);
    await page.emulateMedia({ colorScheme: "dark" });
    await expect(page.locator("html")).toHaveCSS("background-color", DARK);
    await expect(toggle(page)).toHaveAttribute("aria-pressed", "true");

    await toggle(page).click();
    await page.addInitScript(() => {
      new MutationObserver(() => {
        if (document.body) document.body.dataset.firstTheme ??= String(document.documentElement.dataset.theme);
      }).observe(document, { childList: true, subtree: true });
    });
    await page.reload();
    await expect(page.locator("body")).toHaveAttribute("data-first-theme", "light");
    await expect(page.locator("html")).toHaveCSS("background-color", LIGHT);
  });

  test("can be switched with storage blocked", async ({ page }) => {
    await page.addInitScript(() => {
      Object.defineProperty(window, "localStorage", {
        get() {
          throw new DOMException("blocked", "SecurityError");
        },
      });
    });
    await page.goto("lessons/");
    await toggle(page).click();
    await expect(page.locator("html")).toHaveCSS("background-color", DARK);
  });
});
