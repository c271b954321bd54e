import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { withExaminer } from "../../../engine/examiner.ts";
import { gradeAnswer } from "../../../learning/classroom/grading.ts";
import type { Lms } from "../../../learning/classroom/scorm/lms.ts";
import type { Packaged } from "../../../learning/classroom/scorm/package.ts";
import { Notice } from "../Notice.tsx";
import { QuestionCard } from "../student/QuestionCard.tsx";
import { Unanswered } from "../student/Unanswered.tsx";
import { useQuestions } from "../student/use-questions.ts";
import { useAttempt } from "./use-attempt.ts";
import "./Player.css";

type Stage = "answering" | "confirming" | "grading";

const NO_ROOM =
  "The course has no room to save an answer this long, so only this browser keeps it. It is still graded.";

function spawn(): Worker {
  return new Worker("worker.js");
}

export function Player({ assignment, exercises, lms }: Packaged & { readonly lms: Lms | undefined }): JSX.Element {
  const { questions, problem, retry } = useQuestions(assignment, lms?.student ?? "", exercises, spawn);
  const { texts, results, isSaved, leftOut, answer, submit, save } = useAttempt(assignment, lms);
  const [stage, setStage] = useState<Stage>("answering");
  const [failure, setFailure] = useState<string>();
  const isReady = questions.length === exercises.length;
  const isOpen = !results && !lms?.isReview;

  async function gradeAll(): Promise<void> {
    setStage("grading");
    setFailure(undefined);
    try {
      const graded: boolean[] = [];
      await withExaminer(async (examiner) => {
        for (const [index, question] of questions.entries()) {
          const text = texts[index];
          const grade = question && text?.trim() ? await gradeAnswer(examiner, question, text) : undefined;
          graded.push(grade?.verdict.isRight ?? false);
        }
      }, spawn);
      submit(graded);
    } catch (error) {
      setFailure((error as Error).message);
    }
    setStage("answering");
  }

  const score = results && `You scored ${results.filter(Boolean).length} of ${results.length}.`;
  const actions: Record<Stage, [string, () => void]> = {
    answering: ["Submit", () => setStage("confirming")],
    confirming: ["Yes, submit for good", gradeAll],
    grading: ["Grading…", () => undefined],
  };
  return (
    <div class="class-stack scorm-player">
      <h1>{assignment.title}</h1>
      {!lms && <Notice>No learning management system answered, so nothing here is saved or reported.</Notice>}
      <p class="class-quiet">{score ?? (lms && "Your answers are saved as you go, so you can leave and come back.")}</p>
      {questions.map(
        (question, index) =>
          question && (
            <QuestionCard
              number={index + 1}
              question={question}
              answer={texts[index] ?? undefined}
              onAnswer={isOpen && stage !== "grading" ? (text) => answer(index, text) : undefined}
              hasHints={assignment.hasHints}
              isRight={results?.[index]}
              note={leftOut.includes(index) ? NO_ROOM : undefined}
              spawn={spawn}
            />
          ),
      )}
      {problem && <Notice onRetry={retry}>{problem}</Notice>}
      <section class="class-card">
        <h2>{results ? "Submitted" : "Submit"}</h2>
        {isOpen && <Unanswered texts={texts} />}
        <p role="status">
          {!isReady && !problem && "Preparing your questions…"}
          {stage === "confirming" && "After you submit, you cannot change your answers."}
          {score && `${score}${lms && isSaved ? " The course has your score." : ""}`}
        </p>
        {failure && <Notice>{failure}</Notice>}
        {isOpen && isReady && (
          <div class="class-row">
            <button
              type="button"
              class="button primary"
              aria-disabled={stage === "grading"}
              onClick={actions[stage][1]}
            >
              {actions[stage][0]}
            </button>
            {stage === "confirming" && (
              <button type="button" class="button" onClick={() => setStage("answering")}>
                Not yet
              </button>
            )}
          </div>
        )}
      </section>
      {!isSaved && <Notice onRetry={save}>The course could not save your work. Check your connection.</Notice>}
    </div>
  );
}
