import { evaluateExpression, runProgram, type Target, targets } from "../core/index.ts";
import type { Answer, Job, Program, TargetRun } from "./messages.ts";

async function runOn(chosen: readonly Target[], { source, input }: Omit<Program, "target">): Promise<TargetRun[]> {
  const runs: TargetRun[] = [];
  for (const target of chosen) runs.push({ target, result: await runProgram(source, { target, input }) });
  return runs;
}

/** What a plain run does not need is fetched by the first job that does. */
export async function doJob(job: Job, onOutput: (text: string) => void): Promise<Answer> {
  switch (job.kind) {
    case "run":
      return { kind: job.kind, runs: await runOn(job.targets, job) };
    case "every-target":
      return { kind: job.kind, runs: await runOn(targets, job.program) };
    case "expression":
      return { kind: "evaluated", reading: await evaluateExpression(job.source) };
    case "question": {
      const { makeQuestion } = await import("../learning/exercises/make-question.ts");
      return { kind: job.kind, question: await makeQuestion(job.exercise, job.seed) };
    }
    case "grade-code": {
      const { gradeCode } = await import("../learning/exercises/grade-code.ts");
      return { kind: job.kind, verdict: await gradeCode(job.question, job.code) };
    }
    default:
      return (await import("./traced-jobs.ts")).doTracedJob(job, onOutput);
  }
}
