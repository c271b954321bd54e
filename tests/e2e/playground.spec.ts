import { expect, test } from "@playwright/test";
import { button, editor } from "./playground-page.ts";
import { typeOver } from "./editor.ts";

test.beforeEach(async ({ page }) => {
  await page.goto("playground/");
});

test("runs what is typed, and says what it assumed", async ({ page }) => {
  await typeOver(editor(page), "x := 7\nfmt.Println(x / 2)");
  await expect(page.locator(".state-output")).toHaveText("3");
  await expect(page.getByRole("list", { name: "Notes" })).toContainText('import "fmt"');
});

test("marks a compile error in place, explains it, and shows the refused constant", async ({ page }) => {
  await typeOver(editor(page), "var x uint64 = 1 << 64\nfmt.Println(x)");
  await expect(page.locator(".cm-content .code-problem")).toHaveText("1 << 64");
  await expect(page.locator(".editor-problem code")).toContainText("cannot use 1 << 64 (untyped int constant");
  await expect(page.locator(".editor-problem p")).toContainText("18446744073709551615");
  await expect(page.locator(".step-title")).toHaveText("1 << 64 is refused");

  await typeOver(editor(page), "var x uint64 = 1 << 63\nfmt.Println(x)");
  await expect(page.locator(".state-output")).toHaveText("9223372036854775808");
  await expect(page.locator(".editor-problem")).toHaveCount(0);
});

for (const [outcome, source, words] of [
  ["a panic", "x := 0\nfmt.Println(1 / x)", "panic: runtime error: integer divide by zero"],
  ["what is not supported", "go func() {}()", "not supported here"],
  ["a limit", 'for {\nfmt.Println(strings.Repeat("x", 1000))\n}', "printed more than 1 MB"],
]) {
  test(`reports ${outcome}`, async ({ page }) => {
    await typeOver(editor(page), source);
    await expect(page.locator(".run-notice.failure")).toContainText(words);
  });
}

test("stops an endless loop, keeps its output, and runs again afterwards", async ({ page }) => {
  await typeOver(editor(page), 'fmt.Println("one")\nfmt.Println("two")\nfor {\n}');
  await expect(page.locator(".state-output")).toHaveText("one two");
  await button(page, "Stop").click();
  await expect(page.locator(".run-notices")).toContainText("Stopped");
  await expect(page.locator(".state-output")).toHaveText("one two");
  await typeOver(editor(page), "fmt.Println(6 * 7)");
  await expect(page.locator(".state-output")).toHaveText("42");
});

test("switches target", async ({ page }) => {
  await typeOver(editor(page), "fmt.Println(math.MaxInt)");
  await expect(page.locator(".state-output")).toHaveText("9223372036854775807");
  await page.getByRole("combobox", { name: "Target machine" }).selectOption("arm");
  await expect(page.locator(".state-output")).toHaveText("2147483647");
});

test("reaches a loss and a last step that lie beyond the first window", async ({ page }) => {
  await typeOver(editor(page), "var n uint8\nfor range 900 {\nn++\n}\nfmt.Println(n)");
  await expect(page.locator(".state-output")).toHaveText("132");
  await button(page, "Next loss").click();
  await expect(page.locator(".step-title")).toHaveText("n++ wraps around to 0");
  await page.keyboard.press("End");
  await expect(page.locator(".step-sentence")).toContainText("writes “132”");
});

test("keeps markup in code and output as text", async ({ page }) => {
  await typeOver(editor(page), 's := "<b id=injected>bold</b>"\nfmt.Println(s)');
  await expect(page.locator(".state-output")).toHaveText("<b id=injected>bold</b>");
  await expect(page.locator(".step-sentence")).toContainText("<b id=injected>");
  await typeOver(editor(page), 'var n int = "<b id=injected>"');
  await expect(page.locator(".editor-problem")).toContainText("<b id=injected>");
  await expect(page.locator("#injected")).toHaveCount(0);
});

test("lets Tab leave the editor", async ({ page }) => {
  await editor(page).press("Tab");
  await expect(page.getByRole("group", { name: "Variables" })).toBeFocused();
});

test("says when the worker cannot be fetched, and recovers", async ({ page }) => {
  await page.route("**/worker-*.js", (route) => route.abort());
  await typeOver(editor(page), "fmt.Println(6 * 7)");
  await expect(page.locator(".run-notices")).toContainText("could not be loaded");
  await page.unrouteAll();
  await button(page, "Run").click();
  await expect(page.locator(".state-output")).toHaveText("42");
});
