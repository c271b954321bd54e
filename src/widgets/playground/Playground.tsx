import type { JSX } from "preact";
import { useMemo, useRef, useState } from "preact/hooks";
import type { Explanation, Target, Walkthrough } from "../../core/index.ts";
import type { Job } from "../../engine/messages.ts";
import { EmbedButton } from "../embed/EmbedButton.tsx";
import { CopyButton } from "../sharing/CopyButton.tsx";
import type { Highlight } from "../stepper/CodeListing.tsx";
import { CodePane } from "../stepper/CodePane.tsx";
import { RunNotes } from "../stepper/RunNotes.tsx";
import { RunNotices } from "../stepper/RunNotices.tsx";
import { stepByKey } from "../stepper/step-by-key.ts";
import { StepControls } from "../stepper/StepControls.tsx";
import { StepExplanation } from "../stepper/StepExplanation.tsx";
import { TargetSwitch } from "../stepper/TargetSwitch.tsx";
import { useSession } from "../stepper/use-session.ts";
import { DraftStatus } from "./DraftStatus.tsx";
import type { LessonLink } from "./FindingCard.tsx";
import { InputPane } from "./InputPane.tsx";
import { Insights } from "./Insights.tsx";
import { OpenMenu } from "./OpenMenu.tsx";
import { SelectableState } from "./SelectableState.tsx";
import { StepJumps } from "./StepJumps.tsx";
import { TargetComparison } from "./TargetComparison.tsx";
import { useFixTrial } from "./use-fix-trial.ts";
import { useJob } from "./use-job.ts";
import { type Example, useWorkspace } from "./use-workspace.ts";
import { ValueCard } from "./ValueCard.tsx";
import "../stepper/Stepper.css";
import "./Playground.css";

interface Props {
  /** The first is the opening program, which `highlights`, `prepared` and `explained` describe. */
  readonly examples: readonly Example[];
  readonly highlights: readonly Highlight[];
  /** A Walkthrough, as JSON. */
  readonly prepared: string;
  /** An Explanation, as JSON. */
  readonly explained: string;
  readonly lessons: readonly LessonLink[];
}

export function Playground({ examples, highlights, prepared, explained, lessons }: Props): JSX.Element {
  const walkthrough = useMemo(() => JSON.parse(prepared) as Walkthrough, [prepared]);
  const explanation = useMemo(() => JSON.parse(explained) as Explanation, [explained]);
  const opening = examples[0].program.source;
  const session = useSession(opening, walkthrough);
  const trial = useFixTrial(session);
  const workspace = useWorkspace(session, examples[0], trial.fix !== undefined);
  const [isComparing, setComparing] = useState(false);
  const stepping = useRef<HTMLDivElement>(null);

  const { program } = session;
  // Nothing else starts until the run has ended, so that an endless loop keeps only one worker busy.
  const ran = session.run?.program === program ? program : undefined;
  const analysisJob = useMemo(() => ran && { kind: "findings" as const, program: ran }, [ran]);
  const analysis = useJob(analysisJob, { kind: "findings", explanation });
  const printedNumbers = analysis.status === "done" ? analysis.answer?.explanation.printedNumbers : undefined;
  const [picked, setPicked] = useState<Job & { readonly kind: "value" }>();
  const selected = picked?.program === program ? picked : undefined;
  const valueWork = useJob(selected);

  const isRunning = session.status.kind === "running";
  const isChecking = analysis.status === "working";

  function showStep(index: number, target: Target = program.target): void {
    if (target === program.target) session.goTo(index);
    else session.open({ ...program, target }, index);
    const top = stepping.current?.getBoundingClientRect().top ?? 0;
    if (top < 0 || top > innerHeight * 0.7) scrollBy(0, top - innerHeight * 0.4);
  }

  function deselect(): void {
    document.querySelector<HTMLElement>(".selectable-number[aria-pressed=true]")?.focus({ preventScroll: true });
    setPicked(undefined);
  }

  return (
    <div class="stepper playground" tabIndex={-1} onKeyDown={(event) => stepByKey(session, event)}>
      <div class="playground-bar needs-script">
        <button
          type="button"
          class="button primary"
          title="Ctrl+Enter or ⌘+Enter. It also runs as you type."
          onClick={session.runNow}
        >
          Run
        </button>
        <button
          type="button"
          class="button"
          aria-disabled={!isRunning && !isChecking}
          onClick={isRunning ? session.stop : isChecking ? analysis.stop : undefined}
        >
          Stop
        </button>
        <OpenMenu workspace={workspace} examples={examples} />
        <div class="playground-tools">
          <TargetSwitch session={session} />
          <button type="button" class="button" aria-pressed={isComparing} onClick={() => setComparing(!isComparing)}>
            Compare targets
          </button>
          <CopyButton label="Copy link" text={workspace.share} />
        </div>
      </div>
      <DraftStatus workspace={workspace} />
      <div class="stepper-program">
        <CodePane
          key={workspace.openings}
          session={session}
          highlights={program.source === opening ? highlights : []}
          mode="editor"
        />
        <SelectableState
          session={session}
          printedNumbers={printedNumbers ?? []}
          selection={selected?.selection}
          onSelect={(selection) => setPicked({ kind: "value", program, selection })}
        />
      </div>
      <InputPane key={workspace.openings} session={session} />
      {isComparing && <TargetComparison program={ran} onStep={showStep} />}
      <div class="playground-answers">
        <Insights session={session} analysis={analysis} trial={trial} lessons={lessons} onStep={showStep}>
          {selected && (
            <ValueCard selection={selected.selection} work={valueWork} onStep={showStep} onClose={deselect} />
          )}
        </Insights>
        <div class="playground-stepping" ref={stepping}>
          <StepControls session={session} />
          <StepJumps session={session} />
          <RunNotices session={session} hasButtons={false} />
          <RunNotes session={session} />
          <StepExplanation session={session} />
        </div>
      </div>
      <EmbedButton subject={{ program, step: session.index }} />
    </div>
  );
}
