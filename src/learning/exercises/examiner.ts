import type { Exercise } from "./exercise.ts";
import type { CodeQuestion, CodeVerdict, Question } from "./question.ts";

/** Runs Go, one job at a time. It throws an error, whose message is for the reader, if it cannot. */
export interface Examiner {
  readonly makeQuestion: (exercise: Exercise, seed: number) => Promise<Question>;
  readonly gradeCode: (question: CodeQuestion, code: string) => Promise<CodeVerdict>;
}
