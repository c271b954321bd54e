import { AxeBuilder } from "@axe-core/playwright";
import { expect } from "@playwright/test";
import {
  answerByKey,
  button,
  cardOf,
  checkByKey,
  feedbackOf,
  pressByKey,
  questionOf,
  slipOf,
} from "./exercise-page.ts";
import { test } from "./site.ts";

const ONE_OF_EACH_KIND = {
  truncation: ["toward-zero", "grams", "constant", "receipt", "tile"],
  rounding: ["beliefs", "tie-in-bits"],
};

for (const [slug, names] of Object.entries(ONE_OF_EACH_KIND)) {
  test(`each kind in ${slug} is failed and solved by keyboard, and stays accessible on a phone`, async ({ page }) => {
    await page.setViewportSize({ width: 360, height: 740 });
    await page.goto(`lessons/${slug}/`);
    const expectAccessible = async () => {
      expect((await new AxeBuilder({ page }).include("[data-exercise]").analyze()).violations).toEqual([]);
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
    };
    const exercises = [];
    for (const name of names) {
      const question = await questionOf(`${slug}-${name}`);
      const card = await cardOf(page, question.id);
      const slip = slipOf(question);
      exercises.push({ question, card });

      await checkByKey(card, question, slip.answer);
      await expect(feedbackOf(card)).toContainText(slip.say);
      await expect(feedbackOf(card)).toBeInViewport();
      await expect(card).not.toContainText(/right answer|Worked solution|Solved/i);
      await pressByKey(card, "Show the answer");
      await expect(card.locator('.question [data-mark="wrong"]').first()).toContainText("Your answer");
      await expect(card.locator('.question [data-mark="right"]:not(td)').first()).toContainText(/right answer/i);
      await expect(card).toContainText("Worked solution");
    }
    await expectAccessible();

    await page.emulateMedia({ colorScheme: "dark" });
    for (const { question, card } of exercises) {
      await pressByKey(card, "Hide the answer");
      await checkByKey(card, question, question.key);
      await expect(feedbackOf(card)).toContainText("Right.");
      await expect(card.getByText("Solved", { exact: true })).toBeVisible();
    }
    await expectAccessible();
  });
}

test("a blank is no miss, hints come one at a time, and another variant is graded as itself", async ({ page }) => {
  const question = await questionOf("truncation-grams");
  await page.goto(`lessons/truncation/#${question.id}`);
  const card = await cardOf(page, question.id);
  await card.getByRole("textbox").press("Enter");
  await expect(card).toContainText("Type an answer first.");
  await expect(button(card, "Show the answer")).toHaveCount(0);

  await pressByKey(card, "Hint");
  await expect(card.locator(".exercise-help")).toHaveText([/^Hint 1 of 2/]);
  await page.keyboard.press("Enter");
  await expect(card.locator(".exercise-help")).toHaveText([/^Hint 1/, /^Hint 2/]);
  await expect(button(card, "Show the answer")).toBeVisible();

  const code = card.locator(".question-code");
  const first = await code.innerText();
  await pressByKey(card, "Another one");
  await expect(code).not.toHaveText(first);
  await expect(card.getByRole("heading")).toBeFocused();
  await expect(card.locator(".exercise-help")).toHaveCount(0);
  await expect(code.locator(".go-number")).toHaveCount(2);

  const second = await code.innerText();
  const grams = Math.trunc(Number(await code.locator(".go-number").first().innerText()) * 1000);
  await card.getByRole("textbox").fill(` ${grams} `);
  await card.getByRole("textbox").press("Enter");
  await expect(feedbackOf(card)).toContainText("Right.");
  await pressByKey(card, "Step through the code");
  await expect(card.locator(".stepper")).toContainText("1 of");

  await page.reload();
  await expect(code).toHaveText(second);
  await expect(card.locator(".feedback")).toContainText("Right.");
  await expect(feedbackOf(card)).toHaveCount(0);
});

test("bits say what they mean once they have been checked", async ({ page }) => {
  await page.goto("lessons/rounding/");
  const card = await cardOf(page, "rounding-tie-in-bits");
  await answerByKey(card, { kind: "bits" }, "00101010");
  await expect(card).not.toContainText("These bits mean");
  await pressByKey(card, "Check");
  await expect(card).toContainText("These bits mean 0.3125");
  await button(card, "Bit 7, sign: 0").click();
  await expect(card).toContainText("These bits mean -0.3125");
});

test("code is marked where it does not compile, can be stopped, and opens its failure in the stepper", async ({
  page,
}) => {
  await page.goto("lessons/truncation/");
  const card = await cardOf(page, "truncation-tile");
  const run = async (body: string) => {
    await answerByKey(card, { kind: "code" }, `func tile(x float64) int {\n\t${body}\n}`);
    await page.keyboard.press("ControlOrMeta+Enter");
  };
  await run("return y");
  await expect(feedbackOf(card)).toContainText("Line 2: undefined: y");
  await expect(card.locator(".cm-content .code-problem")).toHaveText("y");

  await run("for {}");
  await pressByKey(card, "Stop");
  await expect(card).toContainText("Stopped.");
  await expect(button(card, "Check")).toBeFocused();

  await run("return map[float64]int{5: 0, 40: 2, -5: -1}[x]");
  await expect(feedbackOf(card).locator(".question-output")).toHaveText(["Inputtile(16)", "Expected1", "Got0"]);
  await expect(card.locator(".code-problem")).toHaveCount(0);
  await pressByKey(card, "Step through this case");
  await expect(card.locator(".stepper")).toContainText("fmt.Println(tile(16))");
  await expect(card.locator(".stepper")).toContainText("1 of");

  await card.getByText("Start again").click();
  await button(card, "Go back to the starter").click();
  await expect(card.locator(".cm-content")).toContainText("return int(x / 16)");
  await button(card, "Use this version").click();
  await expect(card.locator(".cm-content")).toContainText("map[float64]int");
});

test("an answer typed before the exercise wakes is kept", async ({ page }) => {
  const { promise: isReleased, resolve: release } = Promise.withResolvers<undefined>();
  await page.route("**/Exercise.*.js", (route) => isReleased.then(() => route.continue()));
  const { id, key } = await questionOf("truncation-grams");
  await page.goto("lessons/truncation/", { waitUntil: "domcontentloaded" });
  await page.locator(`#${id} input`).fill(key);
  await page.keyboard.press("Enter");
  release(undefined);
  const card = await cardOf(page, id);
  await pressByKey(card, "Check");
  await expect(feedbackOf(card)).toContainText("Right.");
});

test.describe("without JavaScript", () => {
  test.use({ javaScriptEnabled: false });

  test("an exercise shows its coloured question, and its answer on request", async ({ page }) => {
    const { id, key } = await questionOf("truncation-grams");
    await page.goto("lessons/truncation/");
    await expect(page.locator(`#${id} .go-function`)).toHaveText("Println");
    const answer = page.locator(`astro-island:has(#${id}) + noscript details`).last();
    await answer.getByText("Show the answer").click();
    await expect(answer.locator("pre")).toHaveText(key, { useInnerText: true });
  });
});
