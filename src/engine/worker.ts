import { explainTrace, explainWindow, traceProgram, traceWindow } from "../core/index.ts";
import type { Answer, Reply, Request } from "./messages.ts";
import { throttleOutput } from "./output-throttle.ts";

function reply(message: Reply): void {
  postMessage(message);
}

async function answer({ id, job }: Request): Promise<Answer> {
  const { source, target } = job.program;
  if (job.kind === "window") {
    return { kind: "window", window: explainWindow(await traceWindow(source, job.from, job.count, { target })) };
  }
  const write = throttleOutput((text) => {
    reply({ id, kind: "output", text });
  });
  const trace = await traceProgram(source, {
    target,
    onOutput: (_stream, bytes) => {
      write(bytes);
    },
  });
  return { kind: "traced", walkthrough: explainTrace(trace) };
}

async function serve(request: Request): Promise<void> {
  const { id } = request;
  reply({ id, kind: "started" });
  try {
    reply({ id, ...(await answer(request)) });
  } catch (error) {
    const cause = error instanceof Error ? error.message : String(error);
    reply({ id, kind: "failed", message: `The site could not run this program, through no fault of yours: ${cause}` });
  }
}

addEventListener("message", ({ data }: MessageEvent<Request>) => void serve(data));
