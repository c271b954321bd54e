import { evaluateExpression, explainTrace, explainWindow, traceProgram, traceWindow } from "../core/index.ts";
import type { Answer, Job } from "./messages.ts";
import { throttleOutput } from "./output-throttle.ts";

export async function doJob(job: Job, onOutput: (text: string) => void): Promise<Answer> {
  if (job.kind === "expression") return { kind: "evaluated", reading: await evaluateExpression(job.source) };
  const { source, ...options } = job.program;
  if (job.kind === "window") {
    return { kind: "window", window: explainWindow(await traceWindow(source, job.from, job.count, options)) };
  }
  const write = throttleOutput(onOutput);
  const trace = await traceProgram(source, { ...options, onOutput: (_stream, bytes) => write(bytes) });
  return { kind: "traced", walkthrough: explainTrace(trace) };
}
