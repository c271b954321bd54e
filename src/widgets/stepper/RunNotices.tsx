import type { ComponentChildren, JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import type { Diagnostic, Outcome } from "../../core/index.ts";
import type { Session } from "./use-session.ts";
import "./RunNotices.css";

interface Props {
  readonly session: Session;
  /** Off where the page has its own Run and Stop. */
  readonly hasButtons: boolean;
}

/** Most runs end sooner than this, and should not flash a notice. */
const SLOW_MILLISECONDS = 400;

/** How the run is going, or how it ended if not in the ordinary way. */
export function RunNotices({ session, hasButtons }: Props): JSX.Element {
  const { status, run } = session;
  const [isSlow, setSlow] = useState(false);
  useEffect(() => {
    setSlow(false);
    const timer = status.kind === "running" ? setTimeout(() => setSlow(true), SLOW_MILLISECONDS) : undefined;
    return () => clearTimeout(timer);
  }, [status.kind]);

  const isRunning = status.kind === "running" && (isSlow || !run);
  const result = run?.walkthrough.result;
  const progress = isRunning
    ? "Running…"
    : status.kind === "stopped"
      ? "Stopped. The output so far is kept."
      : status.kind === "failed"
        ? status.message
        : undefined;
  return (
    <div class="run-notices">
      {progress && (
        <div class={status.kind === "failed" ? "run-notice progress failure" : "run-notice progress"}>
          <span role="status">{progress}</span>
          {hasButtons && (
            <button type="button" class="button" onClick={isRunning ? session.stop : session.runNow}>
              {isRunning ? "Stop" : "Run again"}
            </button>
          )}
        </div>
      )}
      <div role="status">
        {result && describeOutcome(result.outcome)}
        {result?.outcome.kind === "ran" && run?.walkthrough.stepCount === 0 && (
          <div class="run-notice">The program ran, and worked nothing out that could be stepped through.</div>
        )}
      </div>
    </div>
  );
}

function describeOutcome(outcome: Outcome): JSX.Element | undefined {
  switch (outcome.kind) {
    case "ran":
      return outcome.exitCode === 0 ? undefined : (
        <div class="run-notice">The program exits with status {outcome.exitCode}.</div>
      );
    case "compile-error":
      return failure("This does not compile", outcome.errors.map(diagnostic));
    case "panic":
      return failure(
        "The program ends in a panic",
        outcome.at ? diagnostic({ ...outcome.at, message: outcome.message }) : <code>{outcome.message}</code>,
      );
    case "unsupported":
      return failure("This may be valid Go, but this site cannot run it", diagnostic(outcome.at));
    case "limit":
      return failure("The program was stopped", <p>{outcome.message}</p>);
  }
}

function failure(heading: string, details: ComponentChildren): JSX.Element {
  return (
    <div class="run-notice failure">
      <strong>{heading}</strong>
      {details}
    </div>
  );
}

function diagnostic({ line, column, message, explanation }: Diagnostic): JSX.Element {
  return (
    <div class="run-diagnostic">
      <code>
        {line}:{column}: {message}
      </code>
      {explanation && <p>{explanation}</p>}
    </div>
  );
}
