import { readdirSync } from "node:fs";
import { dirname, sep } from "node:path";
import { test as base, expect, type Locator, type Page } from "@playwright/test";

/** Every page of the built site. Addresses in tests are relative, so that they hold under any BASE_PATH. */
export const routes = readdirSync("dist", { recursive: true, encoding: "utf8" })
  .filter((file) => file.endsWith("index.html"))
  .map((file) => `${dirname(file).replaceAll(sep, "/")}/`)
  .sort();

export const lessonRoutes = routes.filter((route) => /^lessons\/.+/.test(route));

/** Fails any test in which the page logs an error, throws, or asks another host for anything. */
export const test = base.extend<{ problems: string[] }>({
  problems: [
    async ({ page, baseURL }, use) => {
      const problems: string[] = [];
      page.on("console", (message) => message.type() === "error" && problems.push(message.text()));
      page.on("pageerror", (error) => problems.push(error.message));
      page.on("request", (request) => {
        const { protocol, hostname } = new URL(request.url());
        if (protocol.startsWith("http") && hostname !== new URL(baseURL!).hostname)
          problems.push(`requested ${request.url()}`);
      });
      await use(problems);
      expect(problems).toEqual([]);
    },
    { auto: true },
  ],
});

/** Brings a widget into view and waits until it responds. */
export async function awake(widget: Locator) {
  await widget.scrollIntoViewIfNeeded();
  await expect(widget.locator("xpath=ancestor::astro-island[@ssr]")).toHaveCount(0);
  return widget;
}

export async function wakeEveryWidget(page: Page) {
  const islands = "astro-island:not(.slide:not([data-current]) *)";
  await page.locator(`${islands}[ssr] > :not(script, style):first-child`).evaluateAll(async (widgets) => {
    for (const widget of widgets) {
      const island = widget.parentElement!;
      if (!island.hasAttribute("ssr")) continue;
      widget.scrollIntoView();
      await new Promise((woken) => island.addEventListener("astro:hydrate", woken));
    }
  });
  await expect(page.locator(`${islands}[ssr]`)).toHaveCount(0);
}
