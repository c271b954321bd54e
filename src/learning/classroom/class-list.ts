import { type Assignment, assignmentKey } from "./assignment.ts";
import type { Delivery, Received, Refused } from "./hand-in-files.ts";
import { type Enrolled, labelOf } from "./roster.ts";
import { matcherFor } from "./roster-match.ts";
import { studentKey } from "./student.ts";

export interface Pile {
  readonly key: string;
  readonly assignment: Assignment;
  /** With no two alike. */
  readonly received: readonly Received[];
}

export interface Student {
  readonly key: string;
  readonly label: string;
  readonly enrolled?: Enrolled;
  /** The latest first. Empty for a student who is missing. */
  readonly received: readonly Received[];
  /** Why a hand-in has no place on the roster. */
  readonly mismatch?: string;
}

const byName = new Intl.Collator(undefined, { numeric: true, sensitivity: "base" });

/** A pile for each assignment, the biggest first, and what went on none. */
export function sortDeliveries(deliveries: readonly Delivery[]): { piles: Pile[]; refused: Refused[] } {
  const piles = new Map<string, { assignment: Assignment; byWork: Map<string, Received> }>();
  const refused: Refused[] = [];
  for (const delivery of deliveries) {
    if ("reason" in delivery) {
      refused.push(delivery);
      continue;
    }
    const { assignment, student, answers, madeAt } = delivery.handIn;
    const key = assignmentKey(assignment);
    const pile = piles.get(key) ?? { assignment, byWork: new Map<string, Received>() };
    piles.set(key, pile);
    const work = JSON.stringify([studentKey(student), answers]);
    const twin = pile.byWork.get(work);
    // A student who goes back to earlier answers and hands in again means those to count.
    const [kept, spare] = twin && twin.handIn.madeAt >= madeAt ? [twin, delivery] : [delivery, twin];
    pile.byWork.set(work, kept);
    if (spare) refused.push({ source: `${spare.source} (${student})`, reason: `It is a duplicate of ${kept.source}.` });
  }
  const sorted = [...piles].map(([key, { assignment, byWork }]) => ({
    key,
    assignment,
    received: [...byWork.values()],
  }));
  return { piles: sorted.sort((one, other) => other.received.length - one.received.length), refused };
}

function compareStudents(one: Student, other: Student): number {
  return (
    Number(!one.enrolled) - Number(!other.enrolled) ||
    byName.compare(one.enrolled?.section ?? "", other.enrolled?.section ?? "") ||
    byName.compare(one.label, other.label)
  );
}

/** Everyone who is enrolled or has handed in: by section and name, and then those who are not on the roster. */
export function listStudents(received: readonly Received[], roster: readonly Enrolled[] = []): Student[] {
  const match = matcherFor(roster);
  const students = new Map<Enrolled | string, Student>(
    roster.map((enrolled) => [
      enrolled,
      { key: JSON.stringify(enrolled), label: labelOf(enrolled), enrolled, received: [] },
    ]),
  );
  for (const each of received.toSorted((one, other) => other.handIn.madeAt - one.handIn.madeAt)) {
    const label = each.handIn.student;
    const key = studentKey(label);
    const fitting = match(label);
    const place = fitting.length === 1 ? fitting[0] : key;
    const unplaced = fitting.length > 1 ? `Fits ${fitting.length} students on the roster` : "Not on the roster";
    const mismatch = roster.length > 0 ? unplaced : undefined;
    const student = students.get(place) ?? { key, label, received: [], mismatch };
    students.set(place, { ...student, received: [...student.received, each] });
  }
  return [...students.values()].sort(compareStudents);
}
