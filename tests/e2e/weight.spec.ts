import { statSync } from "node:fs";
import { expect } from "@playwright/test";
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

for (const width of [412, 1280]) {
  test(`at ${width} px nothing shifts as pages wake, none fetches the worker, and only the playground the editor`, async ({
    page,
  }) => {
    await page.setViewportSize({ width, height: 820 });
    // A font that arrives after the first paint can rewrap text. That is a race with the network, so it is cached first.
    await page.goto("reference/fmt/");
    await page.evaluate(() => document.fonts.ready);
    const fetched: string[] = [];
    page.on("request", (request) => fetched.push(request.url()));
    for (const route of ["./", longestLesson, "playground/"]) {
      await page.goto(route);
      await wakeEveryWidget(page);
      await page.waitForLoadState("networkidle");
      const heavy = fetched.flatMap((url) => /\/(code-mirror|worker)[.-]/.exec(url)?.[1] ?? []);
      expect.soft(heavy, route).toEqual(route === "playground/" ? ["code-mirror"] : []);

      const shifts = await page.evaluate(() => {
        const observer = new PerformanceObserver(() => undefined);
        observer.observe({ type: "layout-shift", buffered: true });
        return observer.takeRecords().map((entry) => {
          const { value, sources } = entry as unknown as { value: number; sources: { node: Element | null }[] };
          return { value, moved: sources.map(({ node }) => node?.outerHTML?.slice(0, 80) ?? node?.textContent) };
        });
      });
      expect.soft(shifts, route).toEqual([]);
    }
  });
}
