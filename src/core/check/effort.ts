import { LimitReached } from "../limits.ts";

// Sixty lines can describe a type with 2^60 parts, so work on types is counted. It is counted in steps and not
// timed, so that a program is accepted or not whatever the machine.

/** A few seconds' worth. */
const MOST_STEPS = 100_000_000;

let stepsLeft = Infinity;

export function spendEffort(steps = 1): void {
  stepsLeft -= steps;
  if (stepsLeft < 0) throw new LimitReached("time");
}

export function withLimitedEffort<Result>(work: () => Result): Result {
  stepsLeft = MOST_STEPS;
  try {
    return work();
  } catch (error) {
    // The parser limits nesting, but not a chain of declarations each of which needs the next.
    const isStackOverflow = error instanceof Error && /call stack|too much recursion/.test(error.message);
    throw isStackOverflow ? new LimitReached("nesting") : error;
  } finally {
    stepsLeft = Infinity;
  }
}
