import type { CodeVerdict, Question, Verdict } from "../../learning/exercises/question.ts";

export interface AnswerProps<Asked extends Question = Question> {
  readonly question: Asked;
  /** Undefined until the reader gives one. One that does not fit the question is drawn as none. */
  readonly answer: string | undefined;
  readonly onAnswer?: (answer: string) => void;
  /** The reader pressed Ctrl+Enter where Enter starts a new line. */
  readonly onSubmit?: () => void;
  readonly isReadOnly?: boolean;
  /** Of this very answer. It marks the answer; `Feedback` draws what it says. */
  readonly verdict?: Verdict | CodeVerdict;
  /** Also shows the right answer, apart from the given one. */
  readonly showsKey?: boolean;
  /** Says what the bits are worth even without a verdict. */
  readonly readsBits?: boolean;
  /** "Your answer", unless it is someone else's. */
  readonly answerLabel?: string;
}

export const OWN_ANSWER = "Your answer";

export function markOf(verdict: Verdict | undefined): "right" | "wrong" | undefined {
  return verdict && (verdict.isRight ? "right" : "wrong");
}
