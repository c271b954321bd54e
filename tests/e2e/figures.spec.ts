import { expect, type Page } from "@playwright/test";
import { awake, test } from "./site.ts";

async function openFigure(page: Page, slug: string, name: string) {
  await page.goto(`lessons/${slug}/`);
  return awake(page.getByRole("figure", { name }));
}

test("the arrow keys push a bit out of the box", async ({ page }) => {
  const figure = await openFigure(page, "max-uint64", "A shift and a 64-bit box");
  await expect(figure).toContainText("one<<64 = 0 the bit falls off");
  await expect(figure).toContainText("1<<64 - 1 = 18446744073709551615 fits");
  await figure.getByRole("slider").press("ArrowRight");
  await expect(figure).toContainText("1<<65 - 1 = 36893488147419103231 too wide: does not compile");
  await figure.getByRole("button", { name: "One less" }).press("Enter");
  await page.keyboard.press("Enter");
  await expect(figure).toContainText("one<<63 = 9223372036854775808 fits");
});

test("the parse trees follow the count", async ({ page }) => {
  const figure = await openFigure(page, "max-uint64", "Two parse trees");
  await expect(figure.locator("dd")).toHaveText([
    "18446744073709551616",
    "18446744073709551615",
    "63",
    "9223372036854775808",
    "-9223372036854775808",
  ]);
  await figure.getByRole("slider").press("ArrowRight");
  await expect(figure.locator("dd")).toHaveText([
    "36893488147419103232",
    "36893488147419103231",
    "64",
    "undefined",
    "1",
  ]);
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

test("one float further, nothing is cut off", async ({ page }) => {
  const figure = await openFigure(page, "truncation", "The binary point");
  await expect(figure.getByRole("img")).toHaveAccessibleName(`In binary, 1111101010 point ${"1".repeat(43)}`);
  await figure.getByRole("button", { name: "Next float" }).press("Enter");
  await expect(figure.getByRole("img")).toHaveAccessibleName(`In binary, 1111101011 point ${"0".repeat(43)}`);
  await figure.getByRole("button", { name: "-2.75" }).press("Enter");
  await expect(figure.locator("samp")).toHaveText(["-2", "-3"]);
});

test("text that is not a number is explained and leaves the figure as it was", async ({ page }) => {
  const figure = await openFigure(page, "truncation", "The binary point");
  await figure.getByRole("textbox").fill("0.29 * 100");
  await figure.getByRole("textbox").pressSequentially("kg");
  await expect(figure.getByRole("status")).toContainText("Type a number");
  await expect(figure.locator("samp")).toHaveText(["28", "28"]);
});

test("every rounding mode follows x, by keyboard and by dragging", async ({ page }) => {
  const figure = await openFigure(page, "rounding", "Rounding modes");
  const results = figure.locator("samp");
  await expect(results).toHaveText(["2", "3", "2", "3", "2", "2", "3"]);
  await figure.getByRole("slider").press("ArrowRight");
  await expect(figure.getByRole("textbox")).toHaveValue("2.6");
  await expect(results).toHaveText(["2", "3", "2", "3", "3", "3", "3"]);
  await figure.getByRole("button", { name: "0.49999999999999994" }).press("Enter");
  await expect(results).toHaveText(["0", "1", "0", "0", "0", "0", "1"]);

  const handle = (await figure.locator(".mode-handle").boundingBox())!;
  const scale = (await figure.locator(".mode-scale").boundingBox())!;
  await page.mouse.move(handle.x + handle.width / 2, handle.y + handle.height / 2);
  await page.mouse.down();
  await page.mouse.move(scale.x + scale.width / 12, handle.y, { steps: 3 });
  await page.mouse.up();
  await expect(figure.getByRole("textbox")).toHaveValue("-2.5");
  await expect(results).toHaveText(["-3", "-2", "-2", "-3", "-2", "-2", "-2"]);
});

test.describe("on a touch screen", () => {
  test.use({ hasTouch: true, isMobile: true, viewport: { width: 360, height: 740 } });

  test("a tap on the scale moves x", async ({ page }) => {
    const figure = await openFigure(page, "rounding", "Rounding modes");
    await figure.getByRole("slider").tap();
    await expect(figure.getByRole("textbox")).toHaveValue("0");
  });

  test("a tap selects a sum", async ({ page }) => {
    const figure = await openFigure(page, "point-one-plus-point-two", "A grid of sums");
    await figure.getByRole("gridcell", { name: "exact" }).tap();
    await expect(figure).toContainText("a, b := 0.5, 0.5");
  });
});
