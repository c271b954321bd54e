import {
  explainProgram,
  explainTrace,
  explainValue,
  explainWindow,
  findParting,
  findStep,
  targets,
  traceProgram,
  traceWindow,
} from "../core/index.ts";
import type { Answer, Job, Program, TargetParting } from "./messages.ts";
import { throttleOutput } from "./output-throttle.ts";

type TracedJob = Extract<Job, { kind: "trace" | "window" | "search" | "findings" | "value" | "partings" }>;

async function findPartings({ source, input, target }: Program): Promise<TargetParting[]> {
  const partings: TargetParting[] = [];
  for (const other of targets) {
    if (other !== target) partings.push({ other, ...(await findParting(source, [target, other], { input })) });
  }
  return partings;
}

export async function doTracedJob(job: TracedJob, onOutput: (text: string) => void): Promise<Answer> {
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
    case "partings":
      return { kind: job.kind, partings: await findPartings(job.program) };
  }
}
