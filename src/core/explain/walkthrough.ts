import type { StepWindow, Trace } from "../result.ts";
import { explainStep } from "./explain-step.ts";
import type { StepView } from "./view.ts";

export interface ViewWindow extends Omit<StepWindow, "steps"> {
  readonly views: readonly StepView[];
}

/** A trace that is ready to draw. */
export interface Walkthrough extends Omit<Trace, "window"> {
  readonly window: ViewWindow;
}

/** Explains at most the first `most` steps. */
export function explainWindow({ steps, nextLoss }: StepWindow, most: number = Infinity): ViewWindow {
  return {
    views: steps.slice(0, most).map(explainStep),
    nextLoss: steps.slice(most).find(({ losses }) => losses.length > 0)?.index ?? nextLoss,
  };
}

export function explainTrace(trace: Trace, most?: number): Walkthrough {
  return { ...trace, window: explainWindow(trace.window, most) };
}
