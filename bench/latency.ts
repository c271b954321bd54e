import type { Locator, Page } from "@playwright/test";
import { withServedSite } from "./served-site.ts";
import { milliseconds, printTable, verdict } from "./tables.ts";
import { median } from "./timing.ts";

const LESSON = "point-one-plus-point-two";
const PRESSES = 9;
/** By how many times the CPU is slowed, and the milliseconds allowed then. */
const TARGETS = [
  [1, 50],
  [4, 200],
];

/** From the key's event to the end of the frame that draws a different diagram. */
async function timeOfPress(stepper: Locator, key: string): Promise<number> {
  const watch = await stepper.evaluateHandle((root) => {
    const diagram = (): string | undefined => root.querySelector(".stored-hexadecimal")?.textContent;
    const before = diagram();
    let pressedAt = NaN;
    addEventListener("keydown", (event) => (pressedAt = event.timeStamp), { capture: true, once: true });
    const time = new Promise<number>((resolve, reject) => {
      const observer = new MutationObserver(() => {
        if (diagram() === before) return;
        observer.disconnect();
        requestAnimationFrame(() => setTimeout(() => resolve(performance.now() - pressedAt)));
      });
      observer.observe(root, { subtree: true, childList: true, characterData: true });
      setTimeout(() => reject(new Error("the diagram did not change")), 20_000);
    });
    return { time };
  });
  await stepper.page().keyboard.press(key);
  return watch.evaluate(({ time }) => time);
}

async function medianOfPresses(stepper: Locator, keys: readonly string[]): Promise<number> {
  const times: number[] = [];
  for (let count = 0; count < PRESSES; count++) times.push(await timeOfPress(stepper, keys[count % keys.length]));
  return median(times);
}

/** The times to take a step, and to redraw after a digit is typed or deleted. */
async function timesOn(page: Page, slowdown: number): Promise<number[]> {
  const stepper = page.locator(".stepper").first();
  await stepper.scrollIntoViewIfNeeded();
  await page.locator("astro-island:not([ssr]) .stepper").first().waitFor();
  const session = await page.context().newCDPSession(page);
  await session.send("Emulation.setCPUThrottlingRate", { rate: slowdown });

  await stepper.getByRole("button", { name: "Next", exact: true }).focus();
  const stepping = await medianOfPresses(stepper, ["ArrowRight", "ArrowLeft"]);
  await timeOfPress(stepper, "Home");

  await stepper.getByRole("button", { name: "Edit", exact: true }).click();
  await stepper.getByRole("textbox", { name: "Go code" }).press("ControlOrMeta+a");
  await page.keyboard.insertText("x := 0.1");
  // The first edit may still wait for the worker.
  await timeOfPress(stepper, "7");
  return [stepping, await medianOfPresses(stepper, ["Backspace", "7"])];
}

export async function printLatency(): Promise<void> {
  await withServedSite(async (browser, address) => {
    const rows = [["Key", "CPU", "Time", "Target"]];
    for (const [slowdown, most] of TARGETS) {
      const page = await browser.newPage();
      await page.goto(`${address}lessons/${LESSON}/`);
      const times = await timesOn(page, slowdown);
      await page.close();
      const cpu = slowdown === 1 ? "full speed" : `slowed ${slowdown}×`;
      for (const [at, key] of ["An arrow, to step", "A digit, in the editor"].entries()) {
        rows.push([key, cpu, milliseconds(times[at]), verdict(milliseconds(most), times[at] < most)]);
      }
    }
    printTable(`From key press to new diagram, in Chromium ${browser.version()}`, rows);
  });
}
