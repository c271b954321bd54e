const MOST_RUNS = 3;
const ENOUGH_MILLISECONDS = 2000;

export interface Runs<Output = string> {
  readonly times: readonly number[];
  /** Of the last. */
  readonly output: Output;
}

/** Runs something three times, or fewer if that takes long. */
export async function measure<Output>(run: () => Promise<Output> | Output): Promise<Runs<Output>> {
  const times: number[] = [];
  for (let spent = 0; ;) {
    const started = performance.now();
    const output = await run();
    const took = performance.now() - started;
    spent += took;
    if (times.push(took) === MOST_RUNS || spent >= ENOUGH_MILLISECONDS) return { times, output };
  }
}

/** Of an even number, the lower of the middle two. */
export function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[(values.length - 1) >> 1];
}

export function geometricMean(values: readonly number[]): number {
  return Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);
}
