import type { Outcome } from "../../core/index.ts";
import { asFragment, isSameResult, runCases } from "./code-cases.ts";
import type { CaseResult, CodeQuestion, CodeVerdict } from "./question.ts";
import { runInCore, type Runner } from "./running.ts";

type Refusal = Extract<Outcome, { kind: "compile-error" | "unsupported" }>;

/** The error is the reader's if their code has one by itself. Otherwise the cases could not call it. */
async function refused(question: CodeQuestion, code: string, outcome: Refusal, run: Runner): Promise<CodeVerdict> {
  const wrong = { isRight: false, results: [] };
  if (outcome.kind === "unsupported") {
    const errors = outcome.at.span.end <= code.length ? [outcome.at] : [];
    return { ...wrong, errors, say: `This site cannot run your code (${outcome.at.message}), so try another way.` };
  }
  const alone = (await run(`${asFragment(code)}\n${question.support}\n_ = 0`, question.cases[0].target)).outcome;
  const lastLine = code.split("\n").length;
  const errors = (alone.kind === "compile-error" ? alone : outcome).errors.filter(
    ({ span, message }) => span.start < code.length || message.startsWith("syntax error"),
  );
  if (errors.length === 0) {
    const [{ message }] = outcome.errors;
    const say = `The checks could not call \`${question.cases[0].call}\`. Keep the function's name and types. The compiler says: \`${message.split("\n")[0]}\``;
    return { ...wrong, errors, say };
  }
  const within = (offset: number): number => Math.min(offset, code.length);
  return {
    ...wrong,
    say: "Your code does not compile.",
    errors: errors.map((error) => ({
      ...error,
      line: Math.min(error.line, lastLine),
      span: { start: within(error.span.start), end: within(error.span.end) },
    })),
  };
}

function endingOf(outcome: Outcome): string {
  return outcome.kind === "limit" || outcome.kind === "panic" ? outcome.message : "the program exited";
}

function replyTo(question: CodeQuestion, results: readonly CaseResult[], failure: CaseResult): string {
  const known = question.wrong.find(
    (wrong) =>
      wrong.results.length === results.length &&
      results.every(({ actual }, at) => isSameResult(wrong.results[at], actual, question.tolerance)),
  );
  if (known) return known.say;
  return failure.isVisible ? "" : "The examples pass, but a further case does not.";
}

export async function gradeCode(question: CodeQuestion, code: string, run: Runner = runInCore): Promise<CodeVerdict> {
  const { cases, support, tolerance } = question;
  const actuals = new Map<(typeof cases)[number], string>();
  for (const target of new Set(cases.map((each) => each.target))) {
    const own = cases.filter((each) => each.target === target);
    const { outcome, results } = await runCases(
      code,
      support,
      own.map(({ call }) => call),
      target,
      run,
    );
    if (outcome.kind === "compile-error" || outcome.kind === "unsupported")
      return refused(question, code, outcome, run);
    results.forEach((actual, at) => actuals.set(own[at], actual));
    if (results.length < own.length) {
      actuals.set(own[results.length], `no result: ${endingOf(outcome)}`);
      break;
    }
  }

  const results = cases.flatMap((each) => {
    const actual = actuals.get(each);
    return actual === undefined ? [] : [{ ...each, actual, passed: isSameResult(each.expected, actual, tolerance) }];
  });
  const failure = results.find(({ passed }) => !passed);
  if (!failure) return { isRight: true, say: "", errors: [], results };
  const program = [asFragment(code).trim(), support, `fmt.Println(${failure.call})`].filter(Boolean).join("\n\n");
  return {
    isRight: false,
    say: replyTo(question, results, failure),
    errors: [],
    results,
    failure: { ...failure, program },
  };
}
