import type { Assignment } from "../assignment.ts";
import { type Attempt, readSuspendData, type Suspended, writeSuspendData } from "./suspend-data.ts";

/** SCORM 1.2's calls. Some systems answer with a boolean where the standard says "true". */
export interface ScormApi {
  LMSInitialize(nothing: ""): unknown;
  LMSGetValue(element: string): unknown;
  LMSSetValue(element: string, value: string): unknown;
  LMSCommit(nothing: ""): unknown;
  LMSFinish(nothing: ""): unknown;
}

export interface Saving {
  readonly isSaved: boolean;
  readonly leftOut: readonly number[];
}

export interface Lms {
  /** What the variants come from. */
  readonly student: string;
  readonly isReview: boolean;
  readonly resumed?: Suspended;
  /** Reports the score too, once the attempt has results. */
  readonly save: (attempt: Attempt) => Saving;
  readonly finish: () => void;
}

function isTrue(answer: unknown): boolean {
  return String(answer) === "true";
}

function timespan(milliseconds: number): string {
  const seconds = Math.max(0, Math.round(milliseconds / 1000));
  const parts = [Math.min(9999, Math.floor(seconds / 3600)), Math.floor(seconds / 60) % 60, seconds % 60];
  return parts.map((part) => String(part).padStart(2, "0")).join(":");
}

/** Undefined if the system refuses to start. */
export function connectLms(api: ScormApi, assignment: Assignment, now: () => number = Date.now): Lms | undefined {
  if (!isTrue(api.LMSInitialize(""))) return undefined;
  const get = (element: string): string => String(api.LMSGetValue(element) ?? "");
  const set = (element: string, value: string): boolean => isTrue(api.LMSSetValue(element, value));
  const start = now();
  const isReview = get("cmi.core.lesson_mode") === "review";
  let isFinished = false;
  if (!isReview) {
    if (["", "not attempted"].includes(get("cmi.core.lesson_status"))) set("cmi.core.lesson_status", "incomplete");
    // Set now, because a browser that is closing may never get to say it.
    set("cmi.core.exit", "suspend");
  }

  function reportScore(results: readonly boolean[]): boolean {
    const percent = Math.round((10_000 * results.filter(Boolean).length) / results.length) / 100;
    const mastery = Number.parseFloat(get("cmi.student_data.mastery_score"));
    const status = Number.isNaN(mastery) ? "completed" : percent >= mastery ? "passed" : "failed";
    set("cmi.core.score.min", "0");
    set("cmi.core.score.max", "100");
    return set("cmi.core.score.raw", String(percent)) && set("cmi.core.lesson_status", status);
  }

  return {
    student: get("cmi.core.student_id") || get("cmi.core.student_name"),
    isReview,
    resumed: readSuspendData(assignment, get("cmi.suspend_data")),
    save: (attempt) => {
      const { data, leftOut } = writeSuspendData(assignment, attempt);
      const isSet = !isFinished && (!attempt.results || reportScore(attempt.results)) && set("cmi.suspend_data", data);
      return { isSaved: isSet && isTrue(api.LMSCommit("")), leftOut };
    },
    finish: () => {
      if (isFinished) return;
      isFinished = true;
      if (!isReview) set("cmi.core.session_time", timespan(now() - start));
      api.LMSFinish("");
    },
  };
}
