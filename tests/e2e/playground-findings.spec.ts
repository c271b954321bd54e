import { AxeBuilder } from "@axe-core/playwright";
import { expect, type Page } from "@playwright/test";
import { typeOver } from "./editor.ts";
import { button, editor, openExample, output } from "./playground-page.ts";
import { test } from "./site.ts";

const PASTED = "fee := 4.35\nscaled := fee * 100\nfmt.Println(int(scaled), fee)";

test.beforeEach(async ({ page }) => {
  await page.goto("playground/");
});

function cause(page: Page) {
  return page.getByRole("list", { name: "Causes" }).getByRole("listitem").first();
}

async function jump(page: Page, label: string, number: string) {
  const field = page.getByRole("textbox", { name: label });
  await field.fill(number);
  await field.press("Enter");
}

test("goes from pasted code to its finding, its step and its fix, and back", async ({ page }) => {
  await typeOver(editor(page), PASTED);
  await expect(cause(page)).toContainText("Line 3 int(scaled)");
  await expect(cause(page).getByRole("link")).toHaveAttribute("href", /\/lessons\/truncation\/$/);
  await cause(page).getByRole("button", { name: "Show step" }).click();
  await expect(page.locator(".step-title")).toHaveText("int(scaled) is cut to 434");

  await button(page, "Try this fix").click();
  await expect(page.getByRole("group", { name: "Output: Before" })).toHaveText("434 4.35");
  await expect(page.getByRole("group", { name: "Output: After" })).toHaveText("435 4.35");
  await expect(editor(page)).toContainText("math.Round(scaled)");
  await expect(page.getByText("No cause found.")).toBeVisible();
  await button(page, "Undo").click();
  await expect(output(page)).toHaveText("434 4.35");
});

test("leads from a negative remainder to the part of the lesson that tells of it", async ({ page }) => {
  await typeOver(editor(page), "hour := -3\nfmt.Println(hour % 24)");
  await cause(page).filter({ hasText: "hour % 24" }).getByRole("link").click();
  await expect(page.locator(":target")).toContainText("Below zero");
});

test("gives no all-clear to a function that was never called, and says what to do with code that it cannot run", async ({
  page,
}) => {
  const percent = "func percent(done, total int) int {\nreturn done / total * 100\n}";
  await typeOver(editor(page), percent);
  await expect(page.getByText("Nothing has run, so nothing was checked.")).toBeVisible();
  await typeOver(editor(page), `${percent}\nfmt.Println(percent(1, 3))`);
  await expect(cause(page)).toContainText("Line 2 done / total");
  await typeOver(editor(page), 'package main\nimport "net/http"\nfunc main() { http.Get("") }');
  await expect(page.getByText("Keep only the lines that work out the number")).toBeVisible();
});

test("saves a fix only once it is kept", async ({ page }) => {
  await typeOver(editor(page), PASTED);
  await expect(cause(page)).toContainText("434");
  await button(page, "Try this fix").click();
  await expect(output(page)).toHaveText("435 4.35");
  await page.reload();
  await expect(cause(page)).toContainText("434");
  await button(page, "Try this fix").click();
  await button(page, "Keep the fix").click();
  await page.reload();
  await expect(output(page)).toHaveText("435 4.35");
});

test("follows a printed number and a variable by keyboard", async ({ page }) => {
  await typeOver(editor(page), PASTED);
  await button(page, "434").press("ArrowRight");
  await expect(button(page, "4.35")).toBeFocused();
  await page.keyboard.press("ArrowLeft");
  await page.keyboard.press("Enter");
  const card = page.getByRole("group", { name: "Selected number" });
  await expect(card.getByRole("definition")).toHaveText(["434 int", "435", "2"]);
  await card.getByRole("button", { name: "× 100" }).press("Enter");
  await expect(page.locator(".step-title")).toContainText("fee * 100");
  await button(page, "fee 4.35").press("Enter");
  await expect(card.getByRole("definition").first()).toContainText("4.3499999999999996447");
  await button(page, "Close").press("Enter");
  await expect(button(page, "fee 4.35")).toBeFocused();
});

