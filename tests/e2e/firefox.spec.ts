import { expect, test } from "@playwright/test";
import { launch } from "puppeteer-core";
import { findOnPath } from "../../scripts/browser.ts";

const executablePath = findOnPath(["firefox-esr", "firefox"]);

// Playwright drives only its own build of Firefox.
test("the stepper steps, and runs edited code, in Firefox", async ({ baseURL }) => {
  test.skip(executablePath === undefined, "Firefox is not installed");
  const browser = await launch({ browser: "firefox", executablePath, defaultViewport: { width: 1280, height: 800 } });
  try {
    const page = await browser.newPage();
    const textOf = (selector: string) => () => page.$eval(selector, ({ textContent }) => textContent);
    await page.goto(`${baseURL}lessons/point-one-plus-point-two/`);
    await page.$eval(".stepper", (stepper) => stepper.scrollIntoView());
    await expect.poll(() => page.$("astro-island[ssr] .stepper")).toBeNull();
    await page.focus(".stepper");
    await page.keyboard.press("ArrowRight");
    await page.keyboard.press("ArrowRight");
    await expect.poll(textOf(".step-sentence")).toContain("0.30000000000000004");

    await page.click(".stepper-edit");
    await expect.poll(() => page.$(".stepper .cm-focused")).not.toBeNull();
    await page.keyboard.down("Control");
    await page.keyboard.press("a");
    await page.keyboard.up("Control");
    await page.keyboard.type("x := 7.3");
    await expect.poll(textOf(".step-title")).toContain("7.3");
  } finally {
    await browser.close();
  }
});
