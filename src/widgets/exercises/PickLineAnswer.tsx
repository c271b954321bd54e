import type { JSX } from "preact";
import { useId } from "preact/hooks";
import type { PickLineQuestion } from "../../learning/exercises/question.ts";
import type { AnswerProps } from "./answer-props.ts";
import { Choice } from "./Choice.tsx";
import { ColouredGo } from "./GoCode.tsx";
import { Output } from "./Output.tsx";
import "./PickLineAnswer.css";

/** Nothing can go wrong on a line that is blank, a comment or only closes something. */
const IDLE_LINE = /^[\s)}]*(\/\/.*)?$/;

export function PickLineAnswer(props: AnswerProps<PickLineQuestion>): JSX.Element {
  const { id, code, output } = props.question;
  const group = id + useId();
  const lines = code.trimEnd().split("\n");
  return (
    <>
      <div class="pick-line" role="radiogroup" aria-label="Lines of the code">
        {lines.map((line, index) => {
          const content = [<span class="pick-line-number">{index + 1} </span>, <ColouredGo source={line} />];
          return IDLE_LINE.test(line) ? (
            <div>{content}</div>
          ) : (
            <Choice {...props} group={group} value={String(index + 1)}>
              {content}
            </Choice>
          );
        })}
      </div>
      {output && <Output label="It prints" text={output} />}
    </>
  );
}
