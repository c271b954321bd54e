import { runProgram, type Target } from "../src/core/index.ts";

export interface GoProgram {
  readonly source: string;
  readonly input: string;
}

/** What a program did, in a form that both Go and the core can give. */
export interface Observation {
  /** Each as `LINE:COLUMN: message`. */
  errors?: string[];
  stdout?: string;
  /** Left out after a panic, when Go adds a stack trace. */
  stderr?: string;
  panic?: string;
  exitCode?: number;
  /** Why the core gave up. Never in a record. */
  stopped?: string;
}

export type Observer = (source: string, target: Target, input: string) => Promise<Observation>;

export async function observeCore(source: string, target: Target, input: string = ""): Promise<Observation> {
  const { outcome, stdout, stderr } = await runProgram(source, { target, input });
  switch (outcome.kind) {
    case "ran":
      return { stdout, ...(stderr && { stderr }), ...(outcome.exitCode !== 0 && { exitCode: outcome.exitCode }) };
    case "compile-error":
      return {
        errors: outcome.errors.map(
          ({ line, column, message }) => `${line}:${column}: ${message.replaceAll("./main.go:", "")}`,
        ),
      };
    case "panic":
      return { stdout, panic: outcome.message.split("\n")[0] };
    case "unsupported":
      return { stdout, stopped: outcome.at.message };
    case "limit":
      return { stdout, stopped: outcome.message };
  }
}
