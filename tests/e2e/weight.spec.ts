import { statSync } from "node:fs";
import { expect, type Page } from "@playwright/test";
import { weighWorker, workerCases } from "../../scripts/weigh.ts";
import { lessonRoutes, test, wakeEveryWidget } from "./site.ts";

/** The checker alone is bigger, so a lower figure means that files went uncounted. */
const LEAST_BYTES = 30_000;

test("the worker stays within its limits", async ({ page }) => {
  for (const { name, source, limits } of workerCases) {
    for (const use of ["run", "trace"] as const) {
      const bytes = await weighWorker(page, source, use);
      expect.soft(bytes, `to ${use}: ${name}`).toBeLessThanOrEqual(limits[use]);
      expect.soft(bytes).toBeGreaterThan(LEAST_BYTES);
    }
  }
});

const sizeOf = (route: string) => statSync(`dist/${route}index.html`).size;
const [longestLesson] = lessonRoutes.toSorted((a, b) => sizeOf(b) - sizeOf(a));

/** The worst first visit. Routing also turns the cache off, so it is so for every page. */
async function holdFontsUntilPainted(page: Page) {
  await page.route("**/*.woff2", async (route) => {
    await page.waitForFunction(() => performance.getEntriesByName("first-contentful-paint").length > 0);
    await route.continue();
  });
}

function shiftsOf(page: Page) {
  return page.evaluate(() => {
    const observer = new PerformanceObserver(() => undefined);
    observer.observe({ type: "layout-shift", buffered: true });
    return observer.takeRecords().map((entry) => {
      const { value, sources } = entry as unknown as { value: number; sources: { node: Element | null }[] };
      return { value, moved: sources.map(({ node }) => node?.outerHTML?.slice(0, 80) ?? node?.textContent) };
    });
  });
}

for (const width of [412, 1280]) {
  test(`at ${width} px nothing shifts as pages wake, none fetches the worker, and only the playground the editor`, async ({
    page,
  }) => {
    await page.setViewportSize({ width, height: 820 });
    await holdFontsUntilPainted(page);
    const fetched: string[] = [];
    page.on("request", (request) => fetched.push(request.url()));
    for (const route of ["./", "lessons/", longestLesson, "playground/"]) {
      await page.goto(route);
      await wakeEveryWidget(page);
      await page.waitForLoadState("networkidle");
      const heavy = fetched.flatMap((url) => /\/(code-mirror|worker)[.-]/.exec(url)?.[1] ?? []);
      expect.soft(heavy, route).toEqual(route === "playground/" ? ["code-mirror"] : []);
      expect.soft(await shiftsOf(page), route).toEqual([]);
    }
  });
}

test("the editor's line numbers stay put when frames pass between making it and showing it", async ({ page }) => {
  await page.setViewportSize({ width: 412, height: 820 });
  await page.addInitScript(() => {
    const later = setTimeout;
    Object.assign(window, { setTimeout: (action: () => void, delay = 60) => later(action, delay) });
  });
  await page.goto("playground/");
  await expect(page.getByRole("textbox", { name: "Go code" })).toBeVisible();
  await page.waitForLoadState("networkidle");
  expect(await shiftsOf(page)).toEqual([]);
});

test("nothing shifts as the first practice question arrives", async ({ page }) => {
  await page.setViewportSize({ width: 412, height: 900 });
  await page.goto("practice/");
  await expect(page.locator(".exercise")).toBeInViewport();
  expect(await shiftsOf(page)).toEqual([]);
});

test("a half-parsed list of cards has them where they will stay", async ({ page }) => {
  for (const route of ["./", "lessons/"]) {
    await page.goto(route);
    const [whole, partial] = await page
      .locator("ol:has(h3)")
      .first()
      .evaluate((list) => {
        const places = () =>
          [...list.children[0].children].map((part) => {
            const { x, y, width } = part.getBoundingClientRect();
            return [x, y, width];
          });
        // A neighbour that is taller than the first card.
        list.children[1].querySelector("p")!.append(" and so on".repeat(20));
        const before = places();
        while (list.children.length > 1) list.lastElementChild!.remove();
        return [before, places()];
      });
    expect(partial, route).toEqual(whole);
  }
});
