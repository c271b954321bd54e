import type { CheckedProgram } from "./check/program.ts";
import { LimitReached, limits } from "./limits.ts";
import { prepare, type Prepared } from "./prepare.ts";
import type { Diagnostic, Outcome, RunOptions, RunResult } from "./result.ts";
import { execute, isStackOverflow } from "./run/execute.ts";
import { Machine } from "./run/machine.ts";
import { positionAt, type Problem, Unsupported } from "./syntax/source.ts";
import { bytesOfGoString, fromGoString, goStringOfBytes, toGoString } from "./syntax/utf8.ts";
import { Transcript } from "./transcript.ts";

/** It has been checked, though it may have errors. */
export type Runnable = Prepared & { readonly program: CheckedProgram };

export function isRunnable(prepared: Prepared | Outcome): prepared is Runnable {
  return !("kind" in prepared) && prepared.program !== undefined;
}

export async function runProgram(source: string, options: RunOptions = {}): Promise<RunResult> {
  return resultOf(source, await preparing(source, options), options);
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

export function stoppedBy(source: string, error: unknown): Outcome {
  if (error instanceof LimitReached) return { kind: "limit", limit: error.limit, message: error.message };
  if (!(error instanceof Unsupported)) throw error;
  return {
    kind: "unsupported",
    at: located(source, { span: error.span ?? { start: 0, end: 0 }, message: error.message }),
  };
}

export function newMachine(options: RunOptions, transcript: Transcript, milliseconds: number): Machine {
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

function outcomeOf(source: string, { program, parts, errors }: Prepared, machine: Machine): Outcome {
  if (!program || errors.length > 0)
    return { kind: "compile-error", errors: errors.map((error) => located(source, error)) };
  try {
    const ending = execute(program, parts, machine);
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
