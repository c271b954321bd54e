import type { RunResult } from "./result.ts";

/** Why a program did not run to its end; undefined if it did. */
export function failureOf({ outcome }: RunResult): string | undefined {
  switch (outcome.kind) {
    case "ran":
      return outcome.exitCode === 0 ? undefined : `exit status ${outcome.exitCode}`;
    case "compile-error":
      return outcome.errors.map(({ line, message }) => `line ${line}: ${message}`).join("\n");
    case "unsupported":
      return `line ${outcome.at.line}: ${outcome.at.message}`;
    case "panic":
    case "limit":
      return outcome.message;
  }
}
