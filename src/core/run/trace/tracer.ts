import type { Span } from "../../syntax/source.ts";
import type { Transcript } from "../../transcript.ts";
import type { Frame } from "../machine.ts";
import type { Action, Loss, NumberType, Step, VariableState } from "../step.ts";
import type { Value } from "../values.ts";
import type { ConstantStep, ConstantSteps } from "./constant-steps.ts";
import { instruments } from "./instruments.ts";
import type { Narrator } from "./narrator.ts";
import type { Observer } from "./observer.ts";
import { type Shadow, Shadows } from "./shadows.ts";

/** A place in the program that takes steps. */
export interface Site {
  readonly span: Span;
  /** At the start of a function: the call that has just led there. */
  readonly calledFrom?: () => Span;
  readonly variables: (frame: Frame) => VariableState[];
  /** The shadow of a number variable that is in scope. */
  readonly shadowNamed: (frame: Frame, name: string) => Shadow | undefined;
}

/** Sees every step. A compile-time step has no result. It may throw `TraceEnded`. */
export type Watcher = (
  index: number,
  site: Site,
  losses: readonly Loss[],
  result: Value | undefined,
  frame: Frame,
) => void;

export interface TracerSettings {
  readonly text: string;
  readonly constants: ConstantSteps;
  readonly transcript: Transcript;
  readonly narrators: readonly Narrator[];
  /** The steps to keep. */
  readonly window?: { readonly from: number; readonly count: number };
  readonly watch?: Watcher;
}

/** Ends a traced run that has told all that was asked. */
export class TraceEnded extends Error {}

/** Fractions are slow, so the steps of a long run go on without them. */
const STEPS_WITH_IDEALS = 20_000;

/** Counts a run's steps, and keeps a window of them. */
export class Tracer {
  readonly settings: TracerSettings;
  readonly instruments: typeof instruments = instruments;
  readonly shadows: Shadows = new Shadows();
  readonly steps: Step[] = [];
  stepCount: number = 0;
  /** With one, shadows are kept for the whole run. */
  observer: Observer | undefined;

  private notes: string[] = [];
  private readonly shownConstants: Set<ConstantStep> = new Set();
  private readonly from: number;
  private readonly until: number;
  private readonly shadowedUntil: number;

  constructor(settings: TracerSettings) {
    this.settings = settings;
    const { from = 0, count = 0 } = settings.window ?? {};
    [this.from, this.until] = [from, from + count];
    this.shadowedUntil = from < STEPS_WITH_IDEALS ? Math.min(STEPS_WITH_IDEALS, this.until) : 0;
  }

  sourceOf({ start, end }: Span): string {
    return this.settings.text.slice(start, end);
  }

  /** Whether the next step will be kept. */
  isInWindow(): boolean {
    return this.stepCount >= this.from && this.stepCount < this.until;
  }

  /** A caveat for the step that is about to be recorded. */
  note(message: string): void {
    if (!this.notes.includes(message)) this.notes.push(message);
  }

  /** The action is needed only for a step inside the window. */
  record(site: Site, frame: Frame, losses: readonly Loss[], result: Value | undefined, action: Action | false): void {
    const index = this.stepCount++;
    const { notes } = this;
    if (notes.length > 0) this.notes = [];
    if (index === this.shadowedUntil && !this.observer) this.shadows.stop();
    if (action) {
      const { span } = site;
      this.steps.push({
        index,
        span: { start: span.start, end: span.end },
        source: this.sourceOf(span),
        action,
        losses,
        notes: [...notes],
        variables: site.variables(frame),
        outputLength: this.settings.transcript.output.length,
      });
    }
    this.settings.watch?.(index, site, losses, result, frame);
  }

  /** The compiler does its work once, however often the run comes by. */
  recordConstants(steps: readonly ConstantStep[], site: Site, frame: Frame): void {
    for (const step of steps) {
      if (this.shownConstants.has(step)) continue;
      this.shownConstants.add(step);
      this.record({ ...site, span: step.span }, frame, step.losses, undefined, this.isInWindow() && step.action);
    }
  }

  /** Makes the shadow of the result of the step that is about to be recorded. */
  follow(
    site: Site,
    operation: string,
    inputs: readonly Shadow[],
    value: Value,
    type: NumberType,
    ideal: Shadow["ideal"],
    losses: readonly Loss[],
  ): Shadow {
    const shadow = { value, type, ideal, operation, site, step: this.stepCount, inputs, losses };
    this.observer?.computed(shadow);
    return (this.shadows.latest = shadow);
  }
}
