import type { ComponentChildren, JSX } from "preact";
import { useRef } from "preact/hooks";
import type { Session } from "../stepper/use-session.ts";
import type { LessonLink } from "./FindingCard.tsx";
import { Findings } from "./Findings.tsx";
import { FixTrial } from "./FixTrial.tsx";
import { JobStatus } from "./JobStatus.tsx";
import type { Trial } from "./use-fix-trial.ts";
import type { Work } from "./use-job.ts";
import "./Insights.css";

interface Props {
  readonly session: Session;
  readonly analysis: Work<"findings">;
  readonly trial: Trial;
  readonly lessons: readonly LessonLink[];
  readonly onStep: (index: number) => void;
  /** The selected number's card. */
  readonly children: ComponentChildren;
}

/** The core lists no more printed numbers than this. */
const MOST_SELECTABLE = 2000;

export function Insights({
  session: { program, run },
  analysis,
  trial,
  lessons,
  onStep,
  children,
}: Props): JSX.Element {
  const section = useRef<HTMLElement>(null);
  const isDone = analysis.status === "done";
  const analysed = useRef(program);
  if (isDone) analysed.current = program;
  // An older answer stays, dimmed, only while a newer one is on its way.
  const isAbandoned = !run || analysis.status === "stopped" || analysis.status === "failed";
  const explanation = isAbandoned ? undefined : analysis.answer?.explanation;
  const hasSteps = run?.walkthrough.stepCount !== 0;
  const ending = (action: () => void) => (): void => {
    section.current?.focus({ preventScroll: true });
    action();
  };
  return (
    <section class="insights needs-script" ref={section} tabIndex={-1} aria-labelledby="insights-heading">
      <h2 id="insights-heading">Why is my number wrong?</h2>
      {children}
      {trial.fix && <FixTrial fix={trial.fix} onKeep={ending(trial.keep)} onUndo={ending(trial.undo)} />}
      <div class="insight-answer" inert={!isDone} hidden={!explanation}>
        {explanation && (
          <Findings
            explanation={explanation}
            isIdle={!hasSteps}
            source={analysed.current.source}
            lessons={lessons}
            onStep={onStep}
            onFix={trial.start}
          />
        )}
      </div>
      <JobStatus work={analysis} doing="Checking" />
      <p class="insight-aside" hidden={!hasSteps}>
        Select an underlined number, in the output or the variables, to see where it comes from.
        {explanation?.printedNumbers.length === MOST_SELECTABLE && " Only the first 2,000 printed can be selected."}
      </p>
    </section>
  );
}
