import { expect } from "@playwright/test";
import { openFigure } from "./figure-page.ts";
import { test } from "./site.ts";

test("the decimal grid tells a true tie from a written one", async ({ page }) => {
  const figure = await openFigure(page, "decimal-places", "The decimal grid over the binary grid");
  await expect(figure).toContainText("just below 2.675, so it is not a tie");
  await figure.getByRole("button", { name: "0.125" }).press("Enter");
  await expect(figure).toContainText("it is a true tie. %.2f gives 0.12, not 0.13.");
  await figure.getByRole("textbox").fill("1,5");
  await expect(figure).toContainText("Type a plain decimal number");
});

test("a negative float becomes a different uint64 on each kind of machine", async ({ page }) => {
  const figure = await openFigure(page, "out-of-range-conversions", "One conversion on three machines");
  await figure.getByRole("textbox").fill("−2.99");
  await expect(figure).toContainText("Go promises -2 on every machine");
  await figure.getByRole("radio", { name: "uint64" }).press("Space");
  await expect(figure.getByRole("group", { name: "amd64" }).locator(".target-result")).toHaveText(
    "18446744073709551614",
  );
  await expect(figure.getByRole("group", { name: "arm64" }).locator(".target-result")).toHaveText("0");
});

test("the gap between integers doubles with each power of two", async ({ page }) => {
  const figure = await openFigure(page, "integers-in-floats", "Integers dropping off the line");
  await figure.getByRole("radio", { name: "float32" }).press("Space");
  await expect(figure).toContainText("16777217 becomes 16777216");
  await figure.getByRole("slider", { name: "Start at" }).press("ArrowRight");
  await expect(figure.getByRole("img", { name: /float32 keeps 0, 4, 8, 12, 16/ })).toBeVisible();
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
