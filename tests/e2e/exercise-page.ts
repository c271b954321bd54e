import { expect, type Locator, type Page } from "@playwright/test";
import { exerciseFiles } from "../../scripts/exercise-files.ts";
import { makeQuestion } from "../../src/learning/exercises/make-question.ts";
import type { Question } from "../../src/learning/exercises/question.ts";
import { awake } from "./site.ts";

export const exercisesIn = (slug: string) =>
  exerciseFiles()
    .find((file) => file.slug === slug)!
    .read();

/** As the core makes it, so that no test holds an answer. The lesson's slug must be one word. */
export function questionOf(id: string, seed = 0) {
  return makeQuestion(
    exercisesIn(id.split("-")[0]).find((exercise) => exercise.id === id)!,
    seed,
  );
}

export const cardOf = (page: Page, id: string) => awake(page.locator(`[data-exercise="${id}"]`));
export const button = (within: Locator | Page, name: string) => within.getByRole("button", { name, exact: true });
/** Only what a screen reader would announce. */
export const feedbackOf = (card: Locator) => card.locator('[aria-live="polite"] .feedback');

/** Presses Tab from the top of the exercise until the control has the focus. */
async function tabTo(card: Locator, control: Locator) {
  await card.getByRole("heading").first().focus();
  for (let presses = 0; presses < 12; presses++) {
    await card.page().keyboard.press("Tab");
    if (await control.evaluateAll((all) => all.some((each) => each === document.activeElement))) return;
  }
  throw new Error(`Tab does not reach ${control}`);
}

export async function pressByKey(card: Locator, name: string) {
  await expect(button(card, name)).toBeVisible();
  await tabTo(card, button(card, name));
  await card.page().keyboard.press("Enter");
}

/** Gives an answer without checking it. */
export async function answerByKey(card: Locator, { kind }: Pick<Question, "kind">, answer: string) {
  const { keyboard } = card.page();
  if (kind === "code" && (await button(card, "Edit the code").count()) > 0) {
    await pressByKey(card, "Edit the code");
    await expect(card.locator(".cm-content")).toBeFocused();
  }
  if (kind === "predict" || kind === "code") {
    await tabTo(card, card.getByRole("textbox").first());
    await keyboard.press("ControlOrMeta+a");
    await keyboard.insertText(answer);
  } else if (kind === "bits") {
    await tabTo(card, card.locator(".bit"));
    await keyboard.press("Home");
    await keyboard.type(answer);
  } else {
    const wanted = card.locator(`input[value="${answer}"]`);
    await tabTo(card, card.getByRole("radio"));
    await keyboard.press("Space");
    for (let presses = 0; presses < 12 && !(await wanted.isChecked()); presses++) await keyboard.press("ArrowDown");
    await expect(wanted).toBeChecked();
  }
}

export async function checkByKey(card: Locator, question: Pick<Question, "kind">, answer: string) {
  await answerByKey(card, question, answer);
  await pressByKey(card, "Check");
}

/** Solves a lesson's exercise as it is first shown. */
export async function solve(page: Page, id: string) {
  const [card, question] = [await cardOf(page, id), await questionOf(id)];
  await checkByKey(card, question, question.key);
  await expect(feedbackOf(card)).toContainText("Right.");
  return card;
}

/** An answer that the author or the grader expects, with its reply as the page shows it. */
export function slipOf(question: Question) {
  const source = exercisesIn(question.id.split("-")[0]).find(({ id }) => id === question.id)!;
  const slips =
    source.kind === "code"
      ? source.wrong!.map(({ code, say }) => ({ answer: code, say }))
      : "options" in question
        ? question.options.filter(({ answer }) => answer !== question.key)
        : "slips" in question
          ? question.slips
          : [];
  return { answer: slips[0].answer, say: slips[0].say.replace(/[`]/g, "") };
}
