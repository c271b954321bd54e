import { expect, type Locator } from "@playwright/test";
import { openFigure } from "./figure-page.ts";
import { test } from "./site.ts";

function captionOf(figure: Locator) {
  return figure.locator("figcaption");
}

test("the top bit parts the two totals of a byte", async ({ page }) => {
  const figure = await openFigure(page, "bits-and-integers");
  await figure.getByRole("button", { name: "Bit 7" }).press("Space");
  await expect(captionOf(figure)).toContainText("133 as a uint8 and −123 as an int8");
  await expect(captionOf(figure)).toContainText("-1111011");
});

test("a sum wraps at the wheel's seam, which moves with the type", async ({ page }) => {
  const figure = await openFigure(page, "integer-overflow");
  await figure.getByRole("slider", { name: "Add" }).press("End");
  await expect(captionOf(figure)).toContainText("wraps to −69");
  await figure.getByRole("radio", { name: "int8", exact: true }).press("ArrowRight");
  await expect(captionOf(figure)).toContainText("187, which fits");
});

test("a wider reading rescues the product until the scale grows", async ({ page }) => {
  const figure = await openFigure(page, "integer-division");
  await figure.getByRole("radio", { name: "uint16 to 1000" }).press("ArrowRight");
  await expect(captionOf(figure)).toContainText("multiplying first gives 534");
  await page.keyboard.press("ArrowRight");
  await figure.getByRole("slider").press("End");
  await expect(captionOf(figure)).toContainText("multiplying first gives 34462");
});

test("64 ones have two readings", async ({ page }) => {
  const figure = await openFigure(page, "signed-and-unsigned");
  await figure.getByRole("button", { name: "All ones" }).press("Enter");
  await expect(captionOf(figure)).toContainText("18446744073709551615 as uint64, and −1 as int64");
});

test("one step of a channel changes only its low byte", async ({ page }) => {
  const figure = await openFigure(page, "narrowing");
  await figure.getByRole("slider", { name: "Red" }).press("ArrowRight");
  await expect(captionOf(figure)).toContainText("255, 128, 18. A plain conversion drops those and keeps 1, 1, 52");
});

test("a shift past the width leaves 0 or -1", async ({ page }) => {
  const figure = await openFigure(page, "shifts-and-masks");
  await figure.getByRole("slider").press("End");
  await expect(captionOf(figure)).toContainText("The uint8 becomes 0 and the int8 −1");
});

test("a reader with the other byte order gets another number, and bad numbers are explained", async ({ page }) => {
  const figure = await openFigure(page, "byte-order");
  await figure.getByRole("radiogroup", { name: "Reader" }).getByRole("radio").first().press("ArrowRight");
  await expect(captionOf(figure)).toContainText("8080 arrives as 36895");
  await figure.getByRole("textbox").fill("70,000");
  await expect(figure).toContainText("A uint16 holds at most 65535.");
  await figure.getByRole("textbox").fill("");
  await expect(figure).toContainText("Type a whole number");
});

test("the table finds the first wrong power of ten", async ({ page }) => {
  const figure = await openFigure(page, "integer-powers");
  await figure.getByRole("button", { name: "10", exact: true }).press("Enter");
  await expect(captionOf(figure)).toContainText("first misses 10 to the power 23");
  await expect(captionOf(figure)).toContainText("overflows at the power 20");
});
