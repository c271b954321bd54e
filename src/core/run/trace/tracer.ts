import type { Span } from "../../syntax/source.ts";
import type { Frame } from "../machine.ts";
import type { Action, Loss, Step, VariableState } from "../step.ts";
import type { ConstantStep, ConstantSteps } from "./constant-steps.ts";
import { Ideals } from "./ideals.ts";

/** A place in the program that takes steps. */
export interface Site {
  readonly span: Span;
  readonly variables: (frame: Frame) => VariableState[];
}

export interface TracerSettings {
  readonly text: string;
  readonly constants: ConstantSteps;
  /** The window of steps to keep. */
  readonly from: number;
  readonly count: number;
  /** Whether to go on counting once the window and the next loss are known. */
  readonly countsAll: boolean;
  /** Everything printed so far. */
  readonly output: () => string;
}

/** Ends a traced run that has told all that was asked. */
export class TraceEnded extends Error {}

const MOST_MARKS = 256;
/** Fractions are slow, so a long run goes on without them. */
const STEPS_WITH_IDEALS = 20_000;
/** How long a run may go on past the window, to count its steps and look for losses. */
const LOOK_AHEAD_MILLISECONDS = 1500;

/** Counts a run's steps, marks the lossy ones, and keeps a window of them. */
export class Tracer {
  readonly settings: TracerSettings;
  readonly ideals: Ideals = new Ideals();
  readonly steps: Step[] = [];
  stepCount: number = 0;
  nextLoss: number | undefined;
  lossMarks: boolean[] = [];
  stepsPerMark: number = 1;

  private notes: string[] = [];
  private readonly shownConstants: Set<ConstantStep> = new Set();
  private deadline: number | undefined;

  constructor(settings: TracerSettings) {
    this.settings = settings;
  }

  sourceOf({ start, end }: Span): string {
    return this.settings.text.slice(start, end);
  }

  /** Whether the next step will be kept. */
  isInWindow(): boolean {
    const { from, count } = this.settings;
    return this.stepCount >= from && this.stepCount < from + count;
  }

  /** A caveat for the step that is about to be recorded. */
  note(message: string): void {
    if (!this.notes.includes(message)) this.notes.push(message);
  }

  /** The action is worked out only for a step inside the window. */
  record({ span, variables }: Site, frame: Frame, losses: readonly Loss[], action: () => Action): void {
    const { from, count, output } = this.settings;
    const index = this.stepCount++;
    const { notes } = this;
    if (notes.length > 0) this.notes = [];
    this.mark(index, losses.length > 0);
    if (index === STEPS_WITH_IDEALS || index === from + count) this.ideals.stop();
    if (index >= from + count) this.lookAhead(index, losses.length > 0);
    else if (index >= from) {
      this.steps.push({
        index,
        span: { start: span.start, end: span.end },
        source: this.sourceOf(span),
        action: action(),
        losses,
        notes: [...notes],
        variables: variables(frame),
        outputLength: output().length,
      });
    }
  }

  /** The compiler does its work once, however often the run comes by. */
  recordConstants(steps: readonly ConstantStep[], variables: Site["variables"], frame: Frame): void {
    for (const step of steps) {
      if (this.shownConstants.has(step)) continue;
      this.shownConstants.add(step);
      this.record({ span: step.span, variables }, frame, step.losses, () => step.action);
    }
  }

  private mark(index: number, isLossy: boolean): void {
    if (index === this.stepsPerMark * MOST_MARKS) {
      const marks = this.lossMarks;
      this.lossMarks = Array.from({ length: MOST_MARKS / 2 }, (_, at) => marks[2 * at] || marks[2 * at + 1]);
      this.stepsPerMark *= 2;
    }
    this.lossMarks[Math.floor(index / this.stepsPerMark)] ||= isLossy;
  }

  private lookAhead(index: number, isLossy: boolean): void {
    if (isLossy) this.nextLoss ??= index;
    this.deadline ??= performance.now() + LOOK_AHEAD_MILLISECONDS;
    const isAnswered = !this.settings.countsAll && this.nextLoss !== undefined;
    if (isAnswered || (index % 1024 === 0 && performance.now() > this.deadline)) throw new TraceEnded();
  }
}
