import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import type { CodeQuestion } from "../../learning/exercises/question.ts";
import { Editor } from "../editor/Editor.tsx";
import { type AnswerProps, OWN_ANSWER, markOf } from "./answer-props.ts";
import { Cases } from "./Cases.tsx";
import { GoCode } from "./GoCode.tsx";
import "./CodeAnswer.css";

export function CodeAnswer(props: AnswerProps<CodeQuestion>): JSX.Element {
  const { question, onAnswer, onSubmit, isReadOnly, showsKey, answerLabel = OWN_ANSWER } = props;
  const source = props.answer ?? question.starter;
  const verdict = props.verdict && "results" in props.verdict ? props.verdict : undefined;
  const [isEditing, setEditing] = useState(false);
  const annotations = useMemo(() => verdict && { current: undefined, problems: verdict.errors }, [verdict]);
  const listing = <GoCode source={source} />;
  return (
    <>
      {question.support && (
        <details class="code-support">
          <summary>Already declared for you</summary>
          <GoCode source={question.support} />
        </details>
      )}
      <div class="code-answer" data-mark={markOf(verdict)}>
        <div class="code-answer-heading">
          <span class="question-label with-mark">{answerLabel}</span>
          {isEditing && <span class="code-answer-keys">{onSubmit && "Ctrl+Enter checks"}</span>}
          {!isReadOnly && !isEditing && (
            <button type="button" class="link-button needs-script" onClick={() => setEditing(true)}>
              Edit the code
            </button>
          )}
        </div>
        {isReadOnly ? (
          listing
        ) : (
          <div class="code-answer-editor" onClick={() => setEditing(true)}>
            {isEditing ? (
              <Editor
                source={source}
                annotations={annotations}
                takesFocus
                onChange={(text) => text !== source && onAnswer?.(text)}
                onRun={() => onSubmit?.()}
              >
                {listing}
              </Editor>
            ) : (
              listing
            )}
          </div>
        )}
      </div>
      <Cases question={question} results={verdict?.results ?? []} />
      {showsKey && (
        <div data-mark="right">
          <span class="question-label with-mark">One right answer</span>
          <GoCode source={question.key} />
        </div>
      )}
    </>
  );
}
