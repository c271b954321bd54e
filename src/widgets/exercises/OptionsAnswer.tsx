import type { JSX } from "preact";
import { useId } from "preact/hooks";
import type { OptionsQuestion } from "../../learning/exercises/question.ts";
import { type AnswerProps, OWN_ANSWER } from "./answer-props.ts";
import { Choice } from "./Choice.tsx";
import { Output } from "./Output.tsx";
import { Phrase } from "./Prose.tsx";

export function OptionsAnswer(props: AnswerProps<OptionsQuestion>): JSX.Element {
  const { question, verdict, showsKey, answerLabel = OWN_ANSWER } = props;
  const group = question.id + useId();
  return (
    <>
      <div class="answer-choices" role="radiogroup" aria-label={answerLabel}>
        {question.options.map(({ answer, text, isOutput }) => (
          <Choice {...props} group={group} value={answer}>
            {isOutput ? <samp>{text}</samp> : <Phrase text={text} />}
          </Choice>
        ))}
      </div>
      {question.result && (showsKey || verdict?.isRight) && <Output label="Go says" text={question.result} />}
    </>
  );
}
