import { existsSync, readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { recordedPrograms } from "../../../scripts/records.ts";
import { findParting, findStep, traceProgram, traceWindow } from "../../../src/core/index.ts";
import { isRunnable, preparing, resultOf } from "../../../src/core/pipeline.ts";
import { tracedRun } from "../../../src/core/traced-runs.ts";

const LOOP = `func half(x float64) float64 {
	return x / 2
}
func main() {
	sum := 0.0
	for i := 0; i < 12; i++ {
		sum += half(0.2) + 1
	}
	fmt.Println(sum)
}`;

test("windows agree with one long trace", async () => {
  const { window, stepCount, isComplete } = await traceProgram(LOOP);
  expect([window.steps.length, isComplete]).toEqual([stepCount, true]);
  for (let from = 0; from < stepCount; from += 7) {
    const { steps, nextLoss } = await traceWindow(LOOP, from, 7);
    expect(steps).toEqual(window.steps.slice(from, from + 7));
    expect(nextLoss).toBe(window.steps.slice(from + 7).find(({ losses }) => losses.length > 0)?.index);
  }
});

test("counts a long run, and reaches its last step", async () => {
  const source = "n := 0\nfor i := 0; i < 100000; i++ { n += i }\nfmt.Println(n)";
  const { stepCount, isComplete } = await traceProgram(source);
  expect([stepCount, isComplete]).toEqual([300_004, true]);
  expect((await traceWindow(source, stepCount - 1, 1)).steps[0].action).toMatchObject({ printed: "4999950000\n" });
});

test.each([
  ["rounded", "a := 1.0; _ = a / 3"],
  ["wrapped", "a := int8(127); a++"],
  ["wrapped", "a := int64(1) << 52; _ = a * a"],
  ["truncated", "a := 7; _ = a / 2"],
  ["absorbed", "a := 1e16; _ = a + 0.5"],
  ["cancelled", "a := 1.000000000001; _ = a - 1"],
  ["overflowed", "a := 1e308; _ = a * 10"],
  ["underflowed", "a := 1e-308; _ = a / 1e10"],
  ["machine-dependent", "a := 1e30; _ = int64(a)"],
  ["refused", "var a int8 = 300"],
])("marks a step as %s in %s", async (loss, source) => {
  expect((await traceProgram(source)).window.steps.at(-1)?.losses[0]).toBe(loss);
});

test.each(recordedPrograms())("tracing does not change what %s prints", async (path) => {
  const [source, inputPath] = [readFileSync(path, "utf8"), path.replace(/\.go$/, ".stdin")];
  const options = { input: existsSync(inputPath) ? readFileSync(inputPath, "utf8") : "" };
  const prepared = await preparing(source, options);
  const traced = isRunnable(prepared)
    ? tracedRun(source, prepared, options, { window: { from: 0, count: 200 } })
    : undefined;
  traced?.run();
  const transcript = traced?.tracer.settings.transcript;
  transcript?.finish();
  expect(transcript?.output ?? "").toBe(resultOf(source, prepared, options).output);
});

describe("searches", () => {
  test("steps over a statement and its calls, and runs to a line", async () => {
    const { steps } = (await traceProgram(LOOP)).window;
    const { index: from = -1 } = await findStep(LOOP, { kind: "line", from: -1, line: 7 });
    expect(steps[from].source).toBe("0.2");
    const { index = -1 } = await findStep(LOOP, { kind: "over", from });
    expect(steps[index].source).toBe("i++");
    expect(await findStep(LOOP, { kind: "line", from, line: 5 })).toEqual({ isComplete: true });
  });

  test("runs to a line that only calls one of the program's functions", async () => {
    const source = "func half(n int) int { return n / 2 }\nhalf(3)\nhalf(7)\nfmt.Println()";
    const { index = -1 } = await findStep(source, { kind: "line", from: -1, line: 3 });
    const { action } = (await traceProgram(source)).window.steps[index];
    expect(action).toMatchObject({ kind: "enter", arguments: [{ datum: { value: 7n } }] });
  });

  test("finds the losses on either side of a step", async () => {
    const lossy = (await traceProgram(LOOP)).window.steps.filter(({ losses }) => losses.length > 0);
    const from = lossy[2].index;
    expect((await findStep(LOOP, { kind: "next-loss", from })).index).toBe(lossy[3].index);
    expect((await findStep(LOOP, { kind: "previous-loss", from })).index).toBe(lossy[1].index);
  });

  test("finds where two targets part", async () => {
    const source = "a := 1 << 20\nb := a * a\nfmt.Println(b)";
    expect((await findParting(source, ["amd64", "arm"])).at).toMatchObject({ line: 2, values: ["1099511627776", "0"] });
    expect(await findParting(source, ["amd64", "arm64"])).toEqual({ isComplete: true });
  });
});

test.each([
  ['"1 €"', '\\"1 €\\"'],
  ['[]byte("123456789")', "[49 50 51 52 53 54 55 56 …]"],
  ["[]time.Duration{time.Microsecond}", "[1µs]"],
])("a step shows %s with its characters intact", async (expression, text) => {
  const { window } = await traceProgram(`value := ${expression}\n_ = value`);
  expect(JSON.stringify(window.steps, (_, part) => (typeof part === "bigint" ? String(part) : part))).toContain(text);
});
