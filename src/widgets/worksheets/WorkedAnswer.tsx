import type { JSX } from "preact";
import type { Question } from "../../learning/exercises/question.ts";
import { Prose } from "../exercises/Prose.tsx";
import { BitBoxes } from "./BitBoxes.tsx";
import { Code, NumberedCode } from "./Code.tsx";
import { LetteredOption } from "./LetteredOption.tsx";
import { NumberLine } from "./NumberLine.tsx";
import "./WorkedAnswer.css";

function figureOf(question: Question): JSX.Element | undefined {
  switch (question.kind) {
    case "bits":
      return <BitBoxes layout={question.layout} bits={question.key} />;
    case "pick-line":
      return <NumberedCode source={question.code} circled={question.key} />;
    case "code":
      return <Code source={question.key} />;
    default:
      return question.code === undefined ? undefined : <Code source={question.code} />;
  }
}

function answerOf(question: Question): JSX.Element {
  switch (question.kind) {
    case "predict":
    case "bits":
    case "number-line":
      return <samp>{question.key.trimEnd()}</samp>;
    case "compiles":
    case "choice":
      return <LetteredOption question={question} answer={question.key} isCircled />;
    case "pick-line":
      return <span>Line {question.key}</span>;
    case "code":
      return <span>This code, or an equivalent</span>;
  }
}

/** What follows a question's prompt on the key. */
export function WorkedAnswer({ question }: { readonly question: Question }): JSX.Element {
  return (
    <>
      <div class="sheet-beside">
        {figureOf(question)}
        <div class="sheet-solution">
          <div class="sheet-answer">
            <b>Answer:</b> {answerOf(question)}
          </div>
          {question.kind === "compiles" && question.result && (
            <div>
              Go says <samp>{question.result}</samp>
            </div>
          )}
          <Prose text={question.solution} />
        </div>
      </div>
      {question.kind === "number-line" && <NumberLine question={question} circled={question.key} />}
    </>
  );
}
