import type { Examiner } from "../exercises/examiner.ts";
import { grade } from "../exercises/grade.ts";
import type { Question } from "../exercises/question.ts";
import type { Grade, Task } from "./marks.ts";

export async function gradeAnswer(
  examiner: Examiner,
  question: Question,
  answer: string,
): Promise<Extract<Grade, { kind: "graded" }>> {
  const verdict = question.kind === "code" ? await examiner.gradeCode(question, answer) : grade(question, answer);
  return { kind: "graded", question, verdict };
}

/** Shares the tasks among the examiners. After `signal` aborts, nothing more is reported. */
export async function gradeTasks(
  tasks: readonly Task[],
  examiners: readonly Examiner[],
  report: (task: Task, grade: Grade) => void,
  signal?: AbortSignal,
): Promise<void> {
  const questions = new Map<string, Promise<Question>>();
  const queue = tasks.values();

  async function gradeTask(examiner: Examiner, { variant, exercise, seed, answer }: Task): Promise<Grade> {
    try {
      const question = questions.get(variant) ?? examiner.makeQuestion(exercise, seed);
      questions.set(variant, question);
      return await gradeAnswer(examiner, await question, answer);
    } catch (error) {
      return { kind: "failed", message: (error as Error).message };
    }
  }

  async function work(examiner: Examiner): Promise<void> {
    for (const task of queue) {
      const result = await gradeTask(examiner, task);
      if (signal?.aborted) return;
      report(task, result);
    }
  }
  await Promise.all(examiners.map(work));
}
