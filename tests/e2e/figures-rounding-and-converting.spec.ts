import { expect } from "@playwright/test";
import { awake, test } from "./site.ts";

test("the decimal grid tells a true tie from a written one", async ({ page }) => {
  await page.goto("lessons/decimal-places/");
  const figure = await awake(page.getByRole("figure", { name: "The decimal grid over the binary grid" }));
  await expect(figure).toContainText("just below 2.675, so it is not a tie");
  await figure.getByRole("button", { name: "0.125" }).press("Enter");
  await expect(figure).toContainText("it is a true tie. %.2f gives 0.12, not 0.13.");
  await figure.getByRole("textbox").fill("1,5");
  await expect(figure).toContainText("Type a plain decimal number");
});

test("a negative float becomes a different uint64 on each kind of machine", async ({ page }) => {
  await page.goto("lessons/out-of-range-conversions/");
  const figure = await awake(page.getByRole("figure", { name: "One conversion on three machines" }));
  await figure.getByRole("textbox").fill("−2.99");
  await expect(figure).toContainText("Go promises -2 on every machine");
  await figure.getByRole("radio", { name: "uint64" }).press("Space");
  await expect(figure.getByRole("group", { name: "amd64" }).locator(".target-result")).toHaveText(
    "18446744073709551614",
  );
  await expect(figure.getByRole("group", { name: "arm64" }).locator(".target-result")).toHaveText("0");
});

test("the gap between integers doubles with each power of two", async ({ page }) => {
  await page.goto("lessons/integers-in-floats/");
  const figure = await awake(page.getByRole("figure", { name: "Integers dropping off the line" }));
  await figure.getByRole("radio", { name: "float32" }).press("Space");
  await expect(figure).toContainText("16777217 becomes 16777216");
  await figure.getByRole("slider", { name: "Start at" }).press("ArrowRight");
  await expect(figure.getByRole("img", { name: /float32 keeps 0, 4, 8, 12, 16/ })).toBeVisible();
});
