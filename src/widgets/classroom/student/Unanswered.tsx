import type { JSX } from "preact";
import { goToQuestion } from "../QuestionFrame.tsx";

/** `texts` has the answer to each question. */
export function Unanswered({ texts }: { readonly texts: readonly (string | null | undefined)[] }): JSX.Element {
  const open = texts.flatMap((text, index) => (text?.trim() ? [] : index + 1));
  return (
    <>
      <p>
        <strong>
          {texts.length - open.length} of {texts.length} answered.
        </strong>
        {open.length > 0 && " Still open:"}
      </p>
      {open.length > 0 && (
        <div class="class-row">
          {open.map((number) => (
            <button
              type="button"
              class="button"
              aria-label={`Go to question ${number}`}
              onClick={() => goToQuestion(number)}
            >
              {number}
            </button>
          ))}
        </div>
      )}
    </>
  );
}
