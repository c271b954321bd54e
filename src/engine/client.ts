import type { Answer, Job, Reply, Request } from "./messages.ts";

/** A job is "dropped" when it is stopped or a newer one replaces it. */
export type Ending = Answer | { readonly kind: "dropped" };

export interface Engine {
  /** Replaces any job under way. `onOutput` gets all the output so far. */
  readonly submit: (job: Job, onOutput?: (output: string) => void) => Promise<Ending>;
  /** Unless there is a worker already, starts one on a job whose answer nobody wants, so that the next is quick. */
  readonly warmUp: (job: Job) => void;
  /** Ends any job at once, and returns what it had printed. */
  readonly stop: () => string;
}

interface Pending {
  readonly request: Request;
  readonly settle: (ending: Ending) => void;
  readonly onOutput: ((output: string) => void) | undefined;
  output: string;
  outputTimer?: ReturnType<typeof setTimeout>;
}

/** How long a replaced job may hold up the new one. Most end sooner than a fresh worker would load. */
const GRACE_MILLISECONDS = 250;
/** The core stops a run after 10 seconds, and comparing the targets takes several runs. */
const WATCHDOG_MILLISECONDS = 90_000;
const OUTPUT_MILLISECONDS = 100;

const NOT_LOADED = "The part of the site that runs Go could not be loaded. Check your connection, then try again.";
const NO_ANSWER = "The program was stopped because it gave no answer for 90 seconds.";

function startWorker(): Worker {
  return new Worker(new URL("./worker.ts", import.meta.url), { type: "module" });
}

/** Runs one job at a time in a worker, which is not fetched until the first job or warm-up. */
export function createEngine(spawn: () => Worker = startWorker): Engine {
  let worker: Worker | undefined;
  let pending: Pending | undefined;
  let lastId = 0;
  let isLoaded = false;
  let deadline: ReturnType<typeof setTimeout> | undefined;

  function setDeadline(action: () => void, milliseconds: number): void {
    clearTimeout(deadline);
    deadline = setTimeout(action, milliseconds);
  }

  function settle(ending: Ending): void {
    clearTimeout(deadline);
    clearTimeout(pending?.outputTimer);
    pending?.settle(ending);
    pending = undefined;
  }

  function discardWorker(): void {
    worker?.terminate();
    worker = undefined;
  }

  /** A worker remembers a failed import, so only a fresh one can try again. */
  function fail(message: string): void {
    discardWorker();
    settle({ kind: "failed", message });
  }

  function send(request: Request): void {
    try {
      worker ??= listenTo(spawn());
      worker.postMessage(request);
    } catch {
      fail(NOT_LOADED);
    }
  }

  function listenTo(fresh: Worker): Worker {
    isLoaded = false;
    fresh.onmessage = ({ data }: MessageEvent<Reply>): void => {
      if (fresh === worker) receive(data);
    };
    fresh.onerror = (): void => {
      if (fresh === worker) fail(NOT_LOADED);
    };
    return fresh;
  }

  function restartUnlessTakenUp(request: Request): void {
    setDeadline(() => {
      discardWorker();
      send(request);
    }, GRACE_MILLISECONDS);
  }

  function receive(reply: Reply): void {
    isLoaded = true;
    const job = pending;
    if (!job) {
      if (reply.kind === "failed") discardWorker();
    } else if (reply.id !== job.request.id) {
      if (reply.kind === "started") restartUnlessTakenUp(job.request);
    } else if (reply.kind === "started") {
      setDeadline(() => fail(NO_ANSWER), WATCHDOG_MILLISECONDS);
    } else if (reply.kind === "output") {
      job.output += reply.text;
      job.outputTimer ??= setTimeout(() => {
        job.outputTimer = undefined;
        job.onOutput?.(job.output);
      }, OUTPUT_MILLISECONDS);
    } else if (reply.kind === "failed") {
      fail(reply.message);
    } else {
      settle(reply);
    }
  }

  return {
    submit: (job, onOutput) =>
      new Promise((resolve) => {
        const isBusy = pending !== undefined && isLoaded;
        settle({ kind: "dropped" });
        const request = { id: ++lastId, job };
        pending = { request, settle: resolve, onOutput, output: "" };
        if (isBusy) restartUnlessTakenUp(request);
        send(request);
      }),
    warmUp: (job) => {
      if (!worker) send({ id: ++lastId, job });
    },
    stop: () => {
      const output = pending?.output ?? "";
      discardWorker();
      settle({ kind: "dropped" });
      return output;
    },
  };
}
