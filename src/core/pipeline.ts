import type { CheckedProgram } from "./check/program.ts";
import { LimitReached, limits } from "./limits.ts";
import { prepare, type Prepared } from "./prepare.ts";
import type { Diagnostic, Outcome, RunOptions, RunResult, StepWindow, Trace } from "./result.ts";
import { execute, isStackOverflow } from "./run/execute.ts";
import { Machine } from "./run/machine.ts";
import { ConstantSteps } from "./run/trace/constant-steps.ts";
import { LossMarks } from "./run/trace/loss-marks.ts";
import { type Site, TraceEnded, Tracer, type TracerSettings } from "./run/trace/tracer.ts";
import { positionAt, type Problem, Unsupported } from "./syntax/source.ts";
import { bytesOfGoString, fromGoString, goStringOfBytes, toGoString } from "./syntax/utf8.ts";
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

/** It has been checked, though it may have errors. */
export type Runnable = Prepared & { readonly program: CheckedProgram };

export function isRunnable(prepared: Prepared | Outcome): prepared is Runnable {
  return !("kind" in prepared) && prepared.program !== undefined;
}

function isOutOfTime(outcome: Outcome): boolean {
  return outcome.kind === "limit" && outcome.limit === "time";
}

export async function runProgram(source: string, options: RunOptions = {}): Promise<RunResult> {
  return resultOf(source, await preparing(source, options), options);
}

/** Runs a program, and then runs it again to count its steps and keep the first ones. */
export async function traceProgram(source: string, options: RunOptions = {}): Promise<Trace> {
  const prepared = await preparing(source, options);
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
  const prepared = await preparing(source, options);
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

/** An outcome where the text cannot even be judged. */
export async function preparing(source: string, { target = "amd64" }: RunOptions): Promise<Prepared | Outcome> {
  try {
    return await prepare(source, target);
  } catch (error) {
    return stoppedBy(source, isStackOverflow(error) ? new LimitReached("nesting") : error);
  }
}

function located(source: string, { span, ...problem }: Problem): Diagnostic {
  return { ...problem, span: { start: span.start, end: span.end }, ...positionAt(source, span.start) };
}

function stoppedBy(source: string, error: unknown): Outcome {
  if (error instanceof LimitReached) return { kind: "limit", limit: error.limit, message: error.message };
  if (!(error instanceof Unsupported)) throw error;
  return {
    kind: "unsupported",
    at: located(source, { span: error.span ?? { start: 0, end: 0 }, message: error.message }),
  };
}

function newMachine(options: RunOptions, transcript: Transcript, milliseconds: number): Machine {
  const { target = "amd64", input = "", onOutput } = options;
  return new Machine({
    target,
    milliseconds,
    readInput: () => (typeof input === "string" ? toGoString(input) : goStringOfBytes(input())),
    write(stream, bytes) {
      transcript.write(stream, bytes);
      onOutput?.(stream, bytesOfGoString(bytes));
    },
  });
}

function outcomeOf(source: string, { program, libraries, errors }: Prepared, machine: Machine): Outcome {
  if (!program || errors.length > 0)
    return { kind: "compile-error", errors: errors.map((error) => located(source, error)) };
  try {
    const ending = execute(program, libraries, machine);
    if (ending.kind === "exit") return { kind: "ran", exitCode: ending.code };
    const message = fromGoString(ending.message);
    return { kind: "panic", message, at: ending.span && located(source, { span: ending.span, message }) };
  } catch (error) {
    return stoppedBy(source, error);
  }
}

export function resultOf(source: string, prepared: Prepared | Outcome, options: RunOptions): RunResult {
  if ("kind" in prepared) return { outcome: prepared, stdout: "", stderr: "", output: "", notes: [] };
  const transcript = new Transcript();
  const machine = newMachine(options, transcript, limits.milliseconds);
  const outcome = outcomeOf(source, prepared, machine);
  transcript.finish();
  const { stdout, stderr, output } = transcript;
  return {
    outcome,
    stdout,
    stderr,
    output,
    notes: [...prepared.notes, ...machine.notes].map((note) => located(source, note)),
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
  { program, libraries }: Runnable,
  options: RunOptions,
  settings: Pick<TracerSettings, "window" | "watch">,
  milliseconds: number = TRACED_MILLISECONDS,
): TracedRun {
  const transcript = new Transcript();
  const constants = new ConstantSteps(program, text);
  const tracer = new Tracer({ ...settings, text, constants, transcript });
  const machine = newMachine({ target: options.target, input: options.input }, transcript, milliseconds);
  machine.onNote = (message) => tracer.note(message);

  function run(): boolean {
    try {
      if (program.errors.length === 0) execute(program, libraries, machine, tracer);
      else tracer.recordConstants(constants.untilRefused(), NOWHERE, []);
      return true;
    } catch (error) {
      const outcome = error instanceof TraceEnded ? undefined : stoppedBy(text, error);
      return outcome !== undefined && !isOutOfTime(outcome);
    }
  }
  return { tracer, run, depth: () => machine.stack.length };
}
