import type { Question } from "../../learning/exercises/question.ts";

/** Whether there is an answer to grade: not a blank, nor one that was saved for a question of another shape. */
export function fitsQuestion(question: Question, answer: string | undefined): answer is string {
  if (!answer?.trim()) return false;
  switch (question.kind) {
    case "predict":
    case "code":
      return true;
    case "compiles":
    case "choice":
      return question.options.some((option) => option.answer === answer);
    case "bits":
      return answer.length === question.layout.bits && /^[01]+$/.test(answer);
    case "number-line":
      return question.ticks.some(({ label }) => label === answer);
    case "pick-line":
      return question.code.split("\n").some((_, index) => String(index + 1) === answer);
  }
}
