import type { JSX } from "preact";
import { useEffect, useLayoutEffect, useRef, useState } from "preact/hooks";
import type { CodeVerdict, Question } from "../../learning/exercises/question.ts";
import type { Attempt } from "../../learning/progress/attempt.ts";
import { Feedback } from "./Feedback.tsx";
import { Hint, Solution } from "./Solution.tsx";
import { StepperToggle } from "./StepperToggle.tsx";
import type { Checked } from "./use-checking.ts";

interface Props {
  readonly question: Question;
  readonly attempt: Attempt;
  readonly checked: Checked | undefined;
  /** The answer has changed since it was checked. */
  readonly isOutdated: boolean;
  readonly showsSolution: boolean;
  /** False while this only shows again what the reader had before, which is not news. */
  readonly announces: boolean;
}

/** The reply to a wrong answer is worth having in view while mending it, but not beside another option. */
const MENDED: readonly Question["kind"][] = ["predict", "bits", "code"];
const UNFORESEEN = "Try again, or take a hint.";

/** All that an exercise says back: feedback, hints, the solution and the stepper. */
export function Replies({ question, attempt, checked, isOutdated, showsSolution, announces }: Props): JSX.Element {
  const reply = useRef<HTMLDivElement>(null);
  // Screen readers announce only what arrives in a region that was already there.
  const [isReady, setReady] = useState(false);
  useEffect(() => setReady(true), []);
  useLayoutEffect(() => {
    if (announces) reply.current?.scrollIntoView({ block: "nearest" });
  }, [checked, isReady]);

  const isShown = isReady && (!isOutdated || (!checked?.verdict.isRight && MENDED.includes(question.kind)));
  const verdict = isShown ? checked?.verdict : undefined;
  const failure = (verdict as CodeVerdict | undefined)?.failure;
  const isBare = verdict && !verdict.isRight && !verdict.say && !failure;
  const live = announces ? "polite" : "off";
  return (
    <>
      <div aria-live={live}>
        {verdict && (
          <div class={isOutdated ? "exercise-reply outdated" : "exercise-reply"} key={checked} ref={reply}>
            <Feedback verdict={isBare ? { ...verdict, say: UNFORESEEN } : verdict} />
          </div>
        )}
      </div>
      {failure && <StepperToggle label="Step through this case" source={failure.program} target={failure.target} />}
      <div aria-live={live}>
        {isReady && question.hints.slice(0, attempt.hintsShown).map((_, at) => <Hint question={question} index={at} />)}
        {isReady && showsSolution && <Solution question={question} />}
      </div>
      {attempt.firstTry && "code" in question && question.code && (
        <StepperToggle label="Step through the code" source={question.code} target={question.target} />
      )}
    </>
  );
}
