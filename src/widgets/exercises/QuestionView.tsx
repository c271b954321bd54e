import type { JSX } from "preact";
import type { AnswerProps } from "./answer-props.ts";
import { BitsAnswer } from "./BitsAnswer.tsx";
import { CodeAnswer } from "./CodeAnswer.tsx";
import { GoCode } from "./GoCode.tsx";
import { NumberLineAnswer } from "./NumberLineAnswer.tsx";
import { OptionsAnswer } from "./OptionsAnswer.tsx";
import { PickLineAnswer } from "./PickLineAnswer.tsx";
import { PredictAnswer } from "./PredictAnswer.tsx";
import { Prose } from "./Prose.tsx";
import "./QuestionView.css";

function answerInput({ question, ...props }: AnswerProps): JSX.Element {
  switch (question.kind) {
    case "predict":
      return <PredictAnswer {...props} question={question} />;
    case "compiles":
    case "choice":
      return <OptionsAnswer {...props} question={question} />;
    case "bits":
      return <BitsAnswer {...props} question={question} />;
    case "number-line":
      return <NumberLineAnswer {...props} question={question} />;
    case "pick-line":
      return <PickLineAnswer {...props} question={question} />;
    case "code":
      return <CodeAnswer {...props} question={question} />;
  }
}

/** A question of any kind and the input for its answer. It neither grades nor saves. */
export function QuestionView(props: AnswerProps): JSX.Element {
  const { question } = props;
  const code = "code" in question && question.kind !== "pick-line" && question.code;
  return (
    <div class="question" data-kind={question.kind} key={`${question.id} ${question.seed}`}>
      <div>
        <Prose text={question.prompt} />
        {question.isAboutTarget && <Prose text={`The machine is \`${question.target}\`.`} />}
      </div>
      {code && <GoCode source={code} />}
      {answerInput(props)}
    </div>
  );
}
