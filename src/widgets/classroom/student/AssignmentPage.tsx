import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { type Assignment, assignmentKey } from "../../../learning/classroom/assignment.ts";
import { sitePath } from "../../../site-path.ts";
import { Notice } from "../Notice.tsx";
import { useAssignmentLink } from "../use-assignment-link.ts";
import { useLibrary } from "../use-library.ts";
import { recallStudent, rememberStudent } from "./signed-in.ts";
import { SignIn } from "./SignIn.tsx";
import { Work } from "./Work.tsx";

function Opened({ assignment }: { readonly assignment: Assignment }): JSX.Element {
  const key = assignmentKey(assignment);
  const { library, isKept, problem, retry } = useLibrary(assignment);
  const [student, setStudent] = useState(() => recallStudent(key));
  const [hasSwitched, setSwitched] = useState(false);

  function signIn(name?: string): void {
    rememberStudent(key, name);
    setStudent(name);
    setSwitched(true);
  }

  useEffect(() => {
    document.title = `${assignment.title} · Off by a Bit`;
    // The Back button can bring the page back as it was left. Without storage, it is all that a student has.
    const onShow = ({ persisted }: PageTransitionEvent): void => void (persisted && isKept && signIn());
    addEventListener("pageshow", onShow);
    return () => removeEventListener("pageshow", onShow);
  }, [isKept]);

  if (student === undefined) return <SignIn assignment={assignment} takesFocus={hasSwitched} onStart={signIn} />;
  if (problem) return <Notice onRetry={retry}>{problem}</Notice>;
  if (!library) return <p role="status">Loading the exercises…</p>;
  return <Work assignment={assignment} library={library} student={student} onLeave={() => signIn()} />;
}

export function AssignmentPage(): JSX.Element {
  const { isRead, assignment, problem } = useAssignmentLink();
  return (
    <div class="class-stack">
      <h1>{assignment?.title || "Assignment"}</h1>
      {assignment && <Opened key={assignmentKey(assignment)} assignment={assignment} />}
      {problem && (
        <Notice>{problem} Copy the whole of it into the address bar, or ask your teacher for it again.</Notice>
      )}
      {isRead && !assignment && !problem && (
        <p class="lead">
          An assignment is all in its link, so open the one that your teacher gave you. To set one yourself,{" "}
          <a href={sitePath("/teach/assign/")}>make an assignment</a>.
        </p>
      )}
    </div>
  );
}
