import type { CodeVerdict, Question, Verdict } from "../exercises/question.ts";
import type { Row } from "./gradebook.ts";
import { gradeOf, type Grades } from "./marks.ts";

/** Wrong answers that have the same cause. */
export interface Mistake {
  /** Prose, or what was typed. */
  readonly example: string;
  readonly isProse: boolean;
  /** Other students made the same mistake with other numbers. */
  readonly isOneOfMany?: boolean;
  /** The exercise's reply to it. May be empty. */
  readonly say: string;
  /** The variant that the example answers. */
  readonly question: Question;
  readonly rows: readonly Row[];
}

type Described = Omit<Mistake, "question" | "rows"> & { readonly cause: string };

function withoutNumbers(text: string): string {
  return text.replace(/-?\d[\d.e+-]*/g, "#");
}

function describeCode({ say, errors, failure }: CodeVerdict): Described {
  if (errors.length > 0) return { cause: "errors", example: "Does not compile", isProse: true, say: "" };
  const example = failure ? `\`${failure.call}\` gives \`${failure.actual}\`` : "Cannot be run";
  return { cause: withoutNumbers(`${say} ${failure?.actual ?? ""}`), example, isProse: true, say };
}

function describe(question: Question, answer: string, verdict: Verdict | CodeVerdict): Described {
  if ("results" in verdict) return describeCode(verdict);
  const { say } = verdict;
  const option = "options" in question ? question.options.find((each) => each.answer === answer) : undefined;
  if (option) return { cause: answer, example: option.text, isProse: !option.isOutput, say };
  const typed = answer.trim().replace(/\s+/g, " ");
  if (question.kind === "pick-line") {
    const line = question.code.split("\n")[Number(typed) - 1] ?? "";
    return { cause: typed, example: `Line ${typed}: ${line.trim()}`, isProse: false, say };
  }
  // The same slip gives another number in each variant, but the same reply.
  return { cause: question.isGenerated && say ? withoutNumbers(say) : typed, example: typed, isProse: false, say };
}

/** Of one column, the commonest first. */
export function commonMistakes(rows: readonly Row[], index: number, grades: Grades): Mistake[] {
  const byCause = new Map<string, Mistake>();
  for (const row of rows) {
    const plan = row.plans.at(index);
    const grade = plan && gradeOf(plan, grades);
    if (plan?.kind !== "task" || grade?.kind !== "graded" || grade.verdict.isRight) continue;
    const { cause, ...described } = describe(grade.question, plan.task.answer, grade.verdict);
    const mistake = byCause.get(cause) ?? { ...described, question: grade.question, rows: [] };
    const isOneOfMany = mistake.isOneOfMany || mistake.example !== described.example;
    byCause.set(cause, { ...mistake, isOneOfMany, rows: [...mistake.rows, row] });
  }
  return [...byCause.values()].sort((one, other) => other.rows.length - one.rows.length);
}
