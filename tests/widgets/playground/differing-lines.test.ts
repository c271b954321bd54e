import { expect, it } from "vitest";
import { compareLines } from "../../../src/widgets/playground/differing-lines.ts";

it("marks a line that differs in any output, or is missing from one", () => {
  const { columns } = compareLines(["a\nb\nc\n", "a\nB\nc\n", "a\nb\n"]);
  expect(columns[2]).toEqual([
    { number: 1, text: "a", differs: false },
    { number: 2, text: "b", differs: true },
    { number: 3, text: undefined, differs: true },
  ]);
});

it("shows the first difference of long outputs", () => {
  const { columns, lineCount } = compareLines(["x", "y"].map((last) => "same\n".repeat(5000) + last));
  expect(lineCount).toBe(5001);
  expect(columns[1].map(({ text }) => text)).toEqual(["same", "same", "same", "y"]);
});
