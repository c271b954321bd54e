import {
  evaluateExpression,
  explainProgram,
  explainTrace,
  explainValue,
  explainWindow,
  findParting,
  findStep,
  runProgram,
  type Target,
  targets,
  traceProgram,
  traceWindow,
} from "../core/index.ts";
import type { Answer, Job, Program, TargetParting, TargetRun } from "./messages.ts";
import { throttleOutput } from "./output-throttle.ts";

async function runOn(chosen: readonly Target[], { source, input }: Omit<Program, "target">): Promise<TargetRun[]> {
  const runs: TargetRun[] = [];
  for (const target of chosen) runs.push({ target, result: await runProgram(source, { target, input }) });
  return runs;
}

async function findPartings({ source, input, target }: Program): Promise<TargetParting[]> {
  const partings: TargetParting[] = [];
  for (const other of targets) {
    if (other !== target) partings.push({ other, ...(await findParting(source, [target, other], { input })) });
  }
  return partings;
}

export async function doJob(job: Job, onOutput: (text: string) => void): Promise<Answer> {
  if (job.kind === "expression") return { kind: "evaluated", reading: await evaluateExpression(job.source) };
  if (job.kind === "question") {
    const { makeQuestion } = await import("../learning/exercises/make-question.ts");
    return { kind: job.kind, question: await makeQuestion(job.exercise, job.seed) };
  }
  if (job.kind === "grade-code") {
    const { gradeCode } = await import("../learning/exercises/grade-code.ts");
    return { kind: job.kind, verdict: await gradeCode(job.question, job.code) };
  }
  if (job.kind === "run") return { kind: job.kind, runs: await runOn(job.targets, job) };
  const { source, ...options } = job.program;
  switch (job.kind) {
    case "trace": {
      const write = throttleOutput(onOutput);
      const trace = await traceProgram(source, { ...options, onOutput: (_stream, bytes) => write(bytes) });
      return { kind: "traced", walkthrough: explainTrace(trace) };
    }
    case "window":
      return { kind: job.kind, window: explainWindow(await traceWindow(source, job.from, job.count, options)) };
    case "search":
      return { kind: job.kind, search: await findStep(source, job.query, options) };
    case "findings":
      return { kind: job.kind, explanation: await explainProgram(source, options) };
    case "value":
      return { kind: job.kind, value: await explainValue(source, job.selection, options) };
    case "every-target":
      return { kind: job.kind, runs: await runOn(targets, job.program) };
    case "partings":
      return { kind: job.kind, partings: await findPartings(job.program) };
  }
}
