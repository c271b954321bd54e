import type { ComponentChildren, JSX } from "preact";
import { type AnswerProps, OWN_ANSWER, markOf } from "./answer-props.ts";
import "./Choice.css";

interface Props extends AnswerProps {
  readonly group: string;
  readonly value: string;
  readonly children: ComponentChildren;
}

/** A radio button that can say in words whether it is the given answer, the right one or both. */
export function Choice({ group, value, children, ...props }: Props): JSX.Element {
  const { question, answer, onAnswer, isReadOnly, verdict, showsKey, answerLabel = OWN_ANSWER } = props;
  const isChosen = value === answer;
  const isKey = showsKey && value === question.key;
  const mark = isKey ? "right" : isChosen ? markOf(verdict) : undefined;
  const words = [isChosen && (verdict || showsKey) && answerLabel, mark === "right" && "Right answer"].filter(Boolean);
  return (
    <label class="answer-choice" data-mark={mark}>
      <input
        type="radio"
        name={group}
        value={value}
        checked={isChosen}
        disabled={isReadOnly}
        autocomplete="off"
        onChange={() => onAnswer?.(value)}
      />
      {children}
      {words.length > 0 && (
        <small class="with-mark">
          <span>{words.join(" · ")}</span>
        </small>
      )}
    </label>
  );
}
