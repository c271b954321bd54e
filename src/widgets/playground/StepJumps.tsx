import type { JSX } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import type { StepQuery } from "../../core/index.ts";
import type { Job } from "../../engine/messages.ts";
import type { Session } from "../stepper/use-session.ts";
import { JobStatus } from "./JobStatus.tsx";
import { useJob } from "./use-job.ts";
import "./StepJumps.css";

function noSuchStep(query: StepQuery): string {
  if (query.kind === "line") return `No step starts on line ${query.line}.`;
  if (query.kind === "over") return "No step comes after this statement.";
  return query.kind === "next-loss" ? "No later step has a loss." : "No earlier step has a loss.";
}

function NumberForm({ label, onGo }: { readonly label: string; readonly onGo: (number: number) => void }): JSX.Element {
  const [text, setText] = useState("");
  function submit(event: Event): void {
    event.preventDefault();
    onGo(Number(text.replace(/\D/g, "")));
  }
  return (
    <form onSubmit={submit}>
      <label>
        {label}
        <input
          inputMode="numeric"
          pattern=" *[1-9]\d*([,_ ]\d{3})* *"
          title="A whole number from 1"
          maxLength={15}
          required
          value={text}
          onInput={({ currentTarget }) => setText(currentTarget.value)}
        />
      </label>
      <button class="button" aria-label={`Go: ${label}`}>
        Go
      </button>
    </form>
  );
}

/** The long moves through a run. Those that need a search run the program again in the worker. */
export function StepJumps({ session }: { readonly session: Session }): JSX.Element {
  const { program, run, index } = session;
  // Until the present program has run, the steps on show are those of an older one.
  const goTo = (step: number): void => (run?.program === program ? session.goTo(step) : session.open(program, step));
  const [asked, setAsked] = useState<Job & { readonly kind: "search" }>();
  const job = asked?.program === program ? asked : undefined;
  const work = useJob(job);
  const search = work.status === "done" ? work.answer?.search : undefined;
  const ask = (query: StepQuery): void => setAsked({ kind: "search", program, query });
  const isLineBehind = job?.query.kind === "line" && job.query.from >= 0 && search?.isComplete;

  useLayoutEffect(() => {
    if (search?.index !== undefined) goTo(search.index);
    else if (isLineBehind) ask({ ...job.query, from: -1 });
  }, [search]);
  useLayoutEffect(() => setAsked(undefined), [index]);

  return (
    <div class="step-jumps needs-script">
      <button
        type="button"
        class="button"
        title="Past this statement and its calls"
        onClick={() => ask({ kind: "over", from: index })}
      >
        Step over
      </button>
      <button type="button" class="button" onClick={() => ask({ kind: "previous-loss", from: index })}>
        Previous loss
      </button>
      <NumberForm label="Run to line" onGo={(line) => ask({ kind: "line", from: index, line })} />
      <NumberForm label="To step" onGo={(number) => goTo(number - 1)} />
      <div class="step-jumps-answer">
        <JobStatus work={work} doing="Searching" />
        <span role="status">
          {job &&
            search &&
            search.index === undefined &&
            (search.isComplete ? noSuchStep(job.query) : "The search ran out of time.")}
        </span>
      </div>
    </div>
  );
}
