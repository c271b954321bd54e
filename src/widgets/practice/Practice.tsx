import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import type { Candidate } from "../../learning/practice/schedule.ts";
import { EVERYTHING, type Selection, selectionSlot } from "../../learning/practice/sitting.ts";
import { ExerciseCard } from "../exercises/ExerciseCard.tsx";
import { ExerciseFrame } from "../exercises/ExerciseFrame.tsx";
import { browserShelf, FAULTS } from "../progress/browser-shelf.ts";
import { replaceFragment, useFragment } from "../sharing/fragment.ts";
import { ChapterPicker } from "./ChapterPicker.tsx";
import { usePractice } from "./use-practice.ts";
import "./Practice.css";

export interface PracticeChapter {
  readonly folder: string;
  readonly title: string;
  readonly lessons: readonly {
    readonly slug: string;
    readonly title: string;
    readonly href: string;
    readonly exercises: readonly Omit<Candidate, "slug">[];
  }[];
}

type Offered = Candidate & { readonly title: string; readonly href: string };

function poolOf(chapters: readonly PracticeChapter[], { leftOut, includesCode }: Selection): Offered[] {
  return chapters
    .flatMap(({ folder, lessons }) => (leftOut.includes(folder) ? [] : lessons))
    .flatMap(({ exercises, ...lesson }) => exercises.map((exercise) => ({ ...exercise, ...lesson })))
    .filter(({ kind }) => includesCode || kind !== "code");
}

/** `prepared` is a list of PracticeChapter as JSON, which is smaller than Astro's own encoding. */
export function Practice({ prepared }: { readonly prepared: string }): JSX.Element {
  const chapters = useMemo(() => JSON.parse(prepared) as PracticeChapter[], [prepared]);
  const [selection, setSelection] = useState<Selection>();
  const pool = useMemo(() => selection && poolOf(chapters, selection), [selection]);
  const { shown, sitting, isMaking, problem, arrivals, ...practice } = usePractice(pool);

  // A lesson links here with its chapter as the fragment.
  useFragment((fragment) => {
    const saved = browserShelf.read(selectionSlot) ?? EVERYTHING;
    const others = chapters.map(({ folder }) => folder).filter((folder) => `#${folder}` !== fragment);
    setSelection((old) => (others.length < chapters.length ? { ...saved, leftOut: others } : (old ?? saved)));
  });

  function select(chosen: Selection): void {
    browserShelf.write(selectionSlot, chosen);
    replaceFragment("");
    setSelection(chosen);
  }

  const attempt = sitting.current?.attempt;
  const isEmpty = pool?.length === 0;
  const fault = shown && browserShelf.fault();
  return (
    <div class="practice needs-script">
      <ChapterPicker chapters={chapters} selection={selection ?? EVERYTHING} onSelect={select} />
      <section aria-labelledby="practice-question">
        <h2 id="practice-question" class="visually-hidden">
          Questions
        </h2>
        {shown && attempt && !isEmpty && (
          <ExerciseFrame
            question={shown.question}
            title={`Question ${sitting.number}`}
            isSolved={false}
            arrivals={arrivals}
          >
            <ExerciseCard
              key={`${shown.question.id} ${shown.question.seed}`}
              question={shown.question}
              attempt={attempt}
              onAttempt={practice.setAttempt}
              onResult={practice.addResult}
              buttons={
                <button
                  type="button"
                  class={`button exercise-onward${attempt.firstTry === "right" ? " primary" : ""}`}
                  aria-disabled={isMaking}
                  onClick={practice.next}
                >
                  {attempt.firstTry ? "Next question" : "Skip"}
                </button>
              }
            />
            <p class="practice-source">
              <span>
                {shown.wasMissed && "You missed this one before. "}
                From the lesson <a href={shown.exercise.href}>{shown.exercise.title}</a>
              </span>
              {sitting.tried > 0 && (
                <span>
                  {sitting.rightFirstTime} of {sitting.tried} right first time
                </span>
              )}
            </p>
          </ExerciseFrame>
        )}
        <div aria-live="polite">
          {isEmpty && <p class="exercise-note">Choose at least one chapter.</p>}
          {!shown && !isEmpty && !problem && <p class="exercise-note">Making a question…</p>}
          {problem && (
            <p class="exercise-note">
              {problem}
              <button type="button" class="link-button" onClick={practice.retry}>
                Try again
              </button>
            </p>
          )}
          {fault && <p class="exercise-note">{FAULTS[fault]}</p>}
        </div>
      </section>
    </div>
  );
}
