import { AxeBuilder } from "@axe-core/playwright";
import { expect, type Locator, type Page } from "@playwright/test";
import { awake, test } from "./site.ts";

function partsOf(page: Page) {
  return {
    field: page.getByRole("textbox"),
    value: page.locator(".value-summary output"),
    remark: page.locator(".entry-remark"),
    bit: (place: number) => page.getByRole("button", { name: `Bit ${place},` }),
    button: (name: string) => page.getByRole("button", { name, exact: true }),
    format: (name: string) => page.getByRole("radio", { name, exact: true }),
  };
}

async function open(page: Page, fragment = "") {
  await page.goto(`bits/${fragment}`);
  await awake(page.locator(".explorer"));
  return partsOf(page);
}

async function tabTo(page: Page, control: Locator, key = "Tab") {
  for (let presses = 0; presses < 80; presses++) {
    if (await control.evaluate((element) => element === document.activeElement)) return;
    await page.keyboard.press(key);
  }
  await expect(control).toBeFocused();
}

async function centreOf(control: Locator) {
  const { x, y, width, height } = (await control.boundingBox())!;
  return { x: x + width / 2, y: y + height / 2 };
}

test("works by keyboard alone", async ({ page }) => {
  const { field, value, remark, bit, button, format } = await open(page);
  await tabTo(page, field);
  await page.keyboard.press("ControlOrMeta+a");
  await page.keyboard.type("1,250");
  await expect(remark).toContainText("could mean two things");
  await tabTo(page, button("Read as 1.25"));
  await page.keyboard.press("Enter");
  await expect(value).toHaveText("1.25");

  await page.keyboard.press("Tab");
  await expect(format("float64")).toBeFocused();
  await page.keyboard.press("ArrowLeft");
  await expect(format("float32")).toBeChecked();

  await page.keyboard.press("Tab");
  await expect(bit(31)).toBeFocused();
  await page.keyboard.press("Space");
  await expect(value).toHaveText("-1.25");
  await page.keyboard.type("010000000");
  await expect(value).toHaveText("2.5");
  await expect(page.locator(".board-footer")).toContainText("Bit 22 is worth");

  await page.keyboard.press("Tab");
  await expect(button("Lower the exponent")).toBeFocused();
  await page.keyboard.press("Enter");
  await expect(value).toHaveText("1.25");

  await tabTo(page, page.getByRole("slider"));
  await page.keyboard.press("End");
  await expect(page.getByRole("region", { name: "Neighbours" })).toContainText("The gaps double");
  await tabTo(page, button("Next"));
  await page.keyboard.press("Enter");
  await page.keyboard.press("Enter");
  await expect(value).toHaveText("1.2500002");

  await tabTo(page, button("float16"));
  await page.keyboard.press("Enter");
  await expect(value).toHaveText("1.25");
  await expect(page.getByRole("heading", { name: "Rounded down" })).toBeVisible();
});

