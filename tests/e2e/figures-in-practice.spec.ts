import { expect } from "@playwright/test";
import { openFigure } from "./figure-page.ts";
import { test } from "./site.ts";

test("the map of prices finds the next wrong one, and none in integers", async ({ page }) => {
  const figure = await openFigure(page, "money");
  await figure.getByRole("button", { name: "Next wrong price" }).press("Enter");
  await expect(figure).toContainText("A price of 0.70 gives 0.03, and should give 0.04");
  await figure.getByRole("radio", { name: "Integer cents" }).press("Space");
  await expect(figure).toContainText("None of the 2,000 prices");
});

test("a wait turns negative at the 34th doubling, and the worker loads only then", async ({ page }) => {
  const figure = await openFigure(page, "durations");
  expect(page.workers()).toEqual([]);
  for (let presses = 0; presses < 4; presses++) await figure.getByRole("slider").press("ArrowRight");
  await expect(figure).toContainText("After 34 doublings the wait is -351909h41m29.709551616s");
});

test("one more slot lets the top price be drawn", async ({ page }) => {
  const figure = await openFigure(page, "random-in-steps");
  await expect(figure).toContainText("126 of the 1000 draws gave 8.00 and 0 gave 10.00");
  await figure.getByRole("radio", { name: "IntN(steps + 1)" }).press("Space");
  await expect(figure).toContainText(/and 1\d\d gave 10.00/);
});

test("redrawing is dear in the tail, and one bound pushes the other", async ({ page }) => {
  const figure = await openFigure(page, "truncated-normal");
  await figure.getByRole("radio", { name: "Redraw" }).press("Space");
  await figure.getByRole("button", { name: "40 to 41" }).press("Enter");
  await expect(figure).toContainText("one value costs 1.4 billion draws");
  await figure.getByRole("slider", { name: "Lower bound" }).press("End");
  await expect(figure).toContainText("0 landed between 44 and 45");
});

test("a figure keeps its picture when the worker cannot start, and tries again", async ({ page }) => {
  const figure = await openFigure(page, "durations");
  await page.evaluate(() => {
    const working = Worker;
    window.Worker = function () {
      window.Worker = working;
      throw new Error("offline");
    } as unknown as typeof Worker;
  });
  await figure.getByRole("slider").press("Home");
  await expect(figure).toContainText("could not be loaded");
  await expect(figure).toContainText("After 30 doublings");
  await figure.getByRole("button", { name: "Try again" }).press("Enter");
  await expect(figure).toContainText("After 0 doublings the wait is 1s");
});
