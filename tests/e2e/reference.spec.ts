import { expect } from "@playwright/test";
import { test } from "./site.ts";

const FIRST_HITS = {
  "0.30000000000000004": "point-one-plus-point-two",
  "59.970000000000006": "point-one-plus-point-two",
  "overflows int": "untyped-constants",
  "1<<64": "max-uint64",
  "round to 2 decimals": "decimal-places",
  "negative zero": "negative-zero",
  Kahan: "sums-and-cancellation",
};

test("search opens with /, and finds the right lesson first", async ({ page }) => {
  await page.goto("./");
  await page.keyboard.press("/");
  const dialog = page.getByRole("dialog", { name: "Search" });
  for (const [query, slug] of Object.entries(FIRST_HITS)) {
    await dialog.getByRole("searchbox").fill(query);
    await expect(dialog.getByRole("link").first(), query).toHaveAttribute("href", new RegExp(`/lessons/${slug}/$`));
  }
  await expect(dialog.locator("mark").first()).toContainText("Kahan");
  await dialog.getByRole("searchbox").fill("worksheet");
  await expect(dialog.getByRole("listitem")).toHaveText([/^Worksheets/]);
  await dialog.getByRole("searchbox").fill("<img src=x> zzqqxx");
  await expect(dialog.getByRole("status")).toHaveText("Nothing was found.");
  await page.keyboard.press("Escape");
  await expect(dialog).toBeHidden();

  await page.keyboard.type("/negative zero");
  await page.keyboard.press("Enter");
  await expect(page).toHaveURL("lessons/negative-zero/");
});

test("search falls back to symptoms when its index cannot load", async ({ page, problems }) => {
  await page.route("**/pagefind/**", (route) => route.abort());
  await page.goto("bits/");
  await page.getByRole("button", { name: "Search" }).click();
  await page.getByRole("searchbox").fill("negative zero");
  await expect(page.getByRole("dialog").getByRole("status")).toContainText("only titles and symptoms");
  await page.keyboard.press("ArrowDown");
  await page.keyboard.press("Enter");
  await expect(page).toHaveURL("lessons/negative-zero/");
  problems.length = 0;
});

test("a reader with a bug goes from a symptom to a lesson, and from a term to the glossary", async ({ page }) => {
  await page.goto("./");
  await page.getByRole("link", { name: "I have a bug" }).click();
  await page.getByRole("link", { name: "result is -0" }).click();
  await expect(page).toHaveURL("lessons/negative-zero/");
  await page.locator("a.term").first().click();
  await expect(page.locator(":target dd")).toBeInViewport();
});

test("the tables give each target's limits and conversions", async ({ page }) => {
  await page.goto("reference/ranges/");
  await expect(page.getByRole("row", { name: /^uint 32-bit/ })).toContainText("4294967295");
  await page.getByRole("link", { name: "Conversions" }).click();
  const fromInt32 = page.getByRole("region", { name: "between types" }).getByRole("row", { name: /^int32/ });
  await expect(fromInt32.getByRole("cell")).toHaveText(
    "wraps wraps exact exact wraps wraps wraps wraps rounds exact".split(" "),
  );
});
