import * as v from "valibot";
import type { Shelf, Slot } from "../progress/shelf.ts";
import { type Assignment, assignmentKey } from "./assignment.ts";
import type { Answer, Answers, HandIn } from "./hand-in.ts";
import { studentKey } from "./student.ts";

export interface SavedAnswer extends Answer {
  /** Milliseconds since 1970. */
  readonly savedAt: number;
}

const schema = v.object({ text: v.string(), edition: v.string(), savedAt: v.number() });

/** A slot for each answer, so that two tabs never write over each other's. */
export function answerSlots(assignment: Assignment, student: string): Slot<SavedAnswer>[] {
  return assignment.items.map(({ id }) => ({
    name: `answer:${assignmentKey(assignment)}:${id}:${studentKey(student)}`,
    accepts: (value) => v.is(schema, value),
  }));
}

export function readAnswers(shelf: Shelf, slots: readonly Slot<SavedAnswer>[]): Answers {
  return slots
    .map((slot) => shelf.read(slot))
    .map((saved) => (saved ? { text: saved.text, edition: saved.edition } : null));
}

/** Goes on from a hand-in that was made elsewhere. Of two answers to a question, the later stays. */
export function adoptHandIn(shelf: Shelf, { assignment, student, answers, madeAt }: HandIn): void {
  answerSlots(assignment, student).forEach((slot, index) => {
    const answer = answers[index];
    if (answer && madeAt > (shelf.read(slot)?.savedAt ?? -1)) shelf.write(slot, { ...answer, savedAt: madeAt });
  });
}
