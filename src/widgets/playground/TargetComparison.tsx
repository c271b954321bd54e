import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import type { RunResult, Target } from "../../core/index.ts";
import type { Program, TargetParting } from "../../engine/messages.ts";
import { problemsOf } from "../stepper/problems.ts";
import { JobStatus } from "./JobStatus.tsx";
import { OutputColumns } from "./OutputColumns.tsx";
import { useJob } from "./use-job.ts";
import { stepName } from "./wording.ts";

interface Props {
  /** Absent until the reader's present program has run. */
  readonly program: Program | undefined;
  readonly onStep: (index: number, target: Target) => void;
}

/** The output, and then whatever ended the run early. */
function transcriptOf({ output, outcome }: RunResult): string {
  const endings = problemsOf(outcome).map(({ line, message }) => `line ${line}: ${message}`);
  if (outcome.kind === "limit") endings.push(outcome.message);
  if (outcome.kind === "ran" && outcome.exitCode !== 0) endings.push(`exit status ${outcome.exitCode}`);
  return output + (endings.length > 0 && /[^\n]$/.test(output) ? "\n" : "") + endings.join("\n");
}

export function TargetComparison({ program, onStep }: Props): JSX.Element {
  const running = useJob(useMemo(() => program && { kind: "every-target" as const, program }, [program]));
  const hasRun = running.status === "done";
  const parting = useJob(
    useMemo(() => (program && hasRun ? { kind: "partings" as const, program } : undefined), [program, hasRun]),
  );
  const runs = running.answer?.runs ?? [];
  const outputs = runs.map(({ result }) => transcriptOf(result));
  const hasSteps = (target: Target): boolean =>
    runs.some((run) => run.target === target && run.result.outcome.kind !== "compile-error");

  function describe(own: Target, { other, at, isComplete }: TargetParting): JSX.Element {
    const pair = (
      <b>
        {own} and {other}
      </b>
    );
    if (!hasSteps(own) || !hasSteps(other)) return <p>{pair} do not both compile this.</p>;
    if (!at)
      return (
        <p>
          {pair} {isComplete ? "agree at every step." : "agree as far as they were compared, but time ran out."}
        </p>
      );
    return (
      <div class="insight-actions">
        <p>
          {pair} first part on line {at.line}: <code>{at.values[0]}</code> against <code>{at.values[1]}</code>.
        </p>
        {[own, other].map((target, side) => (
          <button type="button" class="link-button" onClick={() => onStep(at.steps[side], target)}>
            Show {stepName(at.steps[side])} on {target}
          </button>
        ))}
      </div>
    );
  }

  return (
    <section class="insights" aria-label="Targets compared">
      <h2>
        {!hasRun
          ? "The three targets"
          : new Set(outputs).size === 1
            ? "All three targets print the same"
            : "The targets print different things"}
      </h2>
      {!program && runs.length === 0 && <p class="insight-aside">They are compared once the program has run.</p>}
      <JobStatus work={hasRun ? parting : running} doing="Comparing" />
      <div class="insight-answer" inert={!hasRun}>
        {runs.length > 0 && <OutputColumns headings={runs.map(({ target }) => target)} outputs={outputs} />}
        {program && parting.status === "done" && parting.answer?.partings.map((each) => describe(program.target, each))}
      </div>
    </section>
  );
}
