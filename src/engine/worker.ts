import type { Reply, Request } from "./messages.ts";

function reply(message: Reply): void {
  postMessage(message);
}

async function serve({ id, job }: Request): Promise<void> {
  try {
    // With the core in this file, library chunks would import it, and Safari then runs a worker's entry a second time.
    const core = import("./jobs.ts");
    // The core would ask for tracing itself, but only once it has arrived.
    const [{ doJob }] = await Promise.all([core, job.kind === "trace" && import("./traced-jobs.ts")]);
    reply({ id, kind: "started" });
    reply({ id, ...(await doJob(job, (text) => reply({ id, kind: "output", text }))) });
  } catch (error) {
    const cause = error instanceof Error ? error.message : String(error);
    const message = `The site could not run this program. If you are offline, reconnect and try again. (${cause})`;
    reply({ id, kind: "failed", message });
  }
}

addEventListener("message", ({ data }: MessageEvent<Request>) => void serve(data));
