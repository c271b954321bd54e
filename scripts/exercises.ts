import { makeQuestion } from "../src/learning/exercises/make-question.ts";
import type { Question } from "../src/learning/exercises/question.ts";
import { faultsOf } from "./exercise-faults.ts";
import { exerciseFiles } from "./exercise-files.ts";

function answersOf(question: Question): string[] {
  if (question.kind === "code") {
    return question.cases.map(({ call, expected, target }) => `${call} → ${expected} (${target})`);
  }
  if ("options" in question) {
    return question.options.map(({ answer, text, say }) => `${answer === question.key ? "✓" : "✗"} ${text}: ${say}`);
  }
  return [`✓ ${question.key}`, ...question.slips.map(({ answer, say }) => `✗ ${answer}: ${say}`)];
}

function show(question: Question): void {
  const code = "code" in question ? question.code : undefined;
  const lines = [question.prompt, code, ...answersOf(question), ...question.hints, question.solution];
  console.log(`\n${question.id}, seed ${question.seed}\n${lines.filter(Boolean).join("\n").replace(/^/gm, "  ")}`);
}

function report(name: string, fault: string): void {
  console.error(`FAULT in ${name}: ${fault}`);
  process.exitCode = 1;
}

const files = exerciseFiles();
const slugs = process.argv.length > 2 ? process.argv.slice(2) : files.map(({ slug }) => slug);
for (const slug of slugs) {
  try {
    const file = files.find((candidate) => candidate.slug === slug);
    if (!file) throw new Error("no lesson of that slug has an exercises.yaml");
    for (const exercise of file.read()) {
      try {
        for (const seed of exercise.vary ? [0, 1] : [0]) show(await makeQuestion(exercise, seed));
        for (const fault of await faultsOf(exercise)) report(exercise.id, fault);
      } catch (error) {
        report(exercise.id, (error as Error).message);
      }
    }
  } catch (error) {
    report(slug, (error as Error).message);
  }
}
