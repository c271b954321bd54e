import type { Page } from "@playwright/test";
import { awake } from "./site.ts";

/** A lesson's figure, once it responds. The name is needed where the lesson has several. */
export async function openFigure(page: Page, slug: string, name?: string) {
  await page.goto(`lessons/${slug}/`);
  return awake(name === undefined ? page.locator("figure.figure") : page.getByRole("figure", { name }));
}
