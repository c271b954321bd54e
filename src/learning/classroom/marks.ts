import type { Exercise } from "../exercises/exercise.ts";
import type { CodeVerdict, Question, Verdict } from "../exercises/question.ts";
import { currentEdition, findEdition, type Library } from "./editions.ts";
import type { HandIn } from "./hand-in.ts";
import { seedFor } from "./student.ts";

/** One answer to one variant. Identical work has the same key, and is graded once. */
export interface Task {
  readonly key: string;
  /** The same for all answers to this variant. */
  readonly variant: string;
  readonly exercise: Exercise;
  readonly seed: number;
  readonly answer: string;
}

export type Grade =
  | { readonly kind: "graded"; readonly question: Question; readonly verdict: Verdict | CodeVerdict }
  /** The fault is the site's, not the student's. */
  | { readonly kind: "failed"; readonly message: string };

/** What the teacher wants done with answers to an edition that can no longer be had. */
export type Policy = "hold" | "regrade" | "leave-out";

/** Which edition grades an answer: the one assigned, another that the student saw, or one that they never saw. */
export type Basis = "assigned" | "other-edition" | "regraded";

export type Plan =
  | { readonly kind: "blank" }
  | { readonly kind: "held"; readonly answer: string; readonly reason: "edited" | "removed" }
  | { readonly kind: "task"; readonly task: Task; readonly basis: Basis };

export type Mark = "right" | "wrong" | "blank" | "ungraded" | "waiting";

export type Grades = ReadonlyMap<string, Grade>;

/** The variant comes from the assignment and the name alone. */
export function planAnswer(handIn: HandIn, index: number, library: Library, policy: Policy = "hold"): Plan {
  const item = handIn.assignment.items[index];
  const given = handIn.answers[index];
  if (!given?.text.trim()) return { kind: "blank" };
  const answer = given.text;
  const seen = findEdition(library, { id: item.id, edition: given.edition });
  const current = currentEdition(library, item.id);
  const used = seen ?? (policy === "regrade" ? current : undefined);
  if (!used) return { kind: "held", answer, reason: current ? "edited" : "removed" };
  const { exercise, edition } = used;
  // Without parameters a seed only shuffles the options, and an answer names its option wherever it stands.
  const seed = exercise.vary ? seedFor(handIn.assignment, handIn.student, item.id) : 0;
  const variant = `${item.id}@${edition}#${seed}`;
  const basis = !seen ? "regraded" : edition === item.edition ? "assigned" : "other-edition";
  return { kind: "task", basis, task: { key: `${variant}\n${answer}`, variant, exercise, seed, answer } };
}

export function gradeOf(plan: Plan, grades: Grades): Grade | undefined {
  return plan.kind === "task" ? grades.get(plan.task.key) : undefined;
}

export function markOf(plan: Plan, grades: Grades): Mark {
  if (plan.kind !== "task") return plan.kind === "blank" ? "blank" : "ungraded";
  const grade = grades.get(plan.task.key);
  if (grade?.kind !== "graded") return grade ? "ungraded" : "waiting";
  return grade.verdict.isRight ? "right" : "wrong";
}

/** What a teacher should know about how an answer was marked, as the end of a sentence that starts with its number. */
export function caveatOf(plan: Plan, grades: Grades): string | undefined {
  if (plan.kind === "blank") return undefined;
  if (plan.kind === "held") return `is not graded: the exercise was ${plan.reason} after it was answered`;
  if (grades.get(plan.task.key)?.kind === "failed") return "is not graded: the grader failed";
  if (plan.basis === "regraded") return "is graded by today’s version, which the student did not see";
  return plan.basis === "other-edition" ? "was answered and graded in another version than was assigned" : undefined;
}

/** Each once, with code last: it alone can take long. */
export function distinctTasks(plans: readonly Plan[]): Task[] {
  const tasks = new Map(plans.flatMap((plan) => (plan.kind === "task" ? [[plan.task.key, plan.task]] : [])));
  const isCode = ({ exercise }: Task): number => Number(exercise.kind === "code");
  return [...tasks.values()].sort((one, other) => isCode(one) - isCode(other));
}
