import { useState } from "preact/hooks";
import { type Assignment, readAssignmentLink, writeAssignmentLink } from "../../learning/classroom/assignment.ts";
import { replaceFragment, useFragment } from "../sharing/fragment.ts";

interface Linked {
  /** False until the address has been read. */
  readonly isRead: boolean;
  readonly assignment?: Assignment;
  readonly problem?: string;
}

export function useAssignmentLink(): Linked {
  const [linked, setLinked] = useState<Linked>({ isRead: false });
  useFragment((fragment) => {
    const link = readAssignmentLink(fragment);
    if (link.kind === "state") setLinked({ isRead: true, assignment: link.state });
    else if (link.kind === "unreadable") setLinked({ isRead: true, problem: link.message });
    // The link that skips to the content must not close the assignment.
    else if (linked.assignment) replaceFragment(writeAssignmentLink(linked.assignment));
    else setLinked({ isRead: true });
  });
  return linked;
}
