import type { JSX } from "preact";
import type { CodeVerdict, Verdict } from "../../learning/exercises/question.ts";
import { markOf } from "./answer-props.ts";
import { Output } from "./Output.tsx";
import { Prose } from "./Prose.tsx";
import "./Feedback.css";

function headingOf(verdict: Verdict | CodeVerdict): string {
  if (!("results" in verdict)) return verdict.isRight ? "Right." : "Not quite.";
  if (verdict.isRight) return "Right. Every case passes.";
  const failed = verdict.results.filter(({ passed }) => !passed).length;
  return failed > 0 ? `Not yet: ${failed} of ${verdict.results.length} cases failed.` : "Not yet.";
}

/** What a verdict says: the reply to this very answer and, for code, its errors or the first case that failed. */
export function Feedback({ verdict }: { readonly verdict: Verdict | CodeVerdict }): JSX.Element {
  const { errors = [], failure } = verdict as Partial<CodeVerdict>;
  return (
    <div class="feedback" data-mark={markOf(verdict)}>
      <strong class="with-mark">{headingOf(verdict)}</strong>
      <Prose text={verdict.say} />
      {errors.map(({ line, message }) => (
        <p class="feedback-error">
          Line {line}: <samp>{message}</samp>
        </p>
      ))}
      {failure && (
        <div class="feedback-case">
          <Output label={failure.target === "amd64" ? "Input" : `Input, on ${failure.target}`} text={failure.call} />
          <Output label="Expected" text={failure.expected} />
          <Output label="Got" text={failure.actual} />
        </div>
      )}
    </div>
  );
}
