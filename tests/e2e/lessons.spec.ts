import { expect, type Locator } from "@playwright/test";
import { awake, lessonRoutes, test } from "./site.ts";

const OUTPUTS = {
  "max-uint64": "18446744073709551615\n18446744073709551615",
  "point-one-plus-point-two": "0.30000000000000004 false",
  truncation: "1002.9999999999999 1002",
  rounding: "1\n0",
};

async function stepToTheEnd(stepper: Locator) {
  const position = stepper.locator(".step-count");
  await expect(position).toHaveText(/^1 of \d+$/);
  const total = Number((await position.innerText()).split(" of ")[1]);
  const next = stepper.getByRole("button", { name: /^Next(?! loss)/ });
  for (let step = 2; step <= total; step++) {
    await next.press("Enter");
    await expect(position).toHaveText(`${step} of ${total}`);
    await expect(stepper.locator(".step-sentence")).not.toBeEmpty();
  }
}

for (const [slug, output] of Object.entries(OUTPUTS)) {
  test(`${slug} steps through to its output`, async ({ page }) => {
    await page.goto(`lessons/${slug}/`);
    const stepper = await awake(page.locator(".stepper"));
    await stepToTheEnd(stepper);
    await expect(stepper.locator(".state-output")).toContainText(output);
  });
}

test("an example becomes a stepper, runs the reader's code and keeps it when closed", async ({ page }) => {
  await page.goto("lessons/rounding/");
  const example = page.locator("go-listing", { hasText: "math.Modf" });
  const opened = page.locator("go-listing[data-open]");
  await expect(example.locator("samp")).toHaveText("-1002 -0.75 false");
  await example.getByRole("button", { name: "Edit and step through" }).click();
  await opened.getByRole("textbox").fill("x := 7.25\nfmt.Println(math.Modf(x))");
  await expect(opened.locator(".step-title")).toContainText("7.25");
  await stepToTheEnd(opened);
  await expect(opened.locator(".state-output")).toContainText("7 0.25");

  await opened.getByRole("button", { name: "Close the stepper" }).click();
  await expect(example.getByText("-1002 -0.75 false")).toBeVisible();
  await example.getByRole("button", { name: "Edit and step through" }).click();
  await expect(opened.locator(".state-output")).toContainText("7 0.25");
});

test("an example says so when the stepper cannot be fetched", async ({ page, problems }) => {
  await page.goto("lessons/rounding/");
  await page.route("**/mount-stepper*", (route) => route.abort());
  await page.getByRole("button", { name: "Edit and step through" }).first().click();
  await expect(page.getByText("The stepper did not load")).toBeVisible();
  problems.length = 0;
});

test.describe("Predict", () => {
  test("holds the answer back, then replies to the reader's own choice", async ({ page }) => {
    await page.goto("lessons/truncation/");
    const prediction = await awake(page.getByRole("region", { name: "Predict" }));
    await expect(prediction.getByText("Go’s answer")).toHaveCount(0);
    await expect(prediction.getByRole("status")).toBeEmpty();

    await prediction.getByRole("button", { name: "1000 1000" }).press("Enter");
    await expect(prediction.getByRole("status")).toContainText("That would be int(kg) * 1000.");
    await expect(prediction.getByRole("button", { name: "Go’s answer" })).toContainText("1002 1003");

    await prediction.getByRole("button", { name: "1002 1003" }).click();
    await expect(prediction.getByRole("status")).toContainText("This is what Go does.");
    await expect(prediction.getByRole("button", { name: "Your prediction" })).toContainText("1000 1000");
  });

  test("confirms a right prediction", async ({ page }) => {
    await page.goto("lessons/point-one-plus-point-two/");
    const prediction = await awake(page.getByRole("region", { name: "Predict" }));
    await prediction.getByRole("button", { name: "false true" }).click();
    await expect(prediction.getByRole("status")).toContainText("You were right.");
  });

  test("can be skipped without losing the keyboard's place", async ({ page }) => {
    await page.goto("lessons/rounding/");
    const prediction = await awake(page.getByRole("region", { name: "Predict" }));
    await prediction.getByRole("button", { name: "Skip" }).press("Enter");
    await expect(prediction.getByRole("button", { name: "3 -2 1 Go’s answer" })).toBeFocused();
    await expect(prediction.getByText("Your prediction")).toHaveCount(0);
  });
});

test.describe("without JavaScript", () => {
  test.use({ javaScriptEnabled: false });

  test("a prediction shows its answer", async ({ page }) => {
    await page.goto("lessons/truncation/");
    await page.getByText("Show the answer").first().click();
    await expect(page.getByText("This is what Go does.")).toBeVisible();
    await expect(page.getByRole("button", { name: "Edit and step through" })).toHaveCount(0);
  });

  test("lessons and reviews show their outputs, first diagrams and exercises", async ({ page }) => {
    for (const route of lessonRoutes.filter((_, at) => at % 6 === 1)) {
      await page.goto(route);
      const parts = route.endsWith("-review/") ? [] : ["go-listing samp", ".step-sentence", ".figure-body"];
      for (const part of [...parts, "[data-exercise]"]) await expect(page.locator(part).first(), route).toBeVisible();
    }
  });
});
