import { expect } from "@playwright/test";
import { openFigure } from "./figure-page.ts";
import { test } from "./site.ts";

test("the eight-bit float steps from 16 to 18", async ({ page }) => {
  const figure = await openFigure(page, "anatomy-of-a-float", "An eight-bit float");
  await figure.getByRole("button", { name: "Bit 7, sign" }).focus();
  for (const key of ["ArrowRight", "Space", "ArrowRight", "Space"]) await page.keyboard.press(key);
  await expect(figure).toContainText("These bits mean 16.");
  await figure.getByRole("button", { name: "Next float" }).press("Enter");
  await expect(figure).toContainText("These bits mean 18.");
});

test("long division finds the repeating block, and refuses a zero denominator", async ({ page }) => {
  const figure = await openFigure(page, "anatomy-of-a-float", "Long division in binary");
  await figure.getByRole("textbox").fill("-8888.95");
  await expect(figure).toContainText("−177779/20. The remainder 16 comes round again, so 1100 repeats");
  await figure.getByRole("textbox").fill("1/0");
  await expect(figure).toContainText("The denominator cannot be zero.");
});

test("widening shows the digits that float32 stored", async ({ page }) => {
  const figure = await openFigure(page, "float32-and-float64", "The two formats, aligned");
  await figure.getByRole("button", { name: "0.1", exact: true }).press("Enter");
  await expect(figure.getByRole("row", { name: "widened" })).toContainText("0.10000000149011612");
});

test("zooming out takes y beyond four ULPs", async ({ page }) => {
  const figure = await openFigure(page, "comparing-floats", "Three tolerances on a number line");
  await figure.getByRole("slider", { name: "Zoom out" }).press("ArrowRight");
  await page.keyboard.press("ArrowRight");
  await expect(figure).toContainText("y is 1.0000000000000018");
  await expect(figure).toContainText("Tests that call them equal: absolute, relative.");
});

test("the range map reaches the subnormals and infinity", async ({ page }) => {
  const figure = await openFigure(page, "float-overflow", "A map of the whole range");
  await figure.getByRole("slider", { name: "Power of ten" }).press("End");
  await expect(figure.getByRole("row", { name: "x / x" })).toContainText("NaN");
  for (const key of ["Home", "ArrowRight", "ArrowRight", "ArrowRight"]) await page.keyboard.press(key);
  await expect(figure).toContainText("It keeps 2 of the usual 53 bits, and prints as 1e-323.");
});

test("negating zero sets the sign bit, and subtracting it does not", async ({ page }) => {
  const figure = await openFigure(page, "negative-zero", "The sign bit through each operation");
  await figure.getByRole("button", { name: "0", exact: true }).press("Enter");
  await expect(figure).toContainText("With x at 0, a negative zero comes from -x.");
});

test("the drift turns upward past 16", async ({ page }) => {
  const figure = await openFigure(page, "loop-drift", "The error on each lap");
  await expect(figure).toContainText("x is 14.999999999999996. That is 2 floats below 15.");
  await figure.getByRole("slider", { name: "Laps" }).press("End");
  await expect(figure).toContainText("x is 24.000000000000107. That is 30 floats above 24.");
});

test("a large enough number absorbs a tenth", async ({ page }) => {
  const figure = await openFigure(page, "sums-and-cancellation", "Correct bits draining away");
  await expect(figure).toContainText("What comes back is 0.09999990463256836.");
  await figure.getByRole("slider", { name: "large" }).press("End");
  await expect(figure).toContainText("room for 0 of the 53 bits of 0.1. It is absorbed");
});

test("only converting the product makes the two machines agree", async ({ page }) => {
  const figure = await openFigure(page, "fused-multiply-add");
  await expect(figure).toContainText("amd64 gets 0.00012934822 and arm64 gets 0.00012934823");
  await figure.getByRole("radio", { name: "z + float32(x*y)" }).press("Space");
  await expect(figure).toContainText("Both get 0.00012934822");
});

test("the widths keep their last good picture while the text is not a number", async ({ page }) => {
  const figure = await openFigure(page, "wider-floats");
  const field = figure.getByRole("textbox", { name: "Number" });
  await field.fill("9007199254740993");
  await expect(figure).toContainText("The narrowest that holds this exactly is x87");
  await field.press("x");
  await expect(field).toHaveAccessibleDescription(/^Type a number/);
  await expect(figure).toContainText("9007199254740992");
});

test("the grid of sums is one tab stop with arrow keys", async ({ page }) => {
  const figure = await openFigure(page, "point-one-plus-point-two", "A grid of sums");
  await figure.getByRole("button", { name: "Quarters" }).focus();
  await page.keyboard.press("Tab");
  await expect(figure.locator("td:focus")).toHaveAccessibleName("too high");
  for (const key of ["ArrowUp", "End", "ArrowLeft", "ArrowLeft"]) await page.keyboard.press(key);
  await expect(figure).toContainText("0.1, 0.7, the sum prints as 0.7999999999999999, and a+b == 0.8 is false");
  await page.keyboard.press("Shift+Tab");
  await page.keyboard.press("Space");
  await expect(figure).toContainText("81 exact");
});
