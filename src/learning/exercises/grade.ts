import type { Slip } from "./exercise.ts";
import { bitsMiss, predictionMiss } from "./near-miss.ts";
import type { ClosedQuestion, Verdict } from "./question.ts";
import { isSameOutput } from "./spelling.ts";

/** Whether two answers to a question say the same. */
export function isSameAnswer(question: ClosedQuestion, known: string, answer: string): boolean {
  switch (question.kind) {
    case "predict":
      return isSameOutput(known, answer, question.isExact);
    case "number-line":
      return isSameOutput(known, answer);
    default:
      return known.replace(/[\s_]/g, "") === answer.replace(/[\s_]/g, "");
  }
}

function repliesOf(question: ClosedQuestion): readonly Slip[] {
  return "options" in question ? question.options : question.slips;
}

function unforeseen(question: ClosedQuestion, answer: string): string {
  switch (question.kind) {
    case "predict":
      return predictionMiss(question, answer);
    case "bits":
      return bitsMiss(question, answer.replace(/[\s_]/g, ""));
    case "pick-line":
      return Number(answer) < Number(question.key)
        ? "Nothing that matters has been lost by the end of that line."
        : "By that line the damage is done.";
    default:
      return "";
  }
}

export function grade(question: ClosedQuestion, answer: string): Verdict {
  const reply = repliesOf(question).find((known) => isSameAnswer(question, known.answer, answer))?.say;
  if (!isSameAnswer(question, question.key, answer))
    return { isRight: false, say: reply ?? unforeseen(question, answer) };
  return { isRight: true, say: question.kind === "pick-line" ? question.finding : (reply ?? "") };
}
