import type { Diagnostic, Outcome } from "../../core/index.ts";

/** The places in the source that an outcome blames. */
export function problemsOf(outcome: Outcome): readonly Diagnostic[] {
  switch (outcome.kind) {
    case "compile-error":
      return outcome.errors;
    case "panic":
      return outcome.at ? [{ ...outcome.at, message: outcome.message }] : [];
    case "unsupported":
      return [outcome.at];
    case "ran":
    case "limit":
      return [];
  }
}
