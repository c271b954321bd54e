import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import type { Question } from "../../learning/exercises/question.ts";
import { ExerciseCard } from "./ExerciseCard.tsx";
import { ExerciseFrame } from "./ExerciseFrame.tsx";
import { useExercise } from "./use-exercise.ts";
import { useOnDemand } from "./use-on-demand.ts";

interface Props {
  /** The first Question as JSON, which is smaller than Astro's own encoding. */
  readonly prepared: string;
  /** Of the lesson, whose exercises are fetched to make other variants. */
  readonly slug: string;
  readonly title?: string;
  /** With this off, the reader's progress is neither read nor written. */
  readonly saves?: boolean;
  /** Offers the answer before any hint or check. */
  readonly offersAnswer?: boolean;
}

export function Exercise({ prepared, slug, title = "Exercise", saves = true, offersAnswer }: Props): JSX.Element {
  const opening = useMemo(() => JSON.parse(prepared) as Question, [prepared]);
  const exercise = useExercise(opening, slug, saves);
  const { question, attempt, record, isMaking } = exercise;
  const hasVersions = question.kind === "code" && (attempt.answer !== undefined || record.earlier.length > 0);
  const versions = useOnDemand(hasVersions, () => import("./Versions.tsx")).module;
  return (
    <ExerciseFrame question={question} title={title} isSolved={record.isSolved} arrivals={exercise.arrivals}>
      <ExerciseCard
        key={question.seed}
        question={question}
        attempt={attempt}
        onAttempt={exercise.setAttempt}
        onResult={exercise.addResult}
        offersAnswer={offersAnswer}
        buttons={
          question.isGenerated && (
            <button type="button" class="button exercise-onward" aria-disabled={isMaking} onClick={exercise.another}>
              Another one
            </button>
          )
        }
      />
      {versions && question.kind === "code" && (
        <versions.Versions
          starter={question.starter}
          current={attempt.answer ?? question.starter}
          earlier={record.earlier}
          onChoose={exercise.swapAnswer}
        />
      )}
      <div aria-live="polite">
        {exercise.notes.map((note) => (
          <p class="exercise-note" key={note}>
            {note}
          </p>
        ))}
      </div>
    </ExerciseFrame>
  );
}
