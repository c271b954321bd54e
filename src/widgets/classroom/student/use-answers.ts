import { useLayoutEffect, useMemo, useState } from "preact/hooks";
import type { Assignment } from "../../../learning/classroom/assignment.ts";
import type { Answer, Answers } from "../../../learning/classroom/hand-in.ts";
import { answerSlots, readAnswers } from "../../../learning/classroom/saved-answers.ts";
import type { StorageFault } from "../../../learning/progress/shelf.ts";
import { browserShelf, watchShelf } from "../../progress/browser-shelf.ts";

interface Answering {
  readonly answers: Answers;
  /** Present when answers live only in this tab. */
  readonly problem?: StorageFault;
  readonly answer: (index: number, answer: Answer) => void;
  readonly forget: () => void;
}

/** Follows what the student does in other tabs too. */
export function useAnswers(assignment: Assignment, student: string): Answering {
  const slots = useMemo(() => answerSlots(assignment, student), []);
  const [answers, setAnswers] = useState(() => readAnswers(browserShelf, slots));
  useLayoutEffect(() => watchShelf(() => setAnswers(readAnswers(browserShelf, slots))), []);
  return {
    answers,
    problem: browserShelf.fault(),
    answer: (index, answer) => browserShelf.write(slots[index], { ...answer, savedAt: Date.now() }),
    forget: () => slots.forEach((slot) => browserShelf.remove(slot)),
  };
}
