import { hashText } from "../../packing/hash.ts";
import type { Question } from "../exercises/question.ts";
import { hasShape } from "./shape.ts";

/** A reader's work on one variant of an exercise. */
export interface Attempt {
  readonly seed: number;
  /** Of the question as it was then, which tells whether the exercise has been edited since. */
  readonly fingerprint: string;
  /** Absent until the reader gives one. */
  readonly answer?: string;
  readonly hintsShown: number;
  /** This very answer has been checked. */
  readonly isChecked: boolean;
  /** The result of the first check, or "missed" if the solution was shown before it. */
  readonly firstTry?: "right" | "missed";
}

export function isAttempt(value: unknown): value is Attempt {
  const types = { fingerprint: "string", answer: "string | undefined", isChecked: "boolean" };
  return (
    hasShape(value, types) &&
    [value.seed, value.hintsShown].every((count) => Number.isSafeInteger(count) && Number(count) >= 0) &&
    [undefined, "right", "missed"].includes(value.firstTry as string)
  );
}

/** Equal for two variants that ask the same thing, however their options are shuffled. */
export function fingerprintOf(question: Question): string {
  const options = "options" in question ? question.options.map(({ answer, text }) => answer + text).sort() : [];
  const asked =
    question.kind === "code"
      ? [question.starter, question.cases.map(({ call, expected }) => [call, expected])]
      : ["code" in question ? question.code : "", question.key, options];
  return hashText(JSON.stringify([question.kind, question.prompt, asked])).toString(36);
}

export function freshAttempt(question: Question): Attempt {
  return { seed: question.seed, fingerprint: fingerprintOf(question), hintsShown: 0, isChecked: false };
}

/** If the question has been edited since, only the answer carries over, to be checked again. */
export function resumeAttempt(question: Question, saved: Attempt | undefined): Attempt {
  const fresh = freshAttempt(question);
  return saved?.fingerprint === fresh.fingerprint ? saved : { ...fresh, answer: saved?.answer };
}