test("plots a loop's error, and leads from the plot to a pass", async ({ page }) => {
  await openExample(page, "A clock drifts in a loop");
  await cause(page).getByRole("slider", { name: "Error by pass" }).press("Home");
  await button(page, "pass 1").click();
  await expect(page.locator(".step-title")).toContainText("seconds += 0.1");
});

test("keeps markup in findings, fixes and comparisons as text", async ({ page }) => {
  const markup = "<img id=injected src=x>";
  await typeOver(editor(page), `fee := 4.35\nfmt.Println("${markup}", int(fee /* ${markup} */ * 100))`);
  await expect(cause(page)).toContainText(markup);
  await button(page, "Compare targets").click();
  await expect(page.getByRole("group", { name: "Output: arm64" })).toHaveText(`${markup} 434`);
  await button(page, "Try this fix").click();
  await expect(page.getByRole("group", { name: "Output: After" })).toHaveText(`${markup} 435`);
  await expect(page.locator("#injected")).toHaveCount(0);
});

test("compares the targets, and goes to the step where they part", async ({ page }) => {
  await openExample(page, "Three machines, three answers");
  await button(page, "Compare targets").click();
  const marks = page.getByRole("group", { name: "Output: arm", exact: true }).locator("mark");
  await expect(marks).toHaveText(["ms: -1702967296", "int64: -8446744073709551616"]);
  await expect(page.getByText("amd64 and arm first part on line 8")).toBeVisible();
  await page.getByRole("button", { name: /on arm$/ }).click();
  await expect(page.getByRole("combobox", { name: "Target machine" })).toHaveValue("arm");
  await expect(page.locator(".step-title")).toContainText("wraps around to -1702967296");
});

test("steps over a call, runs to a line, and goes back to a loss", async ({ page }) => {
  await typeOver(
    editor(page),
    "third := func(x int) int {\nreturn x / 3\n}\nn := 3\na := third(n + 4)\nb := a * 5\nfmt.Println(b)",
  );
  await expect(output(page)).toHaveText("10");
  const title = page.locator(".step-title");
  await jump(page, "Run to line", "7");
  await expect(title).toContainText("Println");
  await button(page, "Previous loss").click();
  await expect(title).toContainText("x / 3");
  await jump(page, "Run to line", "5");
  await expect(title).toContainText("n + 4");
  await button(page, "Step over").click();
  await expect(title).toContainText("a * 5");
  await jump(page, "Run to line", "99");
  await expect(page.getByText("No step starts on line 99.")).toBeVisible();
});

test("reaches a far step of a ten-million-step run", async ({ page }) => {
  test.slow();
  const patiently = expect.configure({ timeout: 90_000 });
  await typeOver(editor(page), "n := 0\nfor range 10_000_000 {\nn++\n}\nfmt.Println(n)");
  await patiently(output(page)).toHaveText("10000000");
  await jump(page, "To step", "9,876,543");
  await patiently(page.locator(".step-title")).toContainText("9876542");
});

test("is accessible and fits a phone with every panel open", async ({ page }) => {
  await typeOver(
    editor(page),
    `sum := 0.0\nfor range 10 {\nsum += 0.1\n}\nfmt.Println(sum, uint64(1<<64-1))\n${PASTED}`,
  );
  await expect(output(page)).toContainText("434");
  await page.getByText("Standard input").click();
  await button(page, "Compare targets").click();
  await expect(page.locator(".error-plot").first()).toBeAttached();
  await button(page, "Try this fix").first().click();
  await expect(output(page)).toContainText("435");
  await output(page).getByRole("button").first().click();
  await expect(page.getByRole("list", { name: "The steps behind it" })).toBeVisible();
  await expect(page.locator(".job-status, [inert]")).toHaveCount(0);
  expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);

  await page.setViewportSize({ width: 360, height: 740 });
  await page.emulateMedia({ colorScheme: "dark" });
  expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
});
