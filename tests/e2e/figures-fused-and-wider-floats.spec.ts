import { expect } from "@playwright/test";
import { awake, test } from "./site.ts";

test("only converting the product makes the two machines agree", async ({ page }) => {
  await page.goto("lessons/fused-multiply-add/");
  const figure = await awake(page.locator("figure.figure"));
  await expect(figure).toContainText("amd64 gets 0.00012934822 and arm64 gets 0.00012934823");
  await figure.getByRole("radio", { name: "z + float32(x*y)" }).press("Space");
  await expect(figure).toContainText("Both get 0.00012934822");
});

test("the widths keep their last good picture while the text is not a number", async ({ page }) => {
  await page.goto("lessons/wider-floats/");
  const figure = await awake(page.locator("figure.figure"));
  const field = figure.getByRole("textbox", { name: "Number" });
  await field.fill("9007199254740993");
  await expect(figure).toContainText("The narrowest that holds this exactly is x87");
  await field.press("x");
  await expect(field).toHaveAccessibleDescription(/^Type a number/);
  await expect(figure).toContainText("9007199254740992");
});
