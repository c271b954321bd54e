export const limits = {
  sourceBytes: 256 * 1024,
  nesting: 500,
  callDepth: 10_000,
  outputBytes: 1 << 20,
  bigNumberBits: 1 << 22,
  memoryBytes: 256 << 20,
  milliseconds: 10_000,
} as const;

export type Limit = "source" | "nesting" | "call depth" | "output" | "big number" | "memory" | "time";

const MESSAGES: Record<Limit, string> = {
  source: "the source is longer than 256 KB",
  nesting: "the code is nested more than 500 levels deep",
  "call depth": "too many calls are open at once; is there a recursion with no way out?",
  output: "the program printed more than 1 MB",
  "big number": "a number needs more than 2^22 bits",
  memory: "the program needs more than 256 MB, at 8 bytes or more for each element of a slice",
  time: "the program ran for more than 10 seconds; is there a loop with no way out?",
};

/** Ends a compilation or a run. The Go program cannot recover from it. */
export class LimitReached extends Error {
  readonly limit: Limit;

  constructor(limit: Limit) {
    super(`${limit} limit reached: ${MESSAGES[limit]}`);
    this.limit = limit;
  }
}
