import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { Spawn } from "../../../engine/examiner.ts";
import type { Question } from "../../../learning/exercises/question.ts";
import { Feedback } from "../../exercises/Feedback.tsx";
import { QuestionView } from "../../exercises/QuestionView.tsx";
import { Hint } from "../../exercises/Solution.tsx";
import { QuestionFrame } from "../QuestionFrame.tsx";
import { useTrial } from "./use-trial.ts";

interface Props {
  readonly number: number;
  readonly question: Question;
  readonly answer: string | undefined;
  /** Absent once the answer can no longer be changed. */
  readonly onAnswer?: (answer: string) => void;
  readonly hasHints: boolean;
  /** Once it is graded. */
  readonly isRight?: boolean;
  readonly note?: string;
  readonly spawn?: Spawn;
}

/** It never says whether an answer is right before the work is graded. */
export function QuestionCard(props: Props): JSX.Element {
  const { number, question, answer, onAnswer, hasHints, isRight, note } = props;
  const [hintCount, setHintCount] = useState(0);
  const trial = useTrial(props.spawn);
  const code = question.kind === "code" ? (answer ?? question.starter) : undefined;
  const verdict = trial.code === code ? trial.verdict : undefined;
  const run = question.kind === "code" ? () => trial.run(question, answer ?? question.starter) : undefined;
  const hintsLeft = question.hints.length - hintCount;
  const progress = answer?.trim() ? "Answered" : "Not answered";
  return (
    <QuestionFrame
      number={number}
      id={question.id}
      kind={question.kind}
      status={isRight === undefined ? progress : isRight ? "Right" : "Wrong"}
    >
      {note && <p class="class-notice">{note}</p>}
      <QuestionView
        question={question}
        answer={answer}
        onAnswer={onAnswer}
        onSubmit={run}
        isReadOnly={!onAnswer}
        verdict={verdict}
      />
      <div role="status">
        {trial.problem}
        {verdict?.isRight
          ? "The examples pass. Grading also tries the further inputs."
          : verdict && <Feedback verdict={verdict} />}
        {question.hints.slice(0, hintCount).map((_, index) => (
          <Hint question={question} index={index} />
        ))}
      </div>
      {onAnswer && (run || hasHints) && (
        <div class="class-row">
          {run && (
            <button type="button" class="button" onClick={trial.isRunning ? trial.stop : run}>
              {trial.isRunning ? "Stop" : "Run the examples"}
            </button>
          )}
          {hasHints && (
            <button
              type="button"
              class="button"
              aria-disabled={hintsLeft === 0}
              onClick={() => setHintCount(hintCount + Math.min(1, hintsLeft))}
            >
              {hintsLeft === 0 ? "No more hints" : hintCount > 0 ? "Another hint" : "Hint"}
            </button>
          )}
        </div>
      )}
    </QuestionFrame>
  );
}
