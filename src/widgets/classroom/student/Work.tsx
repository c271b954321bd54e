import type { JSX } from "preact";
import { useLayoutEffect, useMemo, useRef } from "preact/hooks";
import type { Assignment } from "../../../learning/classroom/assignment.ts";
import { currentEdition, findEdition, type Library } from "../../../learning/classroom/editions.ts";
import type { StorageFault } from "../../../learning/progress/shelf.ts";
import { counted } from "../../counted.ts";
import { Notice } from "../Notice.tsx";
import { QuestionFrame } from "../QuestionFrame.tsx";
import { HandInCard } from "./HandInCard.tsx";
import { QuestionCard } from "./QuestionCard.tsx";
import { useAnswers } from "./use-answers.ts";
import { useQuestions } from "./use-questions.ts";
import "./Work.css";

interface Props {
  readonly assignment: Assignment;
  readonly library: Library;
  readonly student: string;
  readonly onLeave: () => void;
}

const STORAGE_PROBLEMS: Readonly<Record<StorageFault, string>> = {
  blocked: "This browser blocks storage, so your answers last only until you leave. Save the file before you go.",
  full: "This browser’s storage is full, so your latest answers are not saved. Save the file before you go.",
};
const EDITED =
  "This question was edited after you answered it. Your earlier answer is handed in unless you give another.";

export function Work({ assignment, library, student, onLeave }: Props): JSX.Element {
  const { answers, problem, answer, forget } = useAnswers(assignment, student);
  const found = useMemo(() => answers.filter((each) => each?.text.trim()).length, []);
  const editions = useMemo(
    () =>
      assignment.items.map(
        (item, index) =>
          findEdition(library, { ...item, ...answers[index] }) ??
          findEdition(library, item) ??
          currentEdition(library, item.id),
      ),
    [],
  );
  const exercises = editions.map((edition) => edition?.exercise);
  const asked = useQuestions(assignment, student, exercises);
  const greeting = useRef<HTMLParagraphElement>(null);
  useLayoutEffect(() => greeting.current?.focus(), []);

  function leave(): void {
    if (!problem || !answers.some(Boolean) || confirm("Your answers are not saved here. Leave anyway?")) onLeave();
  }

  function remove(): void {
    if (!confirm("Remove your answers from this computer? Only a saved file or code can bring them back.")) return;
    forget();
    onLeave();
  }

  return (
    <>
      <div class="class-row work-student">
        <p ref={greeting} tabIndex={-1}>
          Working as <strong>{student}</strong>.{" "}
          {found > 0 ? `Found ${counted(found, "earlier answer")}.` : "This browser had no earlier answers of yours."}
        </p>
        <button type="button" class="button" onClick={leave}>
          Not you? Switch
        </button>
      </div>
      {problem && (
        <div class="work-warning">
          <Notice>{STORAGE_PROBLEMS[problem]}</Notice>
        </div>
      )}
      {asked.questions.map((question, index) => {
        const [edition, given] = [editions[index]?.edition, answers[index]];
        if (!question || !edition) {
          return (
            <QuestionFrame number={index + 1} id={assignment.items[index].id} status="Withdrawn">
              <p>This exercise is no longer on the site. Skip it: your teacher’s gradebook says that it is gone.</p>
            </QuestionFrame>
          );
        }
        return (
          <QuestionCard
            number={index + 1}
            question={question}
            answer={given?.edition === edition ? given.text : undefined}
            onAnswer={(text) => answer(index, { text, edition })}
            hasHints={assignment.hasHints}
            note={given && given.edition !== edition ? EDITED : undefined}
          />
        );
      })}
      {asked.problem && <Notice onRetry={asked.retry}>{asked.problem}</Notice>}
      <p role="status">{!asked.problem && asked.questions.length < editions.length && "Preparing your questions…"}</p>
      <HandInCard assignment={assignment} student={student} answers={answers} isUnsaved={problem !== undefined} />
      <div class="class-row">
        <span class="class-quiet">On a shared computer?</span>
        <button type="button" class="button" onClick={leave}>
          Sign out
        </button>
        <button type="button" class="button" onClick={remove}>
          Sign out and remove my answers
        </button>
      </div>
    </>
  );
}
