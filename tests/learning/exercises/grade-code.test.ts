import { expect, test } from "vitest";
import { runProgram } from "../../../src/core/index.ts";
import { gradeCode } from "../../../src/learning/exercises/grade-code.ts";
import { makeQuestion } from "../../../src/learning/exercises/make-question.ts";
import { sample } from "./samples.ts";

const question = await makeQuestion(sample("code"), 0);
const RIGHT = "func grams(kg float64) int {\n\treturn int(math.Round(kg * 1000))\n}";

test.each([
  ["another way", 'func grams(x float64) (n int) { fmt.Sscan(fmt.Sprintf("%.0f", x*1e3), &n); return }'],
  ["printing of its own", RIGHT.replace("\treturn", '\tfmt.Print("kg is ", kg)\n\treturn')],
  ["a trial call", `${RIGHT}\nfmt.Println(grams(3))`],
  ["a last comment", `${RIGHT} // done`],
  ["a whole file", `\uFEFFpackage main\r\n\r\nimport "math"\r\n${RIGHT}\r\nfunc main() { println(grams(1)) }\r\n`],
  ["a Markdown fence", `\`\`\`go\n${RIGHT}\n\`\`\``],
])("a solution with %s passes", async (_name, code) => {
  expect(await gradeCode(question, code)).toMatchObject({ isRight: true, errors: [] });
});

test("returning the visible answers fails, on an input that the stepper can open", async () => {
  const { isRight, failure } = await gradeCode(
    question,
    "func grams(kg float64) int { if kg == 2 { return 2000 }; return 1003 }",
  );
  expect(isRight).toBe(false);
  expect(failure).toMatchObject({ call: "grams(-1.003)", expected: "-1003", actual: "1003", isVisible: false });
  expect((await runProgram(failure.program)).output).toBe("1003\n");
});

test("a typical mistake is recognised however it is written", async () => {
  const { say } = await gradeCode(question, "func grams(w float64) int { g := 0.5 + 1000*w; return int(g) }");
  expect(say).toBe("Try a negative weight.");
});

test.each([
  ["func grams(kg float64) int {\n\treturn kg\n}", 2, "cannot use kg"],
  ["func grams(kg float64) int {\n\treturn 1\n", 3, "syntax error"],
])("a compile error is on the reader's own line: %j", async (code, line, message) => {
  const { errors, results } = await gradeCode(question, code);
  expect(results).toEqual([]);
  expect(errors[0]).toMatchObject({ line, message: expect.stringContaining(message) });
});

test.each(["", RIGHT.replace("grams", "gram"), "func grams(kg string) int { return 0 }"])(
  "code that cannot be called is told so: %j",
  async (code) => {
    expect(await gradeCode(question, code)).toMatchObject({
      isRight: false,
      say: expect.stringContaining("could not call"),
    });
  },
);

test.each([
  ["return 1 / int(kg-kg)", "panic: runtime error: integer divide by zero"],
  ["os.Exit(0); return 0", "no result: the program exited"],
  ["return grams(kg) + 1", "no result"],
])("a call that does not return fails: %s", async (body, actual) => {
  const { failure } = await gradeCode(question, `func grams(kg float64) int { ${body} }`);
  expect(failure).toMatchObject({ call: "grams(1.003)", actual: expect.stringContaining(actual) });
});

test("errors are all alike, and so are the values beside them", async () => {
  const parse = (failure) =>
    `func parse(s string) (int, error) { n, err := strconv.Atoi(s); if err != nil { return ${failure} }; return n, nil }`;
  const cases = { visible: ['parse("1")'], hidden: ['parse("x")', 'parse("")', 'parse("-2")'], wrong: [] };
  const parsing = await makeQuestion({ ...sample("code"), ...cases, reference: parse("0, err") }, 0);
  expect((await gradeCode(parsing, parse('-1, errors.New("no")'))).isRight).toBe(true);
  expect((await gradeCode(parsing, parse("0, nil"))).isRight).toBe(false);
});

test("a tolerance lets in only results that are close", async () => {
  const cases = { visible: ["f(3)"], hidden: ["f(7)", "f(0)", "f(-6)"], wrong: [], tolerance: 1e-12 };
  const tenth = await makeQuestion(
    { ...sample("code"), ...cases, reference: "func f(x float64) float64 { return x / 10 }" },
    0,
  );
  expect((await gradeCode(tenth, "func f(x float64) float64 { return x * 0.1 }")).isRight).toBe(true);
  expect((await gradeCode(tenth, "func f(x float64) float64 { return x * 0.1000001 }")).isRight).toBe(false);
});
