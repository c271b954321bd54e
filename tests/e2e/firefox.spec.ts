import { expect, firefox, test } from "@playwright/test";
import { findOnPath } from "../../scripts/browser.ts";

const executablePath = findOnPath(["firefox-esr", "firefox"]);

test("the stepper steps, and runs edited code, in Firefox", async ({ baseURL }) => {
  test.skip(executablePath === undefined, "Firefox is not installed");
  // This channel drives an ordinary Firefox, over WebDriver BiDi.
  const browser = await firefox.launch({ channel: "moz-firefox", executablePath });
  try {
    // Firefox ESR cannot emulate these, and null asks for no emulation.
    const page = await browser.newPage({ colorScheme: null, reducedMotion: null, forcedColors: null, contrast: null });
    await page.goto(`${baseURL}lessons/point-one-plus-point-two/`);
    const stepper = page.locator(".stepper").first();
    await stepper.scrollIntoViewIfNeeded();
    await expect(page.locator("astro-island[ssr] .stepper")).toHaveCount(0);
    await stepper.getByRole("button", { name: "Next loss" }).click();
    await stepper.getByRole("button", { name: "Next loss" }).click();
    await expect(stepper.locator(".step-sentence")).toContainText("0.30000000000000004");
    await stepper.getByRole("button", { name: "Edit" }).click();
    await stepper.locator(".cm-content").click();
    await page.keyboard.press("Control+a");
    await page.keyboard.type("x := 7.3");
    await expect(stepper.locator(".step-title")).toContainText("7.3");
  } finally {
    await browser.close();
  }
});
