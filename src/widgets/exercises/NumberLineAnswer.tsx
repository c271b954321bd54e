import type { JSX } from "preact";
import { useId } from "preact/hooks";
import type { NumberLineQuestion } from "../../learning/exercises/question.ts";
import { type AnswerProps, OWN_ANSWER, markOf } from "./answer-props.ts";
import { Choice } from "./Choice.tsx";
import { Output } from "./Output.tsx";
import "./NumberLineAnswer.css";

/** How many characters fit side by side on a phone and in a reading column, with each button's edges counted as 3. */
const PHONE = 36;
const COLUMN = 66;

/** The ticks are to scale and the buttons evenly spaced, so that close ticks are still easy to choose between. */
export function NumberLineAnswer(props: AnswerProps<NumberLineQuestion>): JSX.Element {
  const { question, answer, verdict, showsKey, answerLabel = OWN_ANSWER } = props;
  const { ticks, marker } = question;
  const group = question.id + useId();
  const width = ticks.length * (3 + Math.max(...ticks.map(({ label }) => label.length)));
  const centreOf = (index: number): number => (index + 0.5) / ticks.length;
  const along = (position: number): number => centreOf(position * (ticks.length - 1));
  return (
    <>
      <div
        class="landing-line"
        data-upright={width > COLUMN ? "always" : width > PHONE ? "on phones" : "never"}
        style={{ "--at": Math.max(0, Math.min(along(marker?.position ?? 0), 1)) }}
      >
        {marker && (
          <span class="landing-start">
            starts at <samp>{marker.label}</samp>
          </span>
        )}
        <div class="landing-axis">
          <svg viewBox="0 0 1 1" preserveAspectRatio="none" aria-hidden="true">
            <path d="M0 .25H1" />
            {ticks.map(({ label, position }, index) => (
              <path class={label === answer ? "chosen" : ""} d={`M${along(position)} .08V.42L${centreOf(index)} 1`} />
            ))}
          </svg>
          {marker && <span class="landing-dot" />}
        </div>
        <div class="landing-ticks" role="radiogroup" aria-label={answerLabel}>
          {ticks.map(({ label }) => (
            <Choice {...props} group={group} value={label}>
              <samp>{label}</samp>
            </Choice>
          ))}
        </div>
      </div>
      {showsKey && (
        <div class="question-pair">
          {answer && <Output label={answerLabel} text={answer} mark={markOf(verdict)} />}
          <Output label="Right answer" text={question.key} mark="right" />
        </div>
      )}
    </>
  );
}
