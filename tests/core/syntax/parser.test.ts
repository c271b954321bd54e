import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { LimitReached } from "../../../src/core/limits.ts";
import { expressionText } from "../../../src/core/syntax/expression-text.ts";
import { parseDeclarations, parseProgram } from "../../../src/core/syntax/index.ts";
import { runeValue, stringValue } from "../../../src/core/syntax/literals.ts";
import { positionAt, Unsupported } from "../../../src/core/syntax/source.ts";
import type { Expression } from "../../../src/core/syntax/tree.ts";
import { slips } from "./slips.ts";

const parse = (text: string) => parseProgram(text, new Map());

function errorsOf(text: string) {
  return parse(text).errors.map(({ span, message }) => {
    const { line, column } = positionAt(text, span.start);
    return `${line}:${column}: ${message}`;
  });
}

function grouped(node: Expression): string {
  if (node.kind === "binary") return `(${grouped(node.left)} ${node.operator} ${grouped(node.right)})`;
  return node.kind === "unary" ? `(${node.operator}${grouped(node.operand)})` : expressionText(node);
}

describe("the grammar", () => {
  test.each([
    ["1<<10 - 1", "((1 << 10) - 1)"],
    ["a - b - c", "((a - b) - c)"],
    ["a || b && c == d | e &^ f", "(a || (b && (c == (d | (e &^ f)))))"],
    ["-x.y[1] * ^*p", "((-x.y[1]) * (^(*p)))"],
    ["0x1p-2+0xe-1e-2i", "((0x1p-2 + 0xe) - 1e-2i)"],
    ["f[int, []T](s[1:2:3], v.(T), xs...)", "f[int, []T](s[1:2:3], v.(T), xs...)"],
    ["map[K][2]struct{a,b int}{k: {}}", "map[K][2]struct{a, b int}{…}"],
    ["func(a, b int, c ...T) (int, error) {}", "func(a, b int, c ...T) (int, error) {}"],
  ])("reads %s as %s", (text, expected) => {
    const { expression } = parse(text).file!.finalExpression!;
    expect(grouped(expression)).toBe(expected);
    expect([expression.start, expression.end]).toEqual([0, text.length]);
  });

  test.each([
    ["[N]int", 0],
    ["[N * 2]int", 0],
    ["[len([3]int{})]int", 0],
    ["[P *C]int", 0],
    ["[P *C,] int", 1],
    ["[P *struct{}] int", 1],
    ["[P ~int | ~uint, Q []P] int", 2],
  ])("finds in type T%s this many type parameters: %i", (rest, count) => {
    const [declaration] = parseDeclarations(`package p; type T${rest}`).declarations;
    expect(declaration).toHaveProperty("typeParameters.length", count);
  });

  test("points a bare constant at the line that it repeats", () => {
    const [first, ...others] = parseDeclarations("package p; const (a = iota; b; c)").declarations;
    expect(others).toMatchObject([1, 2].map((iota) => ({ iota, repeats: first })));
  });

  test("marks only the function after //go:noinline", () => {
    const { declarations } = parseDeclarations("package p\n//go:noinline\nfunc f()\nfunc g()");
    expect(declarations).toMatchObject([{ noInline: true }, { noInline: false }]);
  });

  test("gives literals their values", () => {
    expect(stringValue(String.raw`"é\u00e9\xe9\351\a\v\\u\""`)).toBe('\xc3\xa9\xc3\xa9\xe9\xe9\x07\v\\u"');
    expect(stringValue("`a\r\n\\n`")).toBe("a\n\\n");
    expect(["'😀'", "'\\''", "'\\377'", "'\\t'", "'\\U0001F600'"].map(runeValue)).toEqual([
      0x1f600, 39, 255, 9, 0x1f600,
    ]);
  });
});

describe("errors", () => {
  test.each(slips)("reports $slip as Go does, with an explanation", ({ source, error }) => {
    expect(errorsOf(source)[0]).toBe(error);
    expect(parse(source).errors[0].explanation).toMatch(/\w+ \w+/);
  });

  test("reports every bad literal up to the first error in the grammar", () => {
    expect(errorsOf("a := 08\nb := 'xy'\nc := )\nd := 09")).toEqual([
      "1:7: invalid digit '8' in octal literal",
      "2:6: more than one character in rune literal",
      "3:6: syntax error: unexpected ), expected expression",
    ]);
  });

  test("names the line of a mistake in a library's declarations", () => {
    expect(() => parseDeclarations("package p\nfunc f(")).toThrow("line 2: syntax error: unexpected EOF");
  });

  test.each([
    ["go f()", "goroutines"],
    ["select {}", "channels"],
    ["c := make(chan int)", "channels"],
    ["c <- 1", "channels"],
    ["x := <-c", "channels"],
  ])("says that %s is not supported", (text, feature) => {
    expect(() => parse(text)).toThrow(`not supported here: ${feature}`);
  });

  test("ends any jumble of tokens in a tree, an error inside the text, or a refusal", () => {
    const pieces = slips.flatMap(({ slip }) => slip.split(/\b/)).concat("```", "“", "”", "−", "\r", "\0", "package ");
    fc.assert(
      fc.property(fc.array(fc.constantFrom(...pieces), { maxLength: 12 }), (parts) => {
        const text = parts.join("");
        try {
          const { file, errors } = parse(text);
          return file ? errors.length === 0 : errors[0].span.start <= text.length;
        } catch (error) {
          return error instanceof Unsupported;
        }
      }),
      { seed: 1, numRuns: 3000 },
    );
  });
});

describe("limits", () => {
  const shapes: [string, (count: number) => string][] = [
    ["parentheses", (count) => `${"(".repeat(count)}1${")".repeat(count)}`],
    ["signs", (count) => `${"- ".repeat(count)}1`],
    ["blocks", (count) => "{".repeat(count) + "}".repeat(count)],
    ["types", (count) => `var x ${"[]".repeat(count)}int`],
    ["sums", (count) => `1${"+1".repeat(2 * count)}`],
    ["selectors", (count) => `a${".b".repeat(2 * count)}`],
    ["calls", (count) => `f${"()".repeat(count)}`],
    ["switches", (count) => "switch { default: ".repeat(count / 2) + "}".repeat(count / 2)],
    ["else-ifs", (count) => `if a{}${"else if a{}".repeat(2 * count)}`],
  ];

  test.each(shapes)("accepts deep %s, and refuses deeper", (_, make) => {
    expect(parse(make(495)).errors).toEqual([]);
    expect(() => parse(make(600))).toThrow(new LimitReached("nesting"));
    expect(() => parse(make(10_000))).toThrow(new LimitReached("nesting"));
  });

  test("refuses the costliest nesting before the stack runs out", () => {
    const text = `${"func(){ x = a || b && c == d + e * ".repeat(499)}1${"}()".repeat(499)}`;
    expect(() => parse(text)).toThrow(new LimitReached("nesting"));
  });

  test("counts the source's size in bytes", () => {
    expect(() => parse(`// ${"é".repeat(140_000)}`)).toThrow(new LimitReached("source"));
  });

  test("does not walk a shared type once for each field", () => {
    expect(parse(`var x ${"struct{a, b ".repeat(80)}int${"}".repeat(80)}\nx`).errors).toEqual([]);
  });
});
