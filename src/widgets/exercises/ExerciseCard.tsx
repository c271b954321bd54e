import type { ComponentChildren, JSX } from "preact";
import { useEffect, useLayoutEffect, useRef, useState } from "preact/hooks";
import type { CodeVerdict, Question } from "../../learning/exercises/question.ts";
import type { Attempt } from "../../learning/progress/attempt.ts";
import type { Result } from "../../learning/progress/records.ts";
import { fitsQuestion } from "./fits-question.ts";
import { QuestionView } from "./QuestionView.tsx";
import { loadGrading, NOT_LOADED, useChecking } from "./use-checking.ts";
import { useOnDemand } from "./use-on-demand.ts";
import "./ExerciseCard.css";

interface Props {
  /** Give the card a new key when this changes. */
  readonly question: Question;
  readonly attempt: Attempt;
  readonly onAttempt: (attempt: Attempt) => void;
  readonly onResult: (result: Result) => void;
  /** Beside the standard buttons. */
  readonly buttons?: ComponentChildren;
  /** Offers the answer before any hint or check. */
  readonly offersAnswer?: boolean;
}

const CHOOSE = "Choose an answer first.";
const WHEN_EMPTY: Record<Question["kind"], string> = {
  predict: "Type an answer first.",
  compiles: CHOOSE,
  choice: CHOOSE,
  bits: "Set some bits first: select one to flip it.",
  "number-line": "Choose a place on the line first.",
  "pick-line": "Choose a line first.",
  code: "Write some code first.",
};

/** What an untouched input stands for, where that is worth checking. */
function untouchedAnswer(question: Question): string | undefined {
  if (question.kind === "code") return question.starter;
  return question.kind === "bits" && !question.key.includes("1") ? question.key : undefined;
}

/** A question with checking, hints, the solution and the stepper. Whoever shows it keeps the attempt. */
export function ExerciseCard(props: Props): JSX.Element {
  const { question, attempt, buttons, offersAnswer } = props;
  const { checked, isRunning, remark, check, setRemark, stop } = useChecking(question);
  const [showsKey, setShowsKey] = useState(false);
  const [hasActed, setActed] = useState(false);
  const hasReplies = hasActed || attempt.isChecked || attempt.hintsShown > 0 || attempt.firstTry !== undefined;
  const replies = useOnDemand(hasReplies, () => import("./Replies.tsx"));
  const form = useRef<HTMLFormElement>(null);
  const latest = useRef(props);
  latest.current = props;

  const isCode = question.kind === "code";
  const answer = attempt.answer ?? untouchedAnswer(question);
  const verdict = checked?.answer === answer ? checked?.verdict : undefined;
  const { hintsShown } = attempt;
  const hasHint = hintsShown < question.hints.length;

  /** `isRight` is given when this says something about what the reader knows. */
  function update(change: Partial<Attempt>, isRight?: boolean): void {
    const { attempt: before, onAttempt, onResult } = latest.current;
    const firstTry = before.firstTry ?? (isRight === undefined ? undefined : isRight ? "right" : "missed");
    onAttempt({ ...before, ...change, firstTry });
    if (isRight !== undefined) onResult({ isRight, isFirstTry: !before.firstTry });
  }

  function setAnswer(given: string): void {
    update({ answer: given, isChecked: false });
    if (remark && !isRunning) setRemark(undefined);
    if (!isCode) void loadGrading();
  }

  async function submit(): Promise<void> {
    if (isRunning) return;
    if (!fitsQuestion(question, answer)) return setRemark(WHEN_EMPTY[question.kind]);
    const graded = (await check(answer))?.verdict as CodeVerdict | undefined;
    if (!graded) return;
    // Running the starter to see it fail, or mistyping, is not a miss.
    const isTry = !isCode || (answer !== question.starter && graded.errors.length === 0);
    update({ isChecked: latest.current.attempt.answer === attempt.answer }, isTry ? graded.isRight : undefined);
  }

  function toggleKey(): void {
    if (!attempt.firstTry) update({}, false);
    setShowsKey(!showsKey);
  }

  // On a slow connection, a reader can answer before this wakes.
  useLayoutEffect(() => {
    const early = form.current?.querySelector<HTMLInputElement>(
      ".question-field :is(input, textarea), :checked",
    )?.value;
    if (early && attempt.answer === undefined) setAnswer(early);
  }, []);

  useEffect(() => {
    if (attempt.isChecked && !verdict && !isCode && fitsQuestion(question, answer)) void check(answer);
  }, [attempt.isChecked, answer]);

  // Before this wakes, a "dialog" form outside a dialog does nothing when submitted, where any other would reload the page.
  return (
    <>
      <form ref={form} method="dialog" onFocusIn={() => setActed(true)} onClick={() => setActed(true)}>
        <QuestionView
          question={question}
          answer={attempt.answer}
          onAnswer={setAnswer}
          onSubmit={() => void submit()}
          verdict={verdict}
          showsKey={showsKey}
          readsBits={Boolean(attempt.firstTry)}
        />
        <div class="exercise-buttons needs-script">
          <button
            type="submit"
            class={verdict?.isRight ? "button" : "button primary"}
            aria-disabled={isRunning}
            // A sandboxed frame may forbid forms, and then there is a click but no submit event.
            onClick={(event) => {
              event.preventDefault();
              void submit();
            }}
          >
            Check
          </button>
          {isRunning && (
            <button
              type="button"
              class="button"
              onClick={() => {
                stop();
                form.current?.querySelector<HTMLElement>("[type=submit]")?.focus();
              }}
            >
              Stop
            </button>
          )}
          <button
            type="button"
            class="button"
            aria-disabled={!hasHint}
            onClick={() => hasHint && update({ hintsShown: hintsShown + 1 })}
          >
            {hasHint ? (hintsShown > 0 ? "Next hint" : "Hint") : "No more hints"}
          </button>
          {(offersAnswer || attempt.firstTry || attempt.isChecked || showsKey || checked || !hasHint) && (
            <button type="button" class="button" data-reveal={!showsKey} onClick={toggleKey}>
              {showsKey ? "Hide" : "Show"} the {verdict?.isRight ? "solution" : "answer"}
            </button>
          )}
          {buttons}
        </div>
      </form>
      <div aria-live="polite">
        {remark && (
          <p class="exercise-note" key={remark}>
            {remark.text}
          </p>
        )}
        {replies.hasFailed && remark?.text !== NOT_LOADED && <p class="exercise-note">{NOT_LOADED}</p>}
      </div>
      {replies.module && (
        <replies.module.Replies
          question={question}
          attempt={attempt}
          checked={checked}
          isOutdated={!verdict}
          showsSolution={showsKey}
          announces={hasActed}
        />
      )}
    </>
  );
}
