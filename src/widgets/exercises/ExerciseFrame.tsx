import type { ComponentChildren, JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { Question } from "../../learning/exercises/question.ts";
import { EmbedButton } from "../embed/EmbedButton.tsx";
import { KIND_NAMES } from "./kind-names.ts";

interface Props {
  readonly question: Question;
  /** What comes before the name of the kind: "Exercise 2". */
  readonly title: string;
  readonly isSolved: boolean;
  /** Each new value above 0 moves the focus to the heading, where a question that the reader asked for starts. */
  readonly arrivals: number;
  readonly children: ComponentChildren;
}

export function ExerciseFrame({
  question: { id, kind, seed },
  title,
  isSolved,
  arrivals,
  children,
}: Props): JSX.Element {
  const heading = useRef<HTMLHeadingElement>(null);
  useLayoutEffect(() => {
    if (arrivals === 0) return;
    heading.current?.focus({ preventScroll: true });
    heading.current?.scrollIntoView({ block: "nearest" });
  }, [arrivals]);
  return (
    <div class="exercise" id={id} data-exercise={id} data-pagefind-ignore role="group" aria-labelledby={`${id}:title`}>
      <header>
        <h3 class="exercise-title" id={`${id}:title`} ref={heading} tabIndex={-1}>
          {title} · {KIND_NAMES[kind]}
        </h3>
        {isSolved && (
          <span class="exercise-solved with-mark" data-mark="right">
            Solved
          </span>
        )}
      </header>
      {children}
      <EmbedButton subject={{ exercise: id, seed }} />
    </div>
  );
}
