import { expect } from "@playwright/test";
import { routes, test } from "./site.ts";

test("every page has its own title and description, a social card, and no broken link", async ({ page, baseURL }) => {
  await page.goto("404.html");
  const faults = await page.evaluate(
    async (addresses) => {
      const texts = new Map<string, Promise<string | undefined>>();
      const read = (address: string) => {
        if (!texts.has(address))
          texts.set(
            address,
            fetch(address).then((got) => (got.ok ? got.text() : undefined)),
          );
        return texts.get(address);
      };
      const faults: string[] = [];
      const titles = new Set<string>();
      for (const address of addresses) {
        const html = new DOMParser().parseFromString((await read(address))!, "text/html");
        const meta = (name: string) =>
          html.querySelector(`meta[name="${name}"], meta[property="${name}"]`)?.getAttribute("content");
        if (titles.has(html.title) || !html.title || !meta("description")) faults.push(`${address} is not described`);
        titles.add(html.title);
        const links = [...html.querySelectorAll("[href]")].map((link) => link.getAttribute("href")!);
        for (const link of [...links, new URL(meta("og:image") ?? "no-card", address).pathname]) {
          const { origin, pathname, hash } = new URL(link, address);
          if (origin !== location.origin) continue;
          const target = await read(origin + pathname);
          // A fragment with = in it holds a widget's state.
          const isMissing = /^#[^=]+$/.test(hash) && !target?.includes(`id="${hash.slice(1)}"`);
          if (target === undefined || isMissing || !/\/$|\.\w+$/.test(pathname))
            faults.push(`${address} links to ${link}`);
        }
        // Astro drops a space at the end of a line.
        for (const inline of html.querySelectorAll("p > :is(a, code), li > :is(a, code)")) {
          const before = inline.previousSibling;
          if (before instanceof Text && /[a-z,]$/.test(before.data))
            faults.push(`${address}: no space after "${before.data}"`);
        }
      }
      return faults;
    },
    routes.map((route) => new URL(route, baseURL).href),
  );
  expect(faults).toEqual([]);
});

test("the sitemap lists every lesson", async ({ request }) => {
  const sitemap = await (await request.get("sitemap-0.xml")).text();
  expect(routes.filter((route) => /^(lessons|reference)/.test(route) && !sitemap.includes(`/${route}<`))).toEqual([]);
});
