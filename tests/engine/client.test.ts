import { afterEach, beforeEach, expect, it, vi } from "vitest";
import { createEngine } from "../../src/engine/client.ts";
import type { Job, Reply, Request } from "../../src/engine/messages.ts";

const JOB: Job = { kind: "window", program: { source: "", target: "amd64" }, from: 0, count: 1 };
const ANSWER = { kind: "window", window: { views: [], nextLoss: undefined } } as const;

class FakeWorker {
  requests: Request[] = [];
  isTerminated = false;
  onmessage?: (event: { data: Reply }) => void;
  onerror?: () => void;

  postMessage(request: Request) {
    this.requests.push(request);
  }

  terminate() {
    this.isTerminated = true;
  }

  reply(data: Reply) {
    this.onmessage?.({ data });
  }
}

function setUp() {
  const workers: FakeWorker[] = [];
  const engine = createEngine(() => workers[workers.push(new FakeWorker()) - 1] as unknown as Worker);
  return { engine, workers };
}

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

it("starts no worker before the first job, and keeps it for the next", async () => {
  const { engine, workers } = setUp();
  expect(workers).toHaveLength(0);
  const ending = engine.submit(JOB);
  workers[0].reply({ id: 1, ...ANSWER });
  expect(await ending).toMatchObject(ANSWER);
  void engine.submit(JOB);
  expect(workers).toHaveLength(1);
});

it("warms a worker up once, and gives it the next job", async () => {
  const { engine, workers } = setUp();
  engine.warmUp(JOB);
  engine.warmUp(JOB);
  const ending = engine.submit(JOB);
  expect(workers).toMatchObject([{ requests: [{ id: 1 }, { id: 2 }] }]);
  workers[0].reply({ id: 1, kind: "failed", message: "stale" });
  workers[0].reply({ id: 2, ...ANSWER });
  expect(await ending).toMatchObject(ANSWER);
});

it("tries a fresh worker after a warm-up that could not load", () => {
  const { engine, workers } = setUp();
  engine.warmUp(JOB);
  workers[0].reply({ id: 1, kind: "failed", message: "offline" });
  void engine.submit(JOB);
  expect(workers).toMatchObject([{ isTerminated: true }, { requests: [{ id: 2 }] }]);
});

it("drops the answer to a job that has been replaced", async () => {
  const { engine, workers } = setUp();
  const first = engine.submit(JOB);
  workers[0].reply({ id: 1, kind: "started" });
  const second = engine.submit(JOB);
  workers[0].reply({ id: 1, kind: "failed", message: "stale" });
  workers[0].reply({ id: 2, kind: "started" });
  vi.advanceTimersByTime(1000);
  workers[0].reply({ id: 2, ...ANSWER });
  expect([await first, await second]).toMatchObject([{ kind: "dropped" }, ANSWER]);
});

it("replaces a worker that is stuck in an older job", () => {
  const { engine, workers } = setUp();
  void engine.submit(JOB);
  workers[0].reply({ id: 1, kind: "started" });
  void engine.submit(JOB);
  vi.advanceTimersByTime(1000);
  expect(workers[0].isTerminated).toBe(true);
  expect(workers[1].requests).toMatchObject([{ id: 2 }]);
});

it("waits for a worker that is still loading", () => {
  const { engine, workers } = setUp();
  void engine.submit(JOB);
  void engine.submit(JOB);
  vi.advanceTimersByTime(5000);
  expect(workers).toHaveLength(1);
});

it("reports output in batches, and keeps all of it when stopped", async () => {
  const { engine, workers } = setUp();
  const onOutput = vi.fn();
  const ending = engine.submit(JOB, onOutput);
  for (const text of ["a", "b"]) workers[0].reply({ id: 1, kind: "output", text });
  vi.advanceTimersByTime(1000);
  workers[0].reply({ id: 1, kind: "output", text: "c" });
  expect(engine.stop()).toBe("abc");
  expect(onOutput.mock.calls).toEqual([["ab"]]);
  expect(workers[0].isTerminated).toBe(true);
  expect(await ending).toEqual({ kind: "dropped" });
});

it("gives up on a job that never answers", async () => {
  const { engine, workers } = setUp();
  const ending = engine.submit(JOB);
  workers[0].reply({ id: 1, kind: "started" });
  vi.runAllTimers();
  expect(await ending).toMatchObject({ kind: "failed", message: expect.stringContaining("no answer") });
  expect(workers[0].isTerminated).toBe(true);
});

it("says when the worker cannot be loaded, and tries a fresh one next time", async () => {
  const { engine, workers } = setUp();
  const ending = engine.submit(JOB);
  workers[0].onerror?.();
  expect(await ending).toMatchObject({ kind: "failed", message: expect.stringContaining("could not be loaded") });
  void engine.submit(JOB);
  expect(workers).toHaveLength(2);
});
