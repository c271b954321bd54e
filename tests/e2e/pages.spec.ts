import { gzipSync } from "node:zlib";
import { AxeBuilder } from "@axe-core/playwright";
import { expect } from "@playwright/test";
import { lessonRoutes, routes, test, wakeEveryWidget } from "./site.ts";

for (const route of [...routes, "404.html"]) {
  test(`${route} is accessible in light and dark, fits a phone and has no broken link`, async ({ page, request }) => {
    await page.goto(route);
    await wakeEveryWidget(page);
    if (lessonRoutes.includes(route)) await page.locator(".prediction-option").first().click();

    const light = await new AxeBuilder({ page }).analyze();
    expect(light.violations).toEqual([]);

    await page.setViewportSize({ width: 360, height: 740 });
    await page.emulateMedia({ colorScheme: "dark" });
    // The markup is the same, so only what depends on colour or layout is checked again.
    const rules = ["color-contrast", "link-in-text-block", "target-size", "scrollable-region-focusable"];
    const dark = await new AxeBuilder({ page }).withRules(rules).analyze();
    expect(dark.violations).toEqual([]);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);

    const links = await page
      .locator("a[href], link[href]")
      .evaluateAll((all: HTMLAnchorElement[]) => all.map(({ href }) => href));
    for (const link of new Set(links)) {
      const { origin, hash } = new URL(link);
      if (origin !== new URL(page.url()).origin) continue;
      const response = await request.get(link, { maxRedirects: 0 });
      expect(response.status(), link).toBe(200);
      if (hash) expect(await response.text(), link).toContain(`id="${hash.slice(1)}"`);
    }
  });
}

for (const route of lessonRoutes) {
  test(`${route} needs at most 40 KB of JavaScript before the reader acts`, async ({ page }) => {
    const scripts: Promise<Buffer>[] = [];
    page.on("response", (response) => response.url().endsWith(".js") && scripts.push(response.body()));
    await page.goto(route);
    await wakeEveryWidget(page);
    const bytes = (await Promise.all(scripts)).reduce((total, script) => total + gzipSync(script).length, 0);
    expect(bytes).toBeLessThanOrEqual(40_000);
  });
}
