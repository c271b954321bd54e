import type { Reply, Request } from "./messages.ts";

function reply(message: Reply): void {
  postMessage(message);
}

async function serve({ id, job }: Request): Promise<void> {
  try {
    // With the core in this file, library chunks would import it, and Safari then runs a worker's entry a second time.
    const { doJob } = await import("./jobs.ts");
    reply({ id, kind: "started" });
    reply({ id, ...(await doJob(job, (text) => reply({ id, kind: "output", text }))) });
  } catch (error) {
    const cause = error instanceof Error ? error.message : String(error);
    const message = `The site could not run this program. If you are offline, reconnect and try again. (${cause})`;
    reply({ id, kind: "failed", message });
  }
}

addEventListener("message", ({ data }: MessageEvent<Request>) => void serve(data));
