import type { JSX } from "preact";
import type { PredictQuestion } from "../../learning/exercises/question.ts";
import { type AnswerProps, OWN_ANSWER, markOf } from "./answer-props.ts";
import { Output } from "./Output.tsx";

export function PredictAnswer(props: AnswerProps<PredictQuestion>): JSX.Element {
  const { question, answer = "", onAnswer, onSubmit, isReadOnly, verdict, showsKey, answerLabel = OWN_ANSWER } = props;
  const rows = question.key.trimEnd().split("\n").length;
  const field = {
    value: answer,
    readOnly: isReadOnly,
    autocomplete: "off",
    autocapitalize: "off",
    // In lower case, Preact would set the property, to which "off" is true.
    autoCorrect: "off",
    spellcheck: false,
    onInput: ({ currentTarget }: { currentTarget: { value: string } }) => onAnswer?.(currentTarget.value),
  } as const;
  return (
    <div class="question-pair">
      <label class="question-field" data-mark={markOf(verdict)}>
        <span class="question-label with-mark">{answerLabel}</span>
        {rows > 1 ? (
          <textarea
            {...field}
            rows={rows}
            onKeyDown={({ key, ctrlKey, metaKey }) => key === "Enter" && (ctrlKey || metaKey) && onSubmit?.()}
          />
        ) : (
          <input {...field} type="text" />
        )}
      </label>
      {showsKey && <Output label="Right answer" text={question.key} mark="right" />}
    </div>
  );
}
