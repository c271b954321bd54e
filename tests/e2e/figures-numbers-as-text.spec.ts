import { expect } from "@playwright/test";
import { openFigure } from "./figure-page.ts";
import { test } from "./site.ts";

test("a built verb prints what Printf does", async ({ page }) => {
  const figure = await openFigure(page, "printing-floats", "Build a verb");
  await figure.getByRole("radio", { name: "e", exact: true }).press("Space");
  await figure.getByRole("slider", { name: "Precision" }).press("End");
  await expect(figure.locator(".verb-result .characters")).toHaveText("1.23456780000000003383e+03");
  await expect(figure).toContainText("overflows the width of 12. The number reads back as the same float.");
});

test("the parsers disagree about a leading zero", async ({ page }) => {
  const figure = await openFigure(page, "parsing-numbers", "Each parser's verdict");
  await figure.getByRole("button", { name: '"0120"' }).press("Enter");
  await expect(figure).toContainText("All six report success, but they disagree: 120 or 80.");
  await figure.getByRole("textbox").fill("");
  await expect(figure).toContainText("All six return an error");
});

test("bytes give the number back only when read as they were stored", async ({ page }) => {
  const figure = await openFigure(page, "text-is-not-bits", "The same bytes as text and as a float");
  await figure.getByRole("radio", { name: "big-endian" }).press("Space");
  await expect(figure).toContainText("1.2007635522382544e-71");
  await figure.getByRole("radio", { name: "bits" }).press("Space");
  await expect(figure).toContainText("The bits give back 1.5754556694e+09");
});

test("an ID that a float holds exactly still changes on the way out", async ({ page }) => {
  const figure = await openFigure(page, "numbers-in-json", "The digits that change");
  await figure.getByRole("button", { name: "…944" }).press("Enter");
  await expect(figure).toContainText("holds it exactly, but its shortest digits go out as 693443841357267000");
  await figure.getByRole("textbox").fill("18,446,744,073,709,551,615");
  await expect(figure.getByRole("group", { name: "Into an int64 field" })).toContainText("refused");
});
