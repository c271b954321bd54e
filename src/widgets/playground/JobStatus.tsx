import type { JSX } from "preact";
import type { Progress } from "./use-job.ts";
import "./JobStatus.css";

interface Props {
  readonly work: Progress;
  /** "Comparing". */
  readonly doing: string;
}

export function JobStatus({ work: { status, failure, stop, retry }, doing }: Props): JSX.Element | null {
  if (status === "idle" || status === "done") return null;
  const isWorking = status === "working";
  return (
    <p class={`job-status ${status}`}>
      <span role="status">{isWorking ? `${doing}…` : (failure ?? "Stopped.")}</span>{" "}
      <button type="button" class="link-button" onClick={isWorking ? stop : retry}>
        {isWorking ? `Stop ${doing.toLowerCase()}` : "Try again"}
      </button>
    </p>
  );
}
