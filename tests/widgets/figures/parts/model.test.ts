import { expect, test } from "vitest";
import { runProgram } from "../../../../src/core/index.ts";
import { refusalIn, rowsOf, tagged } from "../../../../src/widgets/figures/parts/model.ts";

test("a line is split at tabs if it has any, and otherwise at spaces", () => {
  expect(rowsOf("sum  1 2\n\nnote\ttwo words\t\n")).toEqual([
    ["sum", "1", "2"],
    ["note", "two words", ""],
  ]);
});

test("rows are picked by their first cell", () => {
  expect(tagged(rowsOf("bar 1\ntotal 3\nbar 2\n"), "bar")).toEqual([["1"], ["2"]]);
});

test.each([
  ["fmt.Println(1)", undefined],
  ['fmt.Fprintln(os.Stderr, "Type a number.")', "Type a number."],
  ['panic("lost")', "panic: lost"],
  ["fmt.Println(nothing)", "line 1: undefined: nothing"],
])("the refusal of %s is %s", async (source, refusal) => {
  expect(refusalIn([{ target: "amd64", result: await runProgram(source) }])).toBe(refusal);
});
