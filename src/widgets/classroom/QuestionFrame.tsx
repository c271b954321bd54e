import type { ComponentChildren, JSX } from "preact";
import type { Kind } from "../../learning/exercises/exercise.ts";
import { KIND_NAMES } from "../exercises/kind-names.ts";
import "./classroom.css";
import "./QuestionFrame.css";

interface Props {
  readonly number: number;
  readonly id: string;
  readonly kind?: Kind;
  readonly status: string;
  readonly children: ComponentChildren;
}

export function goToQuestion(number: number): void {
  const heading = document.getElementById(`question-${number}`);
  heading?.focus({ preventScroll: true });
  heading?.closest("section")?.scrollIntoView();
}

export function QuestionFrame({ number, id, kind, status, children }: Props): JSX.Element {
  return (
    <section class="class-card class-question" data-exercise={id}>
      <div class="class-row">
        <h2 id={`question-${number}`} tabIndex={-1}>
          Question {number}
          {kind && (
            <>
              {" "}
              · <span>{KIND_NAMES[kind]}</span>
            </>
          )}
        </h2>
        <span class="class-question-status" data-status={status}>
          {status}
        </span>
      </div>
      {children}
    </section>
  );
}
