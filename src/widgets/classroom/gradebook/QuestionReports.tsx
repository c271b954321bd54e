import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import type { Column, Gradebook, Row } from "../../../learning/classroom/gradebook.ts";
import { gradeOf, type Grades, markOf } from "../../../learning/classroom/marks.ts";
import { commonMistakes, type Mistake } from "../../../learning/classroom/mistakes.ts";
import { GoCode } from "../../exercises/GoCode.tsx";
import { KIND_NAMES } from "../../exercises/kind-names.ts";
import { Phrase } from "../../exercises/Prose.tsx";
import { counted } from "../wording.ts";
import "./QuestionReports.css";

interface Props {
  readonly gradebook: Gradebook;
  readonly grades: Grades;
  readonly onOpen: (studentKey: string) => void;
}

const MOST_MISTAKES = 3;
const LONGEST_EXAMPLE = 160;

function MistakeItem({ mistake, onOpen }: Pick<Props, "onOpen"> & { readonly mistake: Mistake }): JSX.Element {
  const [isOpen, setOpen] = useState(false);
  const { isProse, isOneOfMany, say, rows } = mistake;
  const example =
    mistake.example.length > LONGEST_EXAMPLE ? `${mistake.example.slice(0, LONGEST_EXAMPLE)}…` : mistake.example;
  return (
    <li>
      <button type="button" class="link-button" aria-expanded={isOpen} onClick={() => setOpen(!isOpen)}>
        {counted(rows.length, "student")}
      </button>
      <div>
        {isOneOfMany && "Such as "}
        {isProse ? <Phrase text={example} /> : <samp>{example}</samp>}
        <div class="class-quiet">
          <Phrase text={say} />
        </div>
        {isOpen &&
          rows.map(({ student }) => (
            <button type="button" class="link-button" onClick={() => onOpen(student.key)}>
              {student.label}
            </button>
          ))}
      </div>
    </li>
  );
}

function Report(props: Omit<Props, "gradebook"> & { column: Column; rows: readonly Row[] }): JSX.Element {
  const { column, rows, grades, onOpen } = props;
  const index = column.number - 1;
  const mistakes = useMemo(() => commonMistakes(rows, index, grades), [rows, grades]);
  const plans = rows.flatMap((row) => row.plans.at(index) ?? []);
  const count = (mark: string): number => plans.filter((plan) => markOf(plan, grades) === mark).length;
  // The variant that the first example answers.
  const shown = [...(mistakes.at(0)?.rows ?? []), ...rows].flatMap((row) => row.plans.at(index) ?? []);
  const question = shown.map((plan) => gradeOf(plan, grades)).find((grade) => grade?.kind === "graded")?.question;
  return (
    <section class="class-card question-report">
      <h3>
        Q{column.number} · {question ? KIND_NAMES[question.kind] : column.id}
      </h3>
      <p class="class-quiet">
        {count("right")} right, {count("wrong")} wrong, {count("blank")} not answered.
        {question?.isGenerated && " The numbers below are one student’s."}
      </p>
      {question && (
        <p>
          <Phrase text={question.prompt} />
        </p>
      )}
      {question && "code" in question && question.code && <GoCode source={question.code} />}
      {mistakes.length > 0 && (
        <ul>
          {mistakes.slice(0, MOST_MISTAKES).map((mistake) => (
            <MistakeItem mistake={mistake} onOpen={onOpen} />
          ))}
        </ul>
      )}
    </section>
  );
}

export function QuestionReports({ gradebook: { columns, rows }, ...props }: Props): JSX.Element {
  return (
    <>
      <h2>The commonest wrong answers</h2>
      <div class="question-reports">
        {columns.map((column) => (
          <Report key={column.id} {...props} column={column} rows={rows} />
        ))}
      </div>
    </>
  );
}
