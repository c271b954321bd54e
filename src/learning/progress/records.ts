import { type Attempt, isAttempt } from "./attempt.ts";
import { hasShape } from "./shape.ts";
import type { Shelf, Slot } from "./shelf.ts";

/** All that is kept about one exercise. */
export interface ExerciseRecord {
  /** Some variant has been answered rightly, at any try. */
  readonly isSolved: boolean;
  /** The latest first try went wrong, so practice brings the exercise back. */
  readonly isMissed: boolean;
  /** When `isMissed` was last decided, in milliseconds since 1970. */
  readonly triedAt: number;
  /** What the lesson shows. */
  readonly attempt?: Attempt;
  readonly savedAt: number;
  /** Answers that something other than the reader's own editing replaced, the oldest first. */
  readonly earlier: readonly string[];
}

/** What one check, or one look at the solution, says about the reader. */
export interface Result {
  readonly isRight: boolean;
  readonly isFirstTry: boolean;
}

export const EXERCISE = "exercise:";
export const UNTOUCHED: ExerciseRecord = { isSolved: false, isMissed: false, triedAt: 0, savedAt: 0, earlier: [] };

function isRecord(value: unknown): value is ExerciseRecord {
  return (
    hasShape(value, { isSolved: "boolean", isMissed: "boolean" }) &&
    [value.triedAt, value.savedAt].every(Number.isFinite) &&
    (value.attempt === undefined || isAttempt(value.attempt)) &&
    Array.isArray(value.earlier) &&
    value.earlier.every((answer) => typeof answer === "string")
  );
}

export function recordSlot(id: string): Slot<ExerciseRecord> {
  return { name: EXERCISE + id, accepts: isRecord };
}

export function readRecord(shelf: Shelf, id: string): ExerciseRecord {
  return shelf.read(recordSlot(id)) ?? UNTOUCHED;
}

export function otherAnswers(answers: readonly (string | undefined)[], current: Attempt | undefined): string[] {
  return [...new Set(answers)].filter((answer): answer is string => Boolean(answer) && answer !== current?.answer);
}

/** `replaces` is the answer that the reader was editing. Any other that is stored, as by another tab, is kept. */
export function saveAttempt(shelf: Shelf, id: string, attempt: Attempt, replaces: string | undefined): void {
  const record = readRecord(shelf, id);
  const stored = record.attempt?.answer;
  const earlier = stored === replaces ? record.earlier : otherAnswers([...record.earlier, stored], attempt);
  shelf.write(recordSlot(id), { ...record, attempt, earlier, savedAt: Date.now() });
}

/** Keeps an answer from practice among the earlier ones, and leaves what the lesson shows alone. */
export function saveBeside(shelf: Shelf, id: string, answer: string | undefined, replaces: string | undefined): void {
  const record = readRecord(shelf, id);
  const earlier = otherAnswers([...record.earlier.filter((kept) => kept !== replaces), answer], record.attempt);
  shelf.write(recordSlot(id), { ...record, earlier });
}

export function saveResult(shelf: Shelf, id: string, { isRight, isFirstTry }: Result): void {
  const record = readRecord(shelf, id);
  const missing = isFirstTry && { isMissed: !isRight, triedAt: Date.now() };
  shelf.write(recordSlot(id), { ...record, isSolved: record.isSolved || isRight, ...missing });
}
