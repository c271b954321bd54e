import { expect, test } from "vitest";
import { type Target, traceProgram } from "../../../src/core/index.ts";
import { runSource } from "../../support/programs.ts";

const hidden = "//go:noinline\nfunc hide(x float64) float64 { return x }\n";

async function runNotes(source: string, target: Target) {
  const { notes } = await runSource(source, target);
  return notes.map(({ message }) => message).filter((message) => /optimiser|machine|order/.test(message));
}

test.each([
  ["arm64", "hide(0.1)*10 - 1", /fuses this with a multiplication/],
  ["arm64", "a, b := hide(0.1), hide(0.3)\nfmt.Println(a*a+b*b, a*b+b*3)", /Which one hangs/],
  ["arm", "int8(hide(1e10))", /leaves the result to the machine; this is arm's/],
  ["amd64", "for range map[int]int{1: 1, 2: 2} {}", /different order/],
] as const)("on %s, %s gets a note", async (target, source, note) => {
  expect((await runNotes(hidden + source, target))[0]).toMatch(note);
});

test.each([
  ["amd64", "hide(0.1)*10 - 1"],
  ["arm64", "float64(hide(0.1)*10) - 1"],
  ["arm64", "hide(0.5)*10 - 1"],
  ["arm64", "int8(hide(127.9))"],
] as const)("on %s, %s gets none", async (target, source) => {
  expect(await runNotes(hidden + source, target)).toEqual([]);
});

test("the fused step carries the note", async () => {
  const { window } = await traceProgram(`${hidden}hide(0.1)*10 - 1`, { target: "arm64" });
  const fused = window.steps.filter(({ losses }) => losses.includes("fused"));
  expect(fused).toMatchObject([{ source: "hide(0.1)*10 - 1", notes: [expect.stringContaining("optimiser")] }]);
});

test.each([
  ["go fmt.Println(1)", "goroutines", 1],
  ["c := make(chan int)", "channels", 11],
  ["x := reflect.TypeOf(1)", "package reflect", 6],
  ["var b byte; *(*float64)(unsafe.Pointer(&b))", "unsafe.Pointer", 14],
  ["x := 1; p := unsafe.Pointer(&x)", "unsafe.Pointer", 14],
  ["var s struct{ p unsafe.Pointer }; s", "unsafe.Pointer", 5],
  ['f, _ := os.Open("a")', "os.Open", 9],
])("%s is reported as not supported", async (source, feature, column) => {
  const { outcome } = await runSource(source);
  expect(outcome).toMatchObject({
    kind: "unsupported",
    at: { line: 1, column, message: expect.stringContaining(feature) },
  });
});

test("a variable may share its name with a package that is not supported", async () => {
  expect((await runSource("list := struct{ n int }{3}\nlist.n")).stdout).toBe("3\n");
});

test.each([
  ["package maths\nvar b byte = 256", "overflows"],
  ["package maths\nvar b byte = 255", "package maths is not a main package"],
])("a package other than main is checked before it is refused: %s", async (source, message) => {
  expect((await runSource(source)).outcome).toMatchObject({ errors: [{ message: expect.stringContaining(message) }] });
});

test("a full program that forgets an import is told which one", async () => {
  const { outcome } = await runSource("package main\nfunc main() { println(big.NewInt(1)) }");
  expect(outcome).toMatchObject({
    errors: [{ message: "undefined: big", explanation: expect.stringContaining('import "math/big"') }],
  });
});
