import type { JSX } from "preact";
import { flipBit } from "../../core/index.ts";
import { fieldsOf } from "../../learning/exercises/bit-fields.ts";
import type { BitsQuestion } from "../../learning/exercises/question.ts";
import { BitRow } from "../bits/BitRow.tsx";
import { type AnswerProps, OWN_ANSWER, markOf } from "./answer-props.ts";
import { fitsQuestion } from "./fits-question.ts";
import { useOnDemand } from "./use-on-demand.ts";
import "./BitsAnswer.css";

export function BitsAnswer(props: AnswerProps<BitsQuestion>): JSX.Element {
  const { question, answer, onAnswer, isReadOnly, verdict, showsKey, readsBits, answerLabel = OWN_ANSWER } = props;
  const isGiven = fitsQuestion(question, answer);
  const bits = isGiven ? answer : "0".repeat(question.layout.bits);
  const fields = fieldsOf(question.layout);
  // Before the first check, a running total would let the reader find the answer without thinking.
  const reading = useOnDemand(Boolean(verdict ?? (showsKey || readsBits)), () => import("./BitsReading.tsx")).module;

  const legend = (of: string): JSX.Element =>
    reading ? (
      <reading.BitsReading bits={of} format={question.type} />
    ) : (
      <div class="bits-legend">
        {fields.map(({ tone, name, length }) => (
          <span class={tone}>
            {name}: {length === 1 ? "1 bit" : `${length} bits`}
          </span>
        ))}
      </div>
    );
  const row = (label: string, shown: string, onPaint?: (painted: string) => void): JSX.Element => (
    <fieldset disabled={!onPaint} role="none">
      <BitRow
        bits={shown}
        fields={fields}
        label={`${label}: bits of the ${question.type}`}
        onFlip={(index) => onPaint?.(flipBit(shown, index))}
        onPaint={onPaint}
        isMarked={(index) => isGiven && shown[index] !== bits[index]}
      />
    </fieldset>
  );
  return (
    <>
      {(isGiven || !isReadOnly || !showsKey) && (
        <div class="bits-answer" data-mark={markOf(verdict)}>
          <span class="question-label with-mark">{answerLabel}</span>
          {row(answerLabel, bits, isReadOnly ? undefined : (painted) => onAnswer?.(painted))}
          {legend(bits)}
        </div>
      )}
      {showsKey && (
        <div class="bits-answer" data-mark="right">
          <span class="question-label with-mark">
            Right answer{isGiven && bits !== question.key && ", with the bits that differ underlined"}
          </span>
          {row("Right answer", question.key)}
          {legend(question.key)}
        </div>
      )}
    </>
  );
}
