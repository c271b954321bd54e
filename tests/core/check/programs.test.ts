import { expect, test } from "vitest";
import { check, checkDeclarations, entityNamed, library } from "./checking.ts";

const messages = (problems: readonly { message: string }[]) => problems.map(({ message }) => message);
const lines = (count: number, line: (index: number) => string) =>
  Array.from({ length: count }, (_, index) => line(index)).join("\n");

test.each([
  "type B struct{ c C }; type C = []D; type D struct{ c C }",
  "type I interface{ m() J }; type J interface{ I }; var _ I = J(nil)",
  "type T[P interface{ m() T[P] }] struct{}",
  "var x [3]int = f(); func f() (r [len(x)]int) { return }",
  "var _ interface{ m() } = T{}; type T struct{}; func (T) m() {}",
  "func f(x string) { for _, x := range func() string { return x }() { _ = x } }",
  "func f[T any](x T, n int) { if n > 0 { f(x, n-1) } }",
  "func f() int { for { switch { default: break } } }",
  "func f(n uint) { _ = []int{}[1.0<<n]; var _ int = 1.0 << n }",
  "func f(each func(func(int, string) bool)) { for i, s := range each { _, _ = i, s } }",
  "type flag bool; func f(m map[int]int) (ok flag) { _, ok = m[0]; return }",
])("accepts %s", (declarations) => {
  expect(messages(checkDeclarations(declarations).errors)).toEqual([]);
});

test.each([
  ["var _ [1 << 50]int", "type [1125899906842624]int larger than address space"],
  ["func f[T any]() { f[[]T]() }", "instantiation cycle:"],
  ["type A interface{ m() interface{ A } }", "anonymous interface refers to itself"],
])("refuses %s after the types have been checked", (declarations, expected) => {
  expect(checkDeclarations(declarations).errors[0].message).toContain(expected);
});

test("a program needs a main function", () => {
  expect(messages(check("package main").errors)).toEqual(["function main is undeclared in the main package"]);
});

test("initialises a variable after those that it reaches through functions", () => {
  const { initializers } = checkDeclarations("var a, b, c, d = c + b, f(), f(), 3; func f() int { return d }");
  expect(initializers.map(({ variables }) => variables[0].name)).toEqual(["d", "b", "c", "a"]);
});

test.each([
  ["_ = v.list[0]", false, false],
  ["_ = &v.list[0]", false, false],
  ["_ = &v.array[0]", false, true],
  ["_ = v.array[:]", false, true],
  ["v.change()", false, true],
  ["func() { _ = v }()", true, false],
])("after %s, v is captured: %s, addressed: %s", (statement, isCaptured, isAddressed) => {
  const declarations = `type T struct{ list []int; array [1]int }; func (*T) change() {}; func f(v T) { ${statement} }`;
  expect(entityNamed(checkDeclarations(declarations), "v")).toMatchObject({ isCaptured, isAddressed });
});

test.each([
  ["x := 1", ["declared and not used: x"]],
  ["0.1 + 0.2", ["printed the value of the last expression"]],
  ["fmt := 1; fmt + 1", ["printed the value of the last expression"]],
  ["fmt.Println(1)", ['assumed import "fmt"']],
  ["copy([]int{1}, []int{2})", []],
])("the fragment %s gets notes and no errors", (text, expected) => {
  const { errors, notes } = check(text);
  expect([messages(errors), messages(notes)]).toEqual([[], expected]);
});

test.each([
  ["fmt.Appendf", "fmt.Appendf"],
  ["new(fmt.Buffer).Grow(1)", "fmt.Buffer.Grow"],
  ["struct{ fmt.Buffer }{}.Grow(1)", "fmt.Buffer.Grow"],
  ["var _ interface{ Grow(int) } = fmt.Buffer{}", "fmt.Buffer.Grow"],
  ['import "unsafe"; var _ = unsafe.Add', "unsafe.Add"],
])("%s is unsupported, not undefined", (text, feature) => {
  expect(() => check(text)).toThrow(`not supported here: ${feature}`);
});

test("a mistake in a library's declarations names the package", () => {
  const libraries = new Map([["fmt", library("package fmt; func Println(a ...thing)")]]);
  expect(() => check("1", "amd64", libraries)).toThrow("package fmt are wrong: undefined: thing");
});

test("checks a sum of a thousand terms", () => {
  expect(entityNamed(checkDeclarations(`const c = 0${" + 1".repeat(1000)}`), "c")).toMatchObject({
    value: { value: 1000n },
  });
});

test.each([
  ["nesting", `${lines(10_000, (n) => `const c${n} = c${n + 1}`)}\nconst c10000 = 1`],
  ["memory", `const s0 = "ab"\n${lines(60, (n) => `const s${n + 1} = s${n} + s${n}`)}`],
  ["time", `func f[T any](T) (_ struct{ a, b T }) { return }; var v = ${"f(".repeat(60)}1${")".repeat(60)}`],
])("a runaway declaration reaches the %s limit", (limit, declarations) => {
  expect(() => checkDeclarations(declarations)).toThrow(`${limit} limit reached`);
});
