import { explainTrace, type Target, traceProgram } from "../core/index.ts";
import { type HighlightedRange, highlightGo } from "./highlight.ts";

/** Later steps come from the worker, so that a long loop does not weigh down its page. */
const MOST_STEPS_IN_PAGE = 60;

interface PreparedStepper {
  readonly source: string;
  readonly highlights: readonly HighlightedRange[];
  readonly prepared: string;
}

/** Traces a program at build time, into the props with which its island first shows step `start`. */
export async function prepareStepper(
  source: string,
  start: number = 0,
  target: Target = "amd64",
): Promise<PreparedStepper> {
  const walkthrough = explainTrace(await traceProgram(source, { target }), MOST_STEPS_IN_PAGE);
  const { length } = walkthrough.window.views;
  if (start > 0 && start >= length) {
    throw new RangeError(`A stepper cannot start at step ${start}: only ${length} are prepared of\n${source}`);
  }
  return { source, highlights: await highlightGo(source), prepared: JSON.stringify(walkthrough) };
}
