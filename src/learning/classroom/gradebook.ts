import type { Assignment, Item } from "./assignment.ts";
import type { Student } from "./class-list.ts";
import { currentEdition, type Edition, findEdition, type Library } from "./editions.ts";
import type { Received } from "./hand-in-files.ts";
import { caveatOf, type Grades, type Mark, markOf, type Plan, planAnswer, type Policy } from "./marks.ts";

export interface Column extends Item {
  /** From 1. */
  readonly number: number;
  /** Since the assignment was made. */
  readonly change?: "edited" | "removed";
  /** The assigned edition, if it can be had. */
  readonly assigned?: Edition;
  readonly policy: Policy;
}

export interface Row {
  readonly student: Student;
  /** The hand-in that counts. Absent for a student who is missing. */
  readonly counted?: Received;
  /** One for each column, or none. */
  readonly plans: readonly Plan[];
}

export interface Gradebook {
  readonly assignment: Assignment;
  readonly columns: readonly Column[];
  readonly rows: readonly Row[];
}

/** What the teacher has decided. */
export interface Rulings {
  /** By exercise. */
  readonly policies: ReadonlyMap<string, Policy>;
  /** Hand-ins that count although the student made a later one. */
  readonly preferred: ReadonlySet<Received>;
}

export interface Result {
  readonly marks: readonly Mark[];
  readonly score: number;
  readonly notes: readonly string[];
}

export function openGradebook(
  assignment: Assignment,
  students: readonly Student[],
  library: Library,
  { policies, preferred }: Rulings,
): Gradebook {
  const columns = assignment.items.map((item, index): Column => {
    const current = currentEdition(library, item.id);
    const change = !current ? "removed" : current.edition === item.edition ? undefined : "edited";
    const policy = policies.get(item.id) ?? "hold";
    return { ...item, number: index + 1, change, assigned: findEdition(library, item), policy };
  });
  const rows = students.map((student): Row => {
    const counted = student.received.find((each) => preferred.has(each)) ?? student.received.at(0);
    const plans = counted ? columns.map(({ policy }, index) => planAnswer(counted.handIn, index, library, policy)) : [];
    return { student, counted, plans };
  });
  return { assignment, columns, rows };
}

export function isScored({ policy }: Column): boolean {
  return policy !== "leave-out";
}

function noteOnHandIns({ student: { received }, counted }: Row): string | undefined {
  if (received.length < 2) return undefined;
  return `${received.length} different hand-ins; ${counted === received[0] ? "the latest" : "an earlier one"} counts`;
}

export function resultOf(row: Row, columns: readonly Column[], grades: Grades): Result {
  const marks = row.plans.map((plan) => markOf(plan, grades));
  const score = marks.filter((mark, index) => mark === "right" && isScored(columns[index])).length;
  const caveats = row.plans.map((plan, index) => {
    const caveat = isScored(columns[index]) ? caveatOf(plan, grades) : undefined;
    return caveat && `Q${index + 1} ${caveat}`;
  });
  const notes = [row.student.mismatch, noteOnHandIns(row), ...caveats].filter((note) => note !== undefined);
  return { marks, score, notes };
}
