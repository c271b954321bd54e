import { loadNarrators } from "./explain/calls/load.ts";
import { limits } from "./limits.ts";
import { isRunnable, newMachine, preparing, resultOf, type Runnable, stoppedBy } from "./pipeline.ts";
import type { Prepared } from "./prepare.ts";
import type { Outcome, RunOptions, StepWindow, Trace } from "./result.ts";
import { execute } from "./run/execute.ts";
import { ConstantSteps } from "./run/trace/constant-steps.ts";
import { LossMarks } from "./run/trace/loss-marks.ts";
import type { Narrator } from "./run/trace/narrator.ts";
import { type Site, TraceEnded, Tracer, type TracerSettings } from "./run/trace/tracer.ts";
import { Transcript } from "./transcript.ts";

const FIRST_WINDOW = 200;
/** Tracing is slower than running. */
const TRACED_MILLISECONDS = 2 * limits.milliseconds;
/** This many steps are always counted, unless the run itself ran out of time. */
const COUNTED_STEPS = 10_000_000;
/** How long a trace goes on with work that nobody has to wait for. */
const BRIEF_MILLISECONDS = 1500;

const NOWHERE: Site = { span: { start: 0, end: 0 }, variables: () => [], shadowNamed: () => undefined };
const NO_STEPS: StepWindow = { steps: [], nextLoss: undefined };

function isOutOfTime(outcome: Outcome): boolean {
  return outcome.kind === "limit" && outcome.limit === "time";
}

type Narrated = Runnable & { readonly narrators?: readonly Narrator[] };

/** With the narrators that the program's steps need. */
export async function preparingToStep(source: string, options: RunOptions): Promise<Prepared | Narrated | Outcome> {
  const prepared = await preparing(source, options);
  if (!isRunnable(prepared)) return prepared;
  return { ...prepared, narrators: await loadNarrators(prepared.parts.packages, source) };
}

/** Runs a program, and then runs it again to count its steps and keep the first ones. */
export async function traceProgram(source: string, options: RunOptions = {}): Promise<Trace> {
  const prepared = await preparingToStep(source, options);
  const result = resultOf(source, prepared, options);
  if (!isRunnable(prepared))
    return { result, stepCount: 0, isComplete: true, lossMarks: [], stepsPerMark: 1, window: NO_STEPS };

  const losses = new LossMarks();
  const endSoonAfter = briefly(isOutOfTime(result.outcome) ? FIRST_WINDOW : COUNTED_STEPS);
  let nextLoss: number | undefined;
  const { tracer, run } = tracedRun(source, prepared, options, {
    window: { from: 0, count: FIRST_WINDOW },
    watch(index, _site, { length }) {
      losses.add(index, length > 0);
      if (length > 0 && index >= FIRST_WINDOW) nextLoss ??= index;
      endSoonAfter(index);
    },
  });
  const isComplete = run();
  const { stepCount, steps } = tracer;
  const { marks: lossMarks, stepsPerMark } = losses;
  return { result, stepCount, isComplete, lossMarks, stepsPerMark, window: { steps, nextLoss } };
}

/** Runs a program again, and keeps `count` steps from the one numbered `from`. */
export async function traceWindow(
  source: string,
  from: number,
  count: number,
  options: RunOptions = {},
): Promise<StepWindow> {
  const prepared = await preparingToStep(source, options);
  if (!isRunnable(prepared)) return NO_STEPS;
  const endSoonAfter = briefly(from + count);
  let nextLoss: number | undefined;
  const { tracer, run } = tracedRun(source, prepared, options, {
    window: { from, count },
    watch(index, _site, { length }) {
      if (length === 0 || index < from + count) return endSoonAfter(index);
      nextLoss = index;
      throw new TraceEnded();
    },
  });
  run();
  return { steps: tracer.steps, nextLoss };
}

/** Given each step's index, it ends the trace a short while after the step numbered `first`. */
function briefly(first: number): (index: number) => void {
  let deadline: number | undefined;
  return (index) => {
    if (index < first || index % 1024 !== 0) return;
    deadline ??= performance.now() + BRIEF_MILLISECONDS;
    if (performance.now() > deadline) throw new TraceEnded();
  };
}

export interface TracedRun {
  readonly tracer: Tracer;
  /** Runs the program. False when a watcher or the clock stopped it before its end. */
  readonly run: () => boolean;
  /** How many calls are open. */
  readonly depth: () => number;
}

export function tracedRun(
  text: string,
  { program, parts, narrators = [] }: Narrated,
  options: RunOptions,
  settings: Pick<TracerSettings, "window" | "watch">,
  milliseconds: number = TRACED_MILLISECONDS,
): TracedRun {
  const transcript = new Transcript();
  const constants = new ConstantSteps(program, text);
  const tracer = new Tracer({ ...settings, text, constants, transcript, narrators });
  const machine = newMachine({ target: options.target, input: options.input }, transcript, milliseconds);
  machine.onNote = (message) => tracer.note(message);

  function run(): boolean {
    try {
      if (program.errors.length === 0) execute(program, parts, machine, tracer);
      else tracer.recordConstants(constants.untilRefused(), NOWHERE, []);
      return true;
    } catch (error) {
      const outcome = error instanceof TraceEnded ? undefined : stoppedBy(text, error);
      return outcome !== undefined && !isOutOfTime(outcome);
    }
  }
  return { tracer, run, depth: () => machine.stack.length };
}
