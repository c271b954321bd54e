import { expect, type Page } from "@playwright/test";

export function editor(page: Page) {
  return page.getByRole("textbox", { name: "Go code" });
}

export function button(page: Page, name: string) {
  return page.getByRole("button", { name, exact: true });
}

export function output(page: Page) {
  return page.getByRole("group", { name: "Output", exact: true });
}

export async function openExample(page: Page, title: string) {
  await expect(editor(page)).toBeVisible();
  await page.getByRole("combobox", { name: "Examples and drafts" }).selectOption(title);
}
