import { afterEach, describe, expect, test, vi } from "vitest";
import { limits, traceProgram } from "../../../src/core/index.ts";
import { outputOf, runSource } from "../../support/programs.ts";

afterEach(() => vi.restoreAllMocks());

/** Makes each look at the clock find it 50 ms later, so that ten seconds pass at once. */
function hurryClock() {
  let now = 0;
  vi.spyOn(performance, "now").mockImplementation(() => (now += 50));
}

async function limitOf(source: string) {
  const { outcome } = await runSource(source);
  return outcome.kind === "limit" ? outcome.limit : outcome;
}

describe("time", () => {
  test.each([
    "for {}",
    "again: goto again",
    "for range int64(1) << 62 {}",
    "func fib(n int) int { if n < 2 { return n }; return fib(n-1) + fib(n-2) }\nfib(90)",
    "for { func() { defer func() { recover() }(); panic(1) }() }",
    "defer func() { recover() }()\nfor {}",
    "var a, b [5000]int\nfor a == b {}",
  ])("stops %s", async (source) => {
    hurryClock();
    expect(await limitOf(source)).toBe("time");
  });

  test("keeps the output so far, and the first steps", async () => {
    hurryClock();
    const trace = await traceProgram('fmt.Println("before")\nfor i := 0; ; i++ {}');
    expect(trace.result).toMatchObject({ stdout: "before\n", outcome: { limit: "time" } });
    expect(trace.isComplete).toBe(false);
    expect(trace.window.steps[0].source).toBe('fmt.Println("before")');
  });
});

describe("memory", () => {
  test.each([
    "_ = make([]byte, 1<<40)",
    "var grid [1 << 20][1 << 10]int\ngrid[1][1]++",
    's := "x"\nfor { s += s }',
    "s := []int{1}\nfor { s = append(s, s...) }",
    "var kept [][]int\nfor { kept = append(kept, make([]int, 1<<20)) }",
    '_ = strings.Repeat("ab", 1<<30)',
  ])("stops %s", async (source) => expect(await limitOf(source)).toBe("memory"));

  test("does not count garbage", async () => {
    expect(await outputOf("n := 0\nfor range 40 { n += len(make([]int, 1<<20)) }\nn")).toBe("41943040\n");
  });

  test("leaves an impossible length to Go's own panic", async () => {
    const { outcome } = await runSource("n := 1 << 62\n_ = make([]int, n)");
    expect(outcome).toMatchObject({ message: "panic: runtime error: makeslice: len out of range" });
  });
});

describe("call depth", () => {
  test.each([
    "func down(n int) int { return down(n+1) + 1 }\ndown(0)",
    "func down() { defer down(); panic(1) }\ndown()",
    "type T int\nfunc (t T) String() string { return fmt.Sprint(t) }\nT(1)",
  ])("stops %s", async (source) => expect(await limitOf(source)).toBe("call depth"));

  test("allows thousands of calls, each some blocks deep", async () => {
    const source = `func sum(n int) int {
      for range 1 { if n > 0 { switch { default: return n + sum(n-1) } } }
      return 0
    }
    sum(9000)`;
    expect(await outputOf(source)).toBe("40504500\n");
  });

  test.each([
    ["func even(n int) bool { return n == 0 || !even(n-1) && true }\neven(9001)", "false"],
    [
      "func a(n int) int { if n == 0 { return 0 }; return b(n) }\nfunc b(n int) int { return a(n-1) + 1 }\na(4000)",
      "4000",
    ],
    [
      "var f func(int) int\nf = func(n int) int { if n == 0 { return 0 }; var x = f(n-1); return x + 2 }\nf(9000)",
      "18000",
    ],
    ["func d(n int) (r int) { defer func() { r++ }(); if n > 0 { r = d(n-1) }; return }\nd(1000)", "1001"],
    [
      "func ack(m, n int) int { if m == 0 { return n+1 }; if n == 0 { return ack(m-1, 1) }; return ack(m-1, ack(m, n-1)) }\nack(2, 3)",
      "9",
    ],
    ["func fib(n int) (int, int) { if n == 0 { return 0, 1 }; a, b := fib(n-1); return b, a+b }\nfib(10)", "55 89"],
    [
      "type S interface{ N(int) int }\ntype T int\nfunc (t T) N(n int) int { if n == 0 { return 0 }; return S(t).N(n-1) + 1 }\nT(0).N(9000)",
      "9000",
    ],
    ["func f(n int) int { if n == 0 { return 0 }; g := f; return g(n-1) + 1 }\nf(9000)", "9000"],
    [
      "func apply(g func(int) int, n int) int { return g(n) }\nfunc f(n int) int { if n == 0 { return 0 }; return apply(f, n-1) + 1 }\nf(4900)",
      "4900",
    ],
    [
      "type T int\nfunc (t T) N(n int) int { if n == 0 { return 0 }; g := t.N; return g(n-1) + 1 }\nT(0).N(9000)",
      "9000",
    ],
    ["func f(n int) int { for n > 0 && f(n-1) < 0 {}; return n }\nf(9000)", "9000"],
    ["func f(n int) int { if n > 0 { for range f(n-1) { n++ } }; return min(n, 1) }\nf(9000)", "1"],
    ["func f(n int) int { if n == 0 { return 0 }; switch f(n-1) { case 0: return 1 }; return 0 }\nf(9001)", "1"],
    ["func f(n int) int { switch { case n == 0: return 0; case f(n-1) == 0: return 1 }; return 0 }\nf(9001)", "1"],
  ])("recurses in %s", async (source, output) => expect(await outputOf(source)).toBe(`${output}\n`));
});

test("endless output is cut at 1 MB", async () => {
  const { outcome, stdout } = await runSource('for { fmt.Println("0123456789012345678901234567890123456789") }');
  expect(outcome).toMatchObject({ limit: "output" });
  expect(stdout).toHaveLength(limits.outputBytes);
});

test("deep nesting and long source are refused, and what is just inside runs", async () => {
  expect(await limitOf(`${"(".repeat(5000)}1${")".repeat(5000)}`)).toBe("nesting");
  expect(await limitOf(`// ${"x".repeat(limits.sourceBytes)}\n1`)).toBe("source");
  expect(await outputOf(`x := 1\n${"(".repeat(490)}x${")".repeat(490)}`)).toBe("1\n");
  expect(await outputOf(`x := 0.5\n${"x + ".repeat(999)}x`, "arm64")).toBe("500\n");
});
