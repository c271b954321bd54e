import { expect } from "@playwright/test";
import { openFigure } from "./figure-page.ts";
import { test } from "./site.ts";

test("adding 1 to the largest uint64 carries into a second word", async ({ page }) => {
  const figure = await openFigure(page, "big-integers", "A big integer as words");
  await figure.getByRole("button", { name: "Largest uint64" }).press("Enter");
  await expect(figure).toContainText("1 word of 64 bits");
  await figure.getByRole("button", { name: "+ 1" }).press("Enter");
  await expect(figure.locator(".big-word-hex")).toHaveText(["+", "0000000000000001", "0000000000000000"]);
  await figure.getByRole("textbox").fill("d3c2");
  await expect(figure).toContainText("in hex after 0x");
});

test("100 bits mend one amount and fail another", async ({ page }) => {
  const figure = await openFigure(page, "big-floats", "One amount at many precisions");
  await figure.getByRole("button", { name: "100" }).press("Enter");
  await expect(figure).toContainText("At 100 bits, 0.001 is rounded up, and the answer is right");
  await figure.getByRole("button", { name: "0.57" }).press("Enter");
  await expect(figure).toContainText("569999999999999999");
});

test("each step brings more digits of a square root", async ({ page }) => {
  const figure = await openFigure(page, "rationals", "Fractions closing in on a square root");
  await figure.getByRole("textbox").fill("2");
  await figure.getByRole("slider").press("ArrowRight");
  await expect(figure).toContainText("Step 4: 665857/470832");
  await expect(figure.locator("mark").last()).toHaveText("1.41421356237");
});
