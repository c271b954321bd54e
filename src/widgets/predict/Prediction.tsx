import type { JSX } from "preact";
import { useRef, useState } from "preact/hooks";
import "./Prediction.css";

interface Option {
  readonly text: string;
  /** False for a choice in words, such as "does not compile". */
  readonly isOutput: boolean;
  readonly isRight: boolean;
  /** Rendered from the lesson's MDX when the site is built. */
  readonly replyHtml: string;
}

/** The first choice is the prediction. Choosing again only shows another reply. */
interface Progress {
  readonly predicted: Option | undefined;
  readonly shown: Option;
}

function Answer({ option }: { option: Option }): JSX.Element {
  return option.isOutput ? <samp>{option.text}</samp> : <span>It {option.text}</span>;
}

function Reply({ option, opening }: { option: Option; opening: string }): JSX.Element {
  return (
    <div class="prediction-reply">
      <strong>{opening}</strong>
      <div class="prose" dangerouslySetInnerHTML={{ __html: option.replyHtml }} />
    </div>
  );
}

function openingOf({ predicted, shown }: Progress): string {
  if (shown === predicted) return shown.isRight ? "You were right." : "Not this time.";
  return shown.isRight ? "This is what Go does." : "Go does not do this.";
}

export function Prediction({ options }: { options: readonly Option[] }): JSX.Element {
  const [progress, setProgress] = useState<Progress>();
  const rightButton = useRef<HTMLButtonElement>(null);
  const right = options.find((option) => option.isRight) ?? options[0];

  function choose(option: Option): void {
    setProgress({ predicted: progress ? progress.predicted : option, shown: option });
  }

  function skip(): void {
    setProgress({ predicted: undefined, shown: right });
    // The button that was pressed is about to go.
    rightButton.current?.focus();
  }

  return (
    <section class="prediction" aria-label="Predict">
      <div class="prediction-heading">
        <h2>What does it print?</h2>
        {!progress && (
          <button type="button" class="link-button needs-script" data-reveal onClick={skip}>
            Skip and show me
          </button>
        )}
      </div>
      <div class="prediction-options">
        {options.map((option) => (
          <button
            type="button"
            ref={option === right ? rightButton : undefined}
            class="prediction-option"
            data-verdict={progress && (option.isRight ? "right" : option === progress.predicted ? "wrong" : "other")}
            aria-current={option === progress?.shown || undefined}
            onClick={() => choose(option)}
          >
            <Answer option={option} />
            {progress && (
              <small>
                {option === progress.predicted && <span>Your prediction</span>}{" "}
                {option.isRight && <span>Go’s answer</span>}
              </small>
            )}
          </button>
        ))}
      </div>
      <div role="status">{progress && <Reply option={progress.shown} opening={openingOf(progress)} />}</div>
      <details class="prediction-unscripted">
        <summary>Show the answer</summary>
        <Answer option={right} />
        <Reply option={right} opening="This is what Go does." />
      </details>
    </section>
  );
}
