import type { Reply, Request } from "./messages.ts";

let latestId = 0;
let queue = Promise.resolve();

function reply(message: Reply): void {
  postMessage(message);
}

async function serve({ id, job }: Request): Promise<void> {
  try {
    // With the core in this file, library chunks would import it, and Safari then runs a worker's entry a second time.
    const core = import("./jobs.ts");
    // The core would ask for tracing itself, but only once it has arrived.
    const [{ doJob }] = await Promise.all([core, job.kind === "trace" && import("./traced-jobs.ts")]);
    if (id !== latestId) return;
    reply({ id, kind: "started" });
    reply({ id, ...(await doJob(job, (text) => reply({ id, kind: "output", text }))) });
  } catch (error) {
    const cause = error instanceof Error ? error.message : String(error);
    const message = `The site could not run this program. If you are offline, reconnect and try again. (${cause})`;
    reply({ id, kind: "failed", message });
  }
}

// Jobs take turns. Otherwise one could say "started" while an older one waits for a fetch, and then be held up by its run.
addEventListener("message", ({ data }: MessageEvent<Request>) => {
  latestId = data.id;
  queue = queue.then(() => serve(data));
});
