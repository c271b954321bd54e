import type { JSX } from "preact";
import type { Question } from "../../learning/exercises/question.ts";
import { Prose } from "./Prose.tsx";
import "./Solution.css";

export function Hint({ question, index }: { readonly question: Question; readonly index: number }): JSX.Element {
  return (
    <div class="exercise-help">
      <strong>
        Hint {index + 1} of {question.hints.length}
      </strong>
      <Prose text={question.hints[index]} />
    </div>
  );
}

export function Solution({ question }: { readonly question: Question }): JSX.Element {
  return (
    <div class="exercise-help solution">
      <strong>Worked solution</strong>
      <Prose text={question.solution} />
    </div>
  );
}
