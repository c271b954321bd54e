import type { JSX } from "preact";
import { useEffect, useRef } from "preact/hooks";
import type { Selection, ValueExplanation } from "../../core/index.ts";
import { withSuperscripts } from "../bits/superscripts.tsx";
import { JobStatus } from "./JobStatus.tsx";
import type { Work } from "./use-job.ts";
import { stepName } from "./wording.ts";
import "./ValueCard.css";

interface Props {
  readonly selection: Selection;
  readonly work: Work<"value">;
  readonly onStep: (index: number) => void;
  readonly onClose: () => void;
}

export function ValueCard({ selection, work, onStep, onClose }: Props): JSX.Element {
  const card = useRef<HTMLDivElement>(null);
  const isDone = work.status === "done";
  const value = isDone ? work.answer?.value : undefined;
  useEffect(() => {
    card.current?.scrollIntoView({ block: "nearest" });
  }, [selection, isDone]);
  return (
    <div class="insight-card value-card" ref={card} role="group" aria-label="Selected number">
      <div class="value-heading">
        <h3>
          {selection.kind === "printed" ? (
            "The printed number"
          ) : (
            <>
              <code>{selection.name}</code> at {stepName(selection.step)}
            </>
          )}
        </h3>
        <button type="button" class="link-button" onClick={onClose}>
          Close
        </button>
      </div>
      <JobStatus work={work} doing="Following" />
      <p aria-live="polite">
        {value && withSuperscripts(value.summary)}
        {isDone &&
          !value &&
          "This is not an integer or a float, or it comes after the part of the run that is analysed."}
      </p>
      {value && facts(value)}
      {value && chain(value, onStep)}
    </div>
  );
}

function facts({ typeName, stored, ideal, correctDigits }: ValueExplanation): JSX.Element {
  return (
    <dl class="value-facts">
      <dt>It is</dt>
      <dd>
        {stored} <span class="go-type">{typeName}</span>
      </dd>
      <dt>It would be</dt>
      <dd>
        {ideal?.text ?? "not known"} {ideal?.precision === "high" && <small>to high precision, not exactly</small>}
      </dd>
      <dt>Digits right</dt>
      <dd>{correctDigits ?? "not known"}</dd>
    </dl>
  );
}

function chain(value: ValueExplanation, onStep: Props["onStep"]): JSX.Element {
  return (
    <>
      {!value.isChainComplete && <p class="insight-aside">Only the nearest steps behind it are listed.</p>}
      {value.chain.length > 0 && (
        <ol class="value-chain" aria-label="The steps behind it">
          {value.chain.map(({ step, line, text, isLossy }) => (
            <li class={isLossy ? "lossy" : undefined}>
              <button type="button" title={`Show ${stepName(step)}`} onClick={() => onStep(step)}>
                <small>Line {line}</small> <span>{withSuperscripts(text)}</span>
                {isLossy && <span class="step-tag loss">loss</span>}
              </button>
            </li>
          ))}
        </ol>
      )}
    </>
  );
}
