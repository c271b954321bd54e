import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import { writeAssignmentLink } from "../../../learning/classroom/assignment.ts";
import { listStudents, type Pile } from "../../../learning/classroom/class-list.ts";
import type { Edition, Library } from "../../../learning/classroom/editions.ts";
import { openGradebook, resultOf, type Rulings } from "../../../learning/classroom/gradebook.ts";
import { gradebookCsv } from "../../../learning/classroom/gradebook-csv.ts";
import type { Received } from "../../../learning/classroom/hand-in-files.ts";
import { distinctTasks } from "../../../learning/classroom/marks.ts";
import type { Enrolled } from "../../../learning/classroom/roster.ts";
import { type Dialect, dialectFor } from "../../../learning/classroom/spreadsheet.ts";
import { sitePath } from "../../../site-path.ts";
import { counted } from "../../counted.ts";
import { fileName, saveFile } from "../../sharing/save-file.ts";
import { keepEditions } from "../kept-editions.ts";
import { Notice } from "../Notice.tsx";
import { useLibrary } from "../use-library.ts";
import { ChangedExercises } from "./ChangedExercises.tsx";
import { MarksTable } from "./MarksTable.tsx";
import { QuestionReports } from "./QuestionReports.tsx";
import { StudentWork } from "./StudentWork.tsx";
import { useGrades } from "./use-grades.ts";
import "./Results.css";

interface Props {
  readonly pile: Pile;
  readonly roster: readonly Enrolled[] | undefined;
}

const DIALECTS: Readonly<Record<Dialect, string>> = {
  commas: "for Excel, with commas",
  semicolons: "for Excel, with semicolons",
  plain: "for importing into an LMS",
};

function Graded({ pile: { assignment, received }, roster, library }: Props & { library: Library }): JSX.Element {
  const [rulings, setRulings] = useState<Rulings>({ policies: new Map(), preferred: new Set() });
  const [added, setAdded] = useState<readonly Edition[]>([]);
  const [dialect, setDialect] = useState(() => dialectFor(navigator.language));
  const [openKey, setOpenKey] = useState<string>();
  const students = useMemo(() => listStudents(received, roster), [received, roster]);
  const gradebook = useMemo(
    () => openGradebook(assignment, students, { ...library, kept: [...added, ...library.kept] }, rulings),
    [students, added, rulings],
  );
  const { columns, rows } = gradebook;
  const tasks = useMemo(() => distinctTasks(rows.flatMap(({ plans }) => plans)), [rows]);
  const { grades, retry } = useGrades(tasks);
  const results = useMemo(() => rows.map((row) => resultOf(row, columns, grades)), [rows, grades]);

  const done = tasks.filter(({ key }) => grades.has(key)).length;
  const isGrading = done < tasks.length;
  const failure = tasks.map(({ key }) => grades.get(key)).find((grade) => grade?.kind === "failed");
  const handedIn = rows.filter((row) => row.counted);
  const openAt = handedIn.findIndex(({ student }) => student.key === openKey);

  function addEditions(editions: readonly Edition[]): void {
    keepEditions(editions);
    setAdded([...added, ...editions]);
  }

  function prefer(chosen: Received): void {
    const others = [...rulings.preferred].filter((each) => !handedIn[openAt].student.received.includes(each));
    setRulings({ ...rulings, preferred: new Set([...others, chosen]) });
  }

  function exportCsv(): void {
    if (isGrading) return;
    const csv = gradebookCsv(gradebook, grades, dialect);
    saveFile(fileName(`${assignment.title} grades`, "csv"), csv, "text/csv;charset=utf-8");
  }

  return (
    <>
      <div class="class-row results-heading">
        <div>
          <h2>{assignment.title}</h2>
          <span role="status">
            {counted(handedIn.length, "student")} handed in{roster && `, ${rows.length - handedIn.length} missing`}.{" "}
            {isGrading ? "Grading…" : "Grading is finished."}
          </span>{" "}
          <a href={sitePath("/assignment/") + writeAssignmentLink(assignment)} target="_blank">
            The students’ link
          </a>
        </div>
        <button type="button" class="button primary" aria-disabled={isGrading} onClick={exportCsv}>
          Export CSV
        </button>
        <label class="class-field">
          <span class="visually-hidden">Kind of CSV</span>
          <select value={dialect} onChange={({ currentTarget }) => setDialect(currentTarget.value as Dialect)}>
            {Object.entries(DIALECTS).map(([value, words]) => (
              <option value={value}>{words}</option>
            ))}
          </select>
        </label>
      </div>
      {isGrading && (
        <label class="results-progress class-quiet">
          <progress max={tasks.length} value={done} />
          {done} of {tasks.length} different answers graded. Code that never ends is stopped after 10 seconds.
        </label>
      )}
      {failure && <Notice onRetry={retry}>Some answers are not graded. {failure.message}</Notice>}
      <ChangedExercises
        gradebook={gradebook}
        onPolicy={(id, policy) => setRulings({ ...rulings, policies: new Map(rulings.policies).set(id, policy) })}
        onEditions={addEditions}
      />
      <MarksTable gradebook={gradebook} results={results} onOpen={setOpenKey} />
      {!isGrading && <QuestionReports gradebook={gradebook} grades={grades} onOpen={setOpenKey} />}
      {openAt >= 0 && (
        <StudentWork
          row={handedIn[openAt]}
          columns={columns}
          grades={grades}
          onPrefer={prefer}
          onStep={(step) => setOpenKey(handedIn.at((openAt + step) % handedIn.length)?.student.key)}
          onClose={() => setOpenKey(undefined)}
        />
      )}
    </>
  );
}

export function Results(props: Props): JSX.Element {
  const { library, problem, retry } = useLibrary(props.pile.assignment);
  if (problem) return <Notice onRetry={retry}>{problem}</Notice>;
  return library ? <Graded {...props} library={library} /> : <p>Loading the exercises…</p>;
}
