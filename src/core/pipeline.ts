import { LimitReached, limits } from "./limits.ts";
import { prepare, type Prepared } from "./prepare.ts";
import type { Diagnostic, Outcome, RunOptions, RunResult, StepWindow, Trace } from "./result.ts";
import { execute, isStackOverflow } from "./run/execute.ts";
import { Machine } from "./run/machine.ts";
import { ConstantSteps } from "./run/trace/constant-steps.ts";
import { TraceEnded, Tracer, type TracerSettings } from "./run/trace/tracer.ts";
import { positionAt, type Problem, Unsupported } from "./syntax/source.ts";
import { bytesOfGoString, fromGoString, goStringOfBytes, toGoString } from "./syntax/utf8.ts";
import { Transcript } from "./transcript.ts";

const FIRST_WINDOW = 200;
/** A run that has used up its time is not given all of it again to be traced. */
const BRIEF_MILLISECONDS = 1500;

export async function runProgram(source: string, options: RunOptions = {}): Promise<RunResult> {
  return resultOf(source, await preparing(source, options), options);
}

/** Runs a program, and then runs it again to count its steps and keep the first ones. */
export async function traceProgram(source: string, options: RunOptions = {}): Promise<Trace> {
  const prepared = await preparing(source, options);
  const result = resultOf(source, prepared, options);
  const isOutOfTime = result.outcome.kind === "limit" && result.outcome.limit === "time";
  const window = { from: 0, count: FIRST_WINDOW, countsAll: true };
  return {
    result,
    ...trace(source, prepared, options, window, isOutOfTime ? BRIEF_MILLISECONDS : limits.milliseconds),
  };
}

/** Runs a program again, and keeps `count` steps from the one numbered `from`. */
export async function traceWindow(
  source: string,
  from: number,
  count: number,
  options: RunOptions = {},
): Promise<StepWindow> {
  const prepared = await preparing(source, options);
  return trace(source, prepared, options, { from, count, countsAll: false }, limits.milliseconds).window;
}

/** An outcome where the text cannot even be judged. */
async function preparing(source: string, { target = "amd64" }: RunOptions): Promise<Prepared | Outcome> {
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

function resultOf(source: string, prepared: Prepared | Outcome, options: RunOptions): RunResult {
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

function trace(
  text: string,
  prepared: Prepared | Outcome,
  options: RunOptions,
  window: Pick<TracerSettings, "from" | "count" | "countsAll">,
  milliseconds: number,
): Omit<Trace, "result"> {
  if ("kind" in prepared || !prepared.program) {
    return {
      stepCount: 0,
      isComplete: true,
      lossMarks: [],
      stepsPerMark: 1,
      window: { steps: [], nextLoss: undefined },
    };
  }
  const { program, libraries } = prepared;
  const transcript = new Transcript();
  const constants = new ConstantSteps(program, text);
  const tracer = new Tracer({ ...window, text, constants, output: () => transcript.output });
  const machine = newMachine({ target: options.target, input: options.input }, transcript, milliseconds);
  machine.onNote = (message) => tracer.note(message);

  let isComplete = true;
  try {
    if (program.errors.length === 0) execute(program, libraries, machine, tracer);
    else tracer.recordConstants(constants.untilRefused(), () => [], []);
  } catch (error) {
    const outcome = error instanceof TraceEnded ? undefined : stoppedBy(text, error);
    isComplete = outcome !== undefined && !(outcome.kind === "limit" && outcome.limit === "time");
  }
  const { stepCount, lossMarks, stepsPerMark, steps, nextLoss } = tracer;
  return { stepCount, isComplete, lossMarks, stepsPerMark, window: { steps, nextLoss } };
}
