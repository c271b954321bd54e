import { expect, test } from "vitest";
import { runSource } from "../support/programs.ts";
import { wholeProgram } from "../support/whole-program.ts";
import { linesFromProgram } from "./statements.ts";

test("a fragment becomes a program that Go accepts, wherever its unused variables are", async () => {
  const draw = (n: number) => `fmt.Println(func() bool {\na, b := ${n}, 1 // b goes unused\nreturn a > 15\n}())`;
  const fragment = [
    "func half(n int) int { spare := 0; return n / 2 }",
    "top, level := 1, 2",
    "for i := range 1 { fmt.Println(half(8)) }",
    "if first := 1; true { var inner int }",
    ...Array.from({ length: 32 }, (_, n) => draw(n)),
  ].join("\n");
  const { notes, stdout } = await runSource(fragment);
  expect(await linesFromProgram(wholeProgram(fragment, notes))).toEqual(stdout.trimEnd().split("\n"));
});
