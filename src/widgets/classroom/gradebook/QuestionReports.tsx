import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import type { Column, Gradebook, Row } from "../../../learning/classroom/gradebook.ts";
import { type Grades, type Mark, markOf } from "../../../learning/classroom/marks.ts";
import { commonMistakes, type Mistake } from "../../../learning/classroom/mistakes.ts";
import { counted } from "../../counted.ts";
import { GoCode } from "../../exercises/GoCode.tsx";
import { KIND_NAMES } from "../../exercises/kind-names.ts";
import { Phrase } from "../../exercises/Prose.tsx";
import "./QuestionReports.css";

interface Props {
  readonly gradebook: Gradebook;
  readonly grades: Grades;
  readonly onOpen: (studentKey: string) => void;
}

interface ReportProps extends Omit<Props, "gradebook"> {
  readonly column: Column;
  readonly rows: readonly Row[];
  /** At least one. */
  readonly mistakes: readonly Mistake[];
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

function Report({ column, rows, mistakes, grades, onOpen }: ReportProps): JSX.Element {
  const index = column.number - 1;
  const plans = rows.flatMap((row) => row.plans.at(index) ?? []);
  const count = (mark: Mark): number => plans.filter((plan) => markOf(plan, grades) === mark).length;
  const [{ question }] = mistakes;
  return (
    <section class="class-card question-report">
      <h3>
        Q{column.number} · {KIND_NAMES[question.kind]}
      </h3>
      <p class="class-quiet">
        {count("right")} right, {count("wrong")} wrong, {count("blank")} not answered.
        {question.isGenerated && " Each student had their own numbers."}
      </p>
      <p>
        <Phrase text={question.prompt} />
      </p>
      {"code" in question && question.code && <GoCode source={question.code} />}
      <ul>
        {mistakes.slice(0, MOST_MISTAKES).map((mistake) => (
          <MistakeItem mistake={mistake} onOpen={onOpen} />
        ))}
      </ul>
    </section>
  );
}

export function QuestionReports({ gradebook: { columns, rows }, ...props }: Props): JSX.Element {
  const reports = useMemo(
    () =>
      columns
        .map((column) => ({ column, mistakes: commonMistakes(rows, column.number - 1, props.grades) }))
        .filter(({ mistakes }) => mistakes.length > 0),
    [rows, props.grades],
  );
  return (
    <>
      <h2>The commonest wrong answers</h2>
      <div class="question-reports">
        {reports.length === 0 && "No answer was wrong."}
        {reports.map((report) => (
          <Report key={report.column.id} {...props} {...report} rows={rows} />
        ))}
      </div>
    </>
  );
}