test("a mouse flips a bit, and paints a run that dragging back shortens", async ({ page }) => {
  const { value, bit } = await open(page, "#v=1&x=0%2C0&as=uint8");
  const [first, middle, last] = await Promise.all([0, 3, 7].map((place) => centreOf(bit(place))));
  await page.mouse.move(first.x, first.y);
  await page.mouse.down();
  await page.mouse.move(last.x, last.y);
  await expect(value).toHaveText("255");
  await page.mouse.move(middle.x, middle.y);
  await expect(value).toHaveText("15");
  await page.mouse.move(first.x, first.y);
  await page.mouse.up();
  await expect(value).toHaveText("1");
  await page.mouse.click(last.x, last.y);
  await expect(value).toHaveText("129");
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 360, height: 740 }, hasTouch: true });

  test("a finger flips and paints, and the bits stay put", async ({ page }) => {
    const { value, bit } = await open(page, "#v=1&x=0x80&as=int8");
    await expect(value).toHaveText("-128");
    const [from, to] = await Promise.all([0, 4].map((place) => centreOf(bit(place))));
    const browser = await page.context().newCDPSession(page);
    await browser.send("Input.dispatchTouchEvent", { type: "touchStart", touchPoints: [from] });
    await browser.send("Input.dispatchTouchEvent", { type: "touchMove", touchPoints: [to] });
    await browser.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
    await expect(value).toHaveText("-97");
    expect(await centreOf(bit(0))).toEqual(from);
    await bit(7).tap();
    await expect(value).toHaveText("31");
  });

  test("Next stays under the finger", async ({ page }) => {
    const { value, button } = await open(page);
    await button("Next").evaluate((element) => element.scrollIntoView({ block: "end" }));
    const { x, y } = await centreOf(button("Next"));
    await page.touchscreen.tap(x, y);
    await expect(value).toHaveText("0.10000000000000002");
    expect(Math.abs((await centreOf(button("Next"))).y - y)).toBeLessThan(2);
  });

  for (const [text, format, colorScheme] of [
    ["0x1p-16494", "binary128", "dark"],
    ["0x3FFF4000000000000000", "x87", "light"],
    ["-1e30", "int64", "dark"],
    ["1,000", "float8", "light"],
  ] as const) {
    test(`${text} as ${format} fits and is accessible`, async ({ page }) => {
      await page.emulateMedia({ colorScheme });
      const { field } = await open(page, `#v=1&x=${text}&zoom=7&as=${format}`);
      await expect(field).toHaveValue(text);
      expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
    });
  }
});

test("fetches the worker only for Go, and shows the result in its own type", async ({ page }) => {
  const { field, value, remark, format } = await open(page);
  await field.fill("22/7");
  await expect(page).toHaveURL(/x=22%2F7/);
  expect(page.workers()).toEqual([]);

  await field.fill("float32(math.Sqrt(2))");
  await expect(value).toHaveText("1.4142135");
  await expect(format("float32")).toBeChecked();
  await format("float64").check();
  await expect(page).toHaveURL(/Sqrt.*as=float64/);
  await page.reload();
  await expect(value).toHaveText("1.4142135381698608");

  await field.fill('"<b>bold</b>"');
  await expect(remark).toContainText('"<b>bold</b>"');
});

test("a Go loop that never ends holds up nothing", async ({ page }) => {
  const { field, value } = await open(page);
  await Promise.all([page.waitForEvent("worker"), field.fill("for {}")]);
  await field.fill("1 << 4");
  await expect(value).toHaveText("16");
});

test("a damaged or newer link says so and stays in the address", async ({ page }) => {
  const { value, field } = await open(page, "#v=1&x=0.12");
  await expect(page.getByRole("alert")).toContainText("damaged or cut off");
  await page.goto("bits/#v=2&x=1&as=float64");
  await expect(page.getByRole("alert")).toContainText("newer version");
  await expect(value).toHaveText("0.1");
  await expect(page).toHaveURL(/#v=2/);
  await field.fill("3");
  await expect(page.getByRole("alert")).toHaveCount(0);
});

test("copies without the clipboard API, as over plain http", async ({ page }) => {
  await page.addInitScript(() => Object.defineProperty(navigator, "clipboard", { value: undefined }));
  const { field, button } = await open(page);
  await button("Copy the code: From bits").click();
  await expect(page.getByText("Copied")).toBeVisible();
  await expect(button("Copy the code: From bits")).toBeFocused();
  await field.selectText();
  await page.keyboard.press("ControlOrMeta+v");
  await expect(field).toHaveValue("x := math.Float64frombits(0x3FB999999999999A)");
});

test.describe("without JavaScript", () => {
  test.use({ javaScriptEnabled: false });

  test("the first value is already there", async ({ page }) => {
    await page.goto("bits/");
    await expect(page.locator(".decimal-digits")).toContainText("0.1000000000000000055511151231257827");
  });
});
