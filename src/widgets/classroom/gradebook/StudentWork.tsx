import type { JSX } from "preact";
import { type Column, isScored, resultOf, type Row } from "../../../learning/classroom/gradebook.ts";
import { timeText } from "../../../learning/classroom/gradebook-csv.ts";
import type { Received } from "../../../learning/classroom/hand-in-files.ts";
import { caveatOf, gradeOf, type Grades, markOf, type Plan } from "../../../learning/classroom/marks.ts";
import { Feedback } from "../../exercises/Feedback.tsx";
import { Output } from "../../exercises/Output.tsx";
import { QuestionView } from "../../exercises/QuestionView.tsx";
import { Dialog } from "../Dialog.tsx";
import { QuestionFrame } from "../QuestionFrame.tsx";
import { MARK_NAMES } from "./mark-names.ts";

interface Props {
  readonly row: Row;
  readonly columns: readonly Column[];
  readonly grades: Grades;
  readonly onPrefer: (received: Received) => void;
  readonly onStep: (step: 1 | -1) => void;
  readonly onClose: () => void;
}

const THEIRS = "The student’s answer";

function describe({ source, handIn }: Received): string {
  return `${timeText(handIn.madeAt)}, as “${handIn.student}”, from ${source}`;
}

function Answered({ column, plan, grades }: { column: Column; plan: Plan; grades: Grades }): JSX.Element {
  const grade = gradeOf(plan, grades);
  const graded = grade?.kind === "graded" ? grade : undefined;
  const answer = plan.kind === "task" ? plan.task.answer : plan.kind === "held" ? plan.answer : undefined;
  const caveat = caveatOf(plan, grades);
  const kind = graded?.question.kind ?? column.assigned?.exercise.kind;
  return (
    <QuestionFrame number={column.number} id={column.id} kind={kind} status={MARK_NAMES[markOf(plan, grades)]}>
      {caveat && <p class="class-notice">This question {caveat}.</p>}
      {graded ? (
        <>
          <QuestionView
            {...graded}
            answer={answer}
            answerLabel={THEIRS}
            isReadOnly
            showsKey={!graded.verdict.isRight}
          />
          {!graded.verdict.isRight && <Feedback verdict={graded.verdict} />}
        </>
      ) : (
        answer && <Output label={THEIRS} text={answer} />
      )}
    </QuestionFrame>
  );
}

export function StudentWork({ row, columns, grades, onPrefer, onStep, onClose }: Props): JSX.Element {
  const { student, counted, plans } = row;
  const { score } = resultOf(row, columns, grades);
  const steps = (
    <>
      <button type="button" class="button" onClick={() => onStep(-1)}>
        Previous
      </button>
      <button type="button" class="button" onClick={() => onStep(1)}>
        Next
      </button>
    </>
  );
  return (
    <Dialog
      title={`${student.label}: ${score} of ${columns.filter(isScored).length}`}
      actions={steps}
      onClose={onClose}
    >
      {student.received.length > 1 ? (
        <label class="class-field">
          The hand-in that counts. Times are by the student’s clock
          <select
            value={counted && student.received.indexOf(counted)}
            onChange={({ currentTarget }) => onPrefer(student.received[Number(currentTarget.value)])}
          >
            {student.received.map((each, index) => (
              <option value={index}>{describe(each)}</option>
            ))}
          </select>
        </label>
      ) : (
        <p class="class-quiet">Made {describe(student.received[0])}.</p>
      )}
      {plans.map((plan, index) => (
        <Answered key={`${student.key} ${index}`} column={columns[index]} plan={plan} grades={grades} />
      ))}
    </Dialog>
  );
}
