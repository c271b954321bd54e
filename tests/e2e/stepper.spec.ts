import { expect, type Locator, type Page } from "@playwright/test";
import { typeOver } from "./editor.ts";
import { awake, test } from "./site.ts";

const LESSON = "lessons/point-one-plus-point-two/";

async function openStepper(page: Page) {
  await page.goto(LESSON);
  return awake(page.locator(".stepper").first());
}

function button(stepper: Locator, name: string) {
  return stepper.getByRole("button", { name, exact: true });
}

async function replaceCode(stepper: Locator, source: string) {
  await button(stepper, "Edit").click();
  await typeOver(stepper.getByRole("textbox", { name: "Go code" }), source);
}

test("holds its code and first diagram without JavaScript", async ({ browser }) => {
  const page = await browser.newPage({ javaScriptEnabled: false });
  await page.goto(LESSON);
  const stepper = page.locator(".stepper").first();
  await expect(stepper.locator("mark .go-number")).toHaveText("0.1");
  await expect(stepper.locator(".stored-hexadecimal")).toHaveText("0x3FB999999999999A");
  await page.close();
});

test("steps by button, and fetches neither the worker nor the editor until Edit is pressed", async ({ page }) => {
  const fetched: string[] = [];
  page.on("request", (request) => fetched.push(request.url()));
  const stepper = await openStepper(page);
  await button(stepper, "Next").click();
  await button(stepper, "Next loss").click();
  await expect(stepper.locator("mark")).toHaveText("a + b");
  await expect(stepper.locator("[aria-live] .step-sentence")).toContainText("halfway between two floats");
  await expect(stepper.getByRole("group", { name: "Variables" })).toContainText("b float64 0.2");
  await button(stepper, "Back").click();
  await expect(stepper.locator(".step-title")).toHaveText("0.2 rounds up");
  expect(fetched.filter((url) => /worker|code-mirror/.test(url))).toEqual([]);
  await Promise.all([page.waitForEvent("worker"), button(stepper, "Edit").click()]);
});

test("steps by key, and shows output only once it is printed", async ({ page }) => {
  const stepper = await openStepper(page);
  await button(stepper, "Next").focus();
  const presses = { ArrowRight: "2", l: "3", End: "6", ArrowLeft: "5", Home: "1" };
  for (const [key, step] of Object.entries(presses)) {
    await page.keyboard.press(key);
    await expect(stepper.locator(".step-count")).toHaveText(`${step} of 6`);
    await expect(stepper.locator(".state-output")).toHaveText(
      step === "6" ? "0.30000000000000004 false" : "nothing yet",
    );
  }
});

test("marks lossy steps on the timeline, and goes to the one that is clicked", async ({ page }) => {
  const stepper = await openStepper(page);
  await expect(stepper.locator(".timeline .lossy")).toHaveCount(4);
  for (const index of [4, 1, 5]) {
    await stepper.locator(".timeline-track span").nth(index).click({ force: true });
    await expect(stepper.locator(".step-count")).toHaveText(`${index + 1} of 6`);
  }
});

test("flips bits by pointer and by key, and puts them back", async ({ page }) => {
  const stepper = await openStepper(page);
  const value = stepper.locator(".stored-value");
  await button(stepper, "Bit 63, sign: 0").click();
  await expect(value).toHaveText("= -0.1");
  await page.keyboard.press("End");
  await page.keyboard.press("Space");
  await expect(value).toHaveText("= -0.10000000000000002");
  await expect(stepper.locator(".step-count")).toHaveText("1 of 6");
  await page.keyboard.press("Tab");
  await expect(button(stepper, "Undo flips")).toBeFocused();
  await page.keyboard.press("Enter");
  await expect(value).toHaveText("= 0.1");
});

test("runs edited code, and goes back to the example on Reset", async ({ page }) => {
  const stepper = await openStepper(page);
  await replaceCode(stepper, "a, b := 0.7, 0.1\nfmt.Println(a + b)");
  await expect(stepper.locator(".stored-hexadecimal")).toHaveText("0x3FE6666666666666");
  await button(stepper, "Next").click();
  await button(stepper, "Next").click();
  await expect(stepper.locator(".stored-value")).toHaveText("= 0.7999999999999999");
  await expect(stepper.locator(".code-current")).toHaveText("a + b");

  await button(stepper, "Reset").click();
  await expect(stepper.locator(".code-listing")).toContainText("a, b := 0.1, 0.2");
  await expect(stepper.locator(".stored-hexadecimal")).toHaveText("0x3FB999999999999A");
});

test("keeps the reader's place while the code is half typed", async ({ page }) => {
  const stepper = await openStepper(page);
  await button(stepper, "Next").click();
  await replaceCode(stepper, "a, b := 0.1,");
  await expect(stepper.locator(".run-notices")).toContainText("This does not compile");
  await typeOver(stepper.getByRole("textbox"), "a, b := 0.1, 0.3");
  await expect(stepper.locator(".step-title")).toHaveText("0.3 rounds down");
});

test("shows working code as it is typed, and an error only after a pause", async ({ page }) => {
  await page.clock.install({ time: 0 });
  const stepper = await openStepper(page);
  await replaceCode(stepper, "x := 0.25");
  await expect(stepper.locator(".stored-hexadecimal")).toHaveText("0x3FD0000000000000");
  await page.clock.pauseAt(3_600_000);
  await page.keyboard.type("e1");
  await expect(stepper.locator(".stored-hexadecimal")).toHaveText("0x4004000000000000");
  await page.keyboard.press("*");
  await expect(stepper.locator(".run-notices")).toBeEmpty();
  await page.clock.resume();
  await expect(stepper.locator(".run-notices")).toContainText("This does not compile");
});

test("stops an endless loop", async ({ page }) => {
  const stepper = await openStepper(page);
  await replaceCode(stepper, 'fmt.Println("begun")\nfor {\n}');
  await expect(stepper.locator(".state-output")).toHaveText("begun");
  await button(stepper, "Stop").click();
  await expect(stepper.locator(".run-notices")).toContainText("Stopped");
  await expect(stepper.locator(".state-output")).toHaveText("begun");
});

test("on a phone, keeps its controls still and the page from scrolling sideways", async ({ page }) => {
  await page.setViewportSize({ width: 360, height: 700 });
  const stepper = await openStepper(page);
  const next = button(stepper, "Next");
  await stepper.locator(".picture").last().scrollIntoViewIfNeeded();
  await next.evaluate((element) => element.focus({ preventScroll: true }));
  const top = (await next.boundingBox())?.y ?? NaN;
  for (let step = 2; step <= 6; step++) {
    await page.keyboard.press("Enter");
    await expect(stepper.locator(".step-count")).toHaveText(`${step} of 6`);
    expect(Math.abs(((await next.boundingBox())?.y ?? NaN) - top)).toBeLessThan(1.5);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(360);
  }
});
