import type { JSX } from "preact";
import type { Finding, Fix } from "../../core/index.ts";
import { withSuperscripts } from "../bits/superscripts.tsx";
import { ErrorPlot } from "./ErrorPlot.tsx";
import { stepName } from "./wording.ts";

export interface LessonLink {
  readonly slug: string;
  readonly title: string;
  readonly href: string;
}

export interface FindingActions {
  /** The text that the findings are about. */
  readonly source: string;
  readonly lessons: readonly LessonLink[];
  readonly onStep: (index: number) => void;
  readonly onFix: (fix: Fix) => void;
}

export function FindingCard({
  finding,
  source,
  lessons,
  onStep,
  onFix,
}: FindingActions & { readonly finding: Finding }): JSX.Element {
  const { severity, line, span, message, suggestion, step, series, fix } = finding;
  const lesson = lessons.find(({ slug }) => slug === finding.lesson);
  return (
    <li class={`finding ${severity}`}>
      <p class="finding-place">
        <b>Line {line}</b> <code>{source.slice(span.start, span.end)}</code>
      </p>
      <p>{withSuperscripts(message)}</p>
      {series && series.length > 1 && <ErrorPlot series={series} onStep={onStep} />}
      {suggestion && <p class="finding-suggestion">{withSuperscripts(suggestion)}</p>}
      <div class="insight-actions">
        {fix && (
          <button type="button" class="button primary" title={fix.label} onClick={() => onFix(fix)}>
            Try this fix
          </button>
        )}
        <button type="button" class={severity === "cause" ? "button" : "link-button"} onClick={() => onStep(step)}>
          Show {stepName(step)}
        </button>
        {lesson && (
          <a href={finding.section ? `${lesson.href}#${finding.section}` : lesson.href}>Lesson: {lesson.title}</a>
        )}
      </div>
    </li>
  );
}
