import { targets } from "../src/core/index.ts";
import type { CodeExercise, Exercise } from "../src/learning/exercises/exercise.ts";
import { gradeCode } from "../src/learning/exercises/grade-code.ts";
import { grade } from "../src/learning/exercises/grade.ts";
import { makeQuestion } from "../src/learning/exercises/make-question.ts";
import type { ClosedQuestion, CodeQuestion, Question } from "../src/learning/exercises/question.ts";
import { runInCore, transcriptOf } from "../src/learning/exercises/running.ts";

const SEEDS = 50;
const FEWEST_VARIANTS = 4;
/** The other targets are tried on this many seeds. */
const SEEDS_ON_EVERY_TARGET = 5;

function wrongAnswers(question: ClosedQuestion): string[] {
  switch (question.kind) {
    case "compiles":
    case "choice":
      return question.options.map(({ answer }) => answer).filter((answer) => answer !== question.key);
    case "number-line":
      return question.ticks.map(({ label }) => label).filter((label) => label !== question.key);
    default:
      return ["", ...question.slips.map(({ answer }) => answer)];
  }
}

function* closedFaults(question: ClosedQuestion): Generator<string> {
  if (!grade(question, question.key).isRight) yield `the right answer, ${question.key}, fails`;
  for (const answer of wrongAnswers(question)) if (grade(question, answer).isRight) yield `"${answer}" passes`;
  if (question.kind === "bits") {
    const odd = question.slips.find(({ answer }) => answer.replace(/[\s_]/g, "").length !== question.key.length);
    if (odd) yield `the slip ${odd.answer} is not ${question.key.length} bits`;
  }
}

async function* codeFaults(question: CodeQuestion, { wrong = [] }: CodeExercise): AsyncGenerator<string> {
  if (!(await gradeCode(question, question.key)).isRight) yield "the reference fails";
  if ((await gradeCode(question, question.starter)).isRight) yield "the starter passes";
  for (const [at, { results }] of question.wrong.entries()) {
    const isSame = results.every((result, index) => result === question.cases[index].expected);
    // A solution with parameters in it can only be judged by the results that were kept of it.
    const passes = wrong[at].code.includes("$") ? isSame : (await gradeCode(question, wrong[at].code)).isRight;
    if (passes) yield `wrong solution ${at + 1} passes`;
  }
  const shown = new Set(question.cases.filter(({ isVisible }) => isVisible).map(({ expected }) => expected));
  const further = new Set(question.cases.filter(({ isVisible }) => !isVisible).map(({ expected }) => expected));
  if (further.size === 1) yield "every hidden case has the same result, so returning it and the visible ones passes";
  const panic = [...shown, ...further].find((expected) => expected.startsWith("panic: "));
  if (panic) yield `the reference ends with ${panic}`;
}

async function* targetFaults(question: Question): AsyncGenerator<string> {
  if (question.isAboutTarget || !("code" in question) || question.code === undefined) return;
  if (question.kind === "choice" && question.result === undefined) return;
  const endings = new Set<string>();
  for (const target of targets) {
    const result = await runInCore(question.code, target);
    endings.add(question.kind === "compiles" ? result.outcome.kind : transcriptOf(result));
  }
  if (endings.size > 1) yield `the answer differs between targets, so name one: ${JSON.stringify([...endings])}`;
}

/** What is wrong with an exercise. Throws if a variant cannot even be made. */
export async function faultsOf(exercise: Exercise): Promise<string[]> {
  const faults: string[] = [];
  const variants = new Set<string>();
  const slipsShown = new Set<string>();
  for (let seed = 0; seed < (exercise.vary ? SEEDS : 1) && faults.length === 0; seed++) {
    const question = await makeQuestion(exercise, seed, { attempts: 1 });
    const { prompt, key } = question;
    const shown = question.kind === "code" ? question.cases : question.kind === "bits" ? key : question.code;
    const variant = JSON.stringify([
      prompt,
      shown,
      "options" in question && question.options.map(({ text }) => text).sort(),
    ]);
    if (variants.has(variant)) continue;
    variants.add(variant);
    const found = question.kind === "code" ? codeFaults(question, exercise as CodeExercise) : closedFaults(question);
    for await (const fault of found) faults.push(`seed ${seed}: ${fault}`);
    if (seed < SEEDS_ON_EVERY_TARGET)
      for await (const fault of targetFaults(question)) faults.push(`seed ${seed}: ${fault}`);
    if ("slips" in question) for (const { say } of question.slips) slipsShown.add(say);
  }
  if (faults.length > 0) return faults;
  if (exercise.vary && variants.size < FEWEST_VARIANTS) faults.push(`it has only ${variants.size} variants`);
  for (const { answer, say } of ("slips" in exercise && exercise.slips) || []) {
    if (!say.includes("$") && !slipsShown.has(say)) faults.push(`the slip ${answer} is always the right answer`);
  }
  return faults;
}
