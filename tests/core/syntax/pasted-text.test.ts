import { describe, expect, test } from "vitest";
import { decodeSource } from "../../../src/core/syntax/decode.ts";
import { outputOf, runSource } from "../../support/programs.ts";

const PROGRAM = 'package main\n\nimport "fmt"\n\nfunc main() {\n\tfmt.Println(7 / 2.0) // half\n}\n';

async function firstError(text: string) {
  const { outcome } = await runSource(text);
  if (outcome.kind !== "compile-error") return outcome.kind;
  const [{ line, column, message }] = outcome.errors;
  return `${line}:${column}: ${message}`;
}

describe("fragments", () => {
  test.each([
    ["a lone expression", "1<<10 - 1", "1023"],
    ["statements that end in an expression", "price := 19.99\nint(price * 100)", "1998"],
    ["a missing package clause", 'import "fmt"\nfunc main() { fmt.Println(7 / 2) }', "3"],
    ["an import after a statement", 'x := 2.0\nimport m "math"\nm.Sqrt(x * x)', "2"],
    ["a function after its use", "fmt.Println(half(-7))\nfunc half(n int) int { return n / 2 }", "-3"],
    ["a method", "type C float64\nfunc (c C) F() C { return c*9/5 + 32 }\nC(100).F()", "212"],
    ["a function literal", "func(x int) int { return x + 1 }(2)", "3"],
    ["constants that a function needs", "const a = 2\nconst b = a * 3\nfunc f() int { return b }\nf()", "6"],
    ["a constant below its use", "fmt.Println(k)\nconst k = 4", "4"],
    ["a variable that a function changes", "n := 1\nn++\nfunc bump() { n *= 10 }\nbump()\nn", "20"],
    ["a shared variable set from an earlier one", "a := 1\na++\nvar b int = a\nfunc f() int { return b }\nf()", "2"],
    [
      "leading variables in their order",
      'func p(s string) int { fmt.Print(s); return 1 }\na := p("a")\nb := p("b")\nfunc f() int { return b }\na + f()',
      "ab2",
    ],
    ["a parameter named as a loose variable", "a := 1\na++\nx := a\nfunc f(x int) int { return x }\nf(x)", "2"],
    ["a variable named as a package", "bits := struct{ n int }{3}\nbits.n", "3"],
    ["the second math/rand", "rand.New(rand.NewPCG(1, 2)).IntN(1)", "0"],
    ["the first math/rand", "rand.New(rand.NewSource(1)).Intn(1)", "0"],
  ])("runs %s", async (_, text, output) => {
    expect(await outputOf(text)).toBe(`${output}\n`);
  });

  test("notes that a shared variable moved", async () => {
    const { notes } = await runSource("n := 1\nfunc f() int { return n }\nf()");
    expect(notes.map(({ message }) => message)).toContain(
      "declared the variables that functions use outside func main",
    );
  });

  test("notes that declarations alone do nothing", async () => {
    const { notes, stdout } = await runSource("const big = 1 << 100");
    expect([stdout, notes[0].message]).toEqual(["", "there are only declarations, so an empty func main was added"]);
  });

  test.each([
    [" // nothing\n", "1:1: there is no Go code to run"],
    ["func main() {}\nx := 1", "2:1: syntax error: non-declaration statement outside function body"],
    [
      "a := 1\na++\nb := a\nfunc f() int { return b }",
      "3:1: a function uses b, which is declared among the statements",
    ],
    ["package main\nfunc main() { fmt.Println() }", "2:15: undefined: fmt"],
    ["Try:\n```go\nx := 1\ny := z\n```", "4:6: undefined: z"],
    ["x := 1\ry := z\r", "2:6: undefined: z"],
    ["5 − z", "1:7: undefined: z"],
  ])("refuses %j", async (text, error) => {
    expect(await firstError(text)).toContain(error);
  });
});

describe("mending", () => {
  test.each([
    ["a fence", `\`\`\`go\n${PROGRAM}\`\`\`\n`, "fence"],
    ["a fence in prose", `Here's the \`code\`:\n\n\`\`\`\n${PROGRAM}\`\`\`\nWhy isn't it 3?`, "fence"],
    ["the Go block among others", `\`\`\`sh\ngo run .\n\`\`\`\n~~~ golang\n${PROGRAM}~~~`, "only one"],
    ["a fence that is never closed", `\`\`\`go\r\n${PROGRAM}`, "fence"],
    ["a fence that is never opened", `${PROGRAM}\`\`\`\nThanks`, "fence"],
    ["a fence on one line", "```7 / 2.0```", "fence"],
    ["carriage returns alone", PROGRAM.replaceAll("\n", "\r"), "carriage returns"],
    ["end-of-file marks", `${PROGRAM}\x1a\0\0`, "end-of-file"],
    ["curly quotes", PROGRAM.replace('"fmt"', "“fmt”"), "curly"],
    ["one curly quote", PROGRAM.replace('"fmt"', '"fmt”'), "curly"],
    ["typeset signs", "x := 1e−1 × 5 ÷ 0.5\nx –= ‘0’ − 51.5\nx–\nx", "typographic"],
    ["odd spaces", "\u00a07\u200b /\u20092.0", "spaces"],
  ])("runs %s, with a note", async (_, text, note) => {
    const { stdout, notes } = await runSource(text);
    expect(stdout).toBe("3.5\n");
    expect(notes.map(({ message }) => message).join()).toContain(note);
  });

  test.each([
    ["a byte-order mark and CRLF", `\ufeff${PROGRAM.replaceAll("\n", "\r\n")}`],
    ["a fence and lookalikes in a comment", `/*\n\`\`\`go\n“1 − 2”\n\`\`\`\n*/\n${PROGRAM}`],
  ])("has nothing to say about %s, which Go accepts", async (_, text) => {
    expect(await runSource(text)).toMatchObject({ stdout: "3.5\n", notes: [] });
  });

  test("leaves the inside of literals alone", async () => {
    expect(await outputOf(`fmt.Println("“1 − 2”\u00a0", '’', “it’s”)`)).toBe("“1 − 2”\u00a0 8217 it’s\n");
  });
});

describe("file encodings", () => {
  const text = "x := “π”";
  const little = Buffer.from(text, "utf16le");
  const marked = Buffer.from(`\ufeff${text}`, "utf16le");

  test.each([
    ["little-endian", little],
    ["big-endian", Buffer.from(little).swap16()],
    ["marked little-endian", marked],
    ["marked big-endian", Buffer.from(marked).swap16()],
  ])("reads %s UTF-16", (_, bytes) => {
    expect(decodeSource(bytes)).toEqual({ text, note: "read the file as UTF-16" });
  });

  test("reads UTF-8 without a note, even when padded with zeros", () => {
    expect(decodeSource(Buffer.from(text))).toEqual({ text });
    expect(decodeSource(Buffer.from("1+2\0\0\0"))).toEqual({ text: "1+2\0\0\0" });
  });

  test("falls back on Windows-1252", () => {
    expect(decodeSource(Uint8Array.of(0x93, 0xe9, 0x94))).toEqual({
      text: "“é”",
      note: expect.stringContaining("1252"),
    });
  });

  test.each([
    ["every byte", Uint8Array.from({ length: 256 }, (_, byte) => byte)],
    ["an executable", Buffer.from("\x7fELF\x02\x01\x01\0\0\0\0\0\0\0\0\0\x02\0>\0\x01\0\0\0", "latin1")],
    ["zeros", new Uint8Array(64)],
  ])("refuses %s as binary", (_, bytes) => {
    expect(() => decodeSource(bytes)).toThrow("binary file");
  });
});
