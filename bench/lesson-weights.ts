import type { Browser } from "@playwright/test";
import { weigh } from "../scripts/weigh.ts";

interface LessonWeight {
  readonly route: string;
  readonly scriptBytes: number;
  readonly bytes: number;
}

let weights: LessonWeight[] | undefined;

async function weighLessons(browser: Browser, address: string): Promise<LessonWeight[]> {
  // This module reads the built site as it loads.
  const { lessonRoutes, wakeEveryWidget } = await import("../tests/e2e/site.ts");
  const found: LessonWeight[] = [];
  for (const route of lessonRoutes) {
    const page = await browser.newPage();
    const weight = weigh(page);
    await page.goto(address + route);
    await wakeEveryWidget(page);
    found.push({ route, scriptBytes: await weight(/\.js$/), bytes: await weight(/./) });
    await page.close();
  }
  return found;
}

/** With every island awake. */
export async function heaviestLesson(
  browser: Browser,
  address: string,
  measure: "scriptBytes" | "bytes",
): Promise<LessonWeight> {
  weights ??= await weighLessons(browser, address);
  return weights.toSorted((a, b) => b[measure] - a[measure])[0];
}
