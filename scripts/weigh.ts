import { readdirSync } from "node:fs";
import { gzipSync } from "node:zlib";
import type { Page } from "@playwright/test";
import { loaders } from "../src/core/stdlib/registry.ts";
import type { Job, Reply } from "../src/engine/messages.ts";

export const LESSON_TARGETS = { scriptBytes: 40_000, bytes: 100_000 } as const;

/** Adds up the gzipped sizes of the files whose addresses match, among those fetched so far. */
type Scales = (pattern: RegExp) => Promise<number>;

/** Weighs each file that the page or its workers fetch from now on, fonts apart. */
export function weigh(page: Page): Scales {
  const files = new Map<string, Promise<number>>();
  page.on("response", (response) => {
    // A file that the browser only revalidates has no body.
    if (response.url().endsWith(".woff2") || response.status() === 304) return;
    const bytes = response.body().then((body) => gzipSync(body).length);
    files.set(response.url(), bytes);
  });
  return async (pattern) => {
    const sizes = await Promise.all([...files].flatMap(([url, bytes]) => (pattern.test(url) ? [bytes] : [])));
    return sizes.reduce((total, bytes) => total + bytes, 0);
  };
}

export interface WorkerCase {
  readonly name: string;
  readonly source: string;
  readonly target: number;
  /** What the tests hold the worker to. Where a target is missed, that is the present size, rounded up. */
  readonly limits: Readonly<Record<WorkerUse, number>>;
}

export type WorkerUse = "run" | "trace";

const COMMON = ["fmt", "math", "strconv"];
const EVERY = Object.keys(loaders);

const ORDINARY = `
	price, _ := strconv.ParseFloat("19.99", 64)
	fmt.Printf("%.2f %v\\n", math.Round(price*100), math.Sqrt(math.Pow(price, 2)))`;
const EVERY_PART = `
	for range 2 {
		var x float64
		fmt.Sscan(strconv.Itoa(3), &x)
		fmt.Println(math.Sin(x), math.Gamma(x))
	}`;

function programOf(paths: readonly string[], statements: string): string {
  const imports = paths.map((path) => `import ${COMMON.includes(path) ? "" : "_ "}"${path}"`);
  return `package main\n${imports.join("\n")}\nfunc main() {${statements}\n}\n`;
}

export const workerCases: readonly WorkerCase[] = [
  {
    name: "`fmt`, `math` and `strconv`",
    source: programOf(COMMON, ORDINARY),
    target: 85_000,
    limits: { run: 106_000, trace: 137_000 },
  },
  {
    name: "Those, with a loop, `Sscan`, `Sin` and `Gamma`",
    source: programOf(COMMON, EVERY_PART),
    target: 85_000,
    limits: { run: 125_000, trace: 155_000 },
  },
  {
    name: "Every package",
    source: programOf(EVERY, ORDINARY),
    target: 170_000,
    limits: { run: 185_000, trace: 221_000 },
  },
  {
    name: "Every package, with a loop, `Sscan`, `Sin` and `Gamma`",
    source: programOf(EVERY, EVERY_PART),
    target: 170_000,
    limits: { run: 200_000, trace: 231_000 },
  },
];

/** All that the built worker fetches to run or trace a program on amd64, its entry included. */
export async function weighWorker(page: Page, source: string, use: WorkerUse): Promise<number> {
  const entry = readdirSync("dist/_astro").find((file) => /^worker-.*\.js$/.test(file));
  const job: Job =
    use === "run" ? { kind: use, source, targets: ["amd64"] } : { kind: use, program: { source, target: "amd64" } };
  // This page has no island to fetch scripts later.
  await page.goto("404.html");
  const weight = weigh(page);
  const reply = await page.evaluate(
    (request) =>
      new Promise<Reply>((resolve, reject) => {
        const worker = new Worker(request.address, { type: "module" });
        worker.onerror = () => reject(new Error("the worker did not load"));
        worker.onmessage = ({ data }: MessageEvent<Reply>) => {
          if (data.kind !== "started" && data.kind !== "output") resolve(data);
        };
        worker.postMessage({ id: 1, job: request.job });
      }),
    { address: `_astro/${entry}`, job },
  );
  const result = reply.kind === "run" ? reply.runs[0].result : reply.kind === "traced" && reply.walkthrough.result;
  if (!result || result.outcome.kind !== "ran") throw new Error(`the program did not run: ${JSON.stringify(reply)}`);
  return weight(/\.js$/);
}
