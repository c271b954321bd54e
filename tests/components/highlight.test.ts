import { expect, test } from "vitest";
import { highlightGo } from "../../src/components/highlight.ts";

test("classes tokens by their offsets in the source, and leaves names and operators plain", async () => {
  const source = 'var π uint64 = 1<<64 - 1 // all ones\nfmt.Println("😀", π)';
  const ranges = await highlightGo(source);
  expect(ranges.map(({ start, end, className }) => [source.slice(start, end), className])).toEqual([
    ["var", "go-keyword"],
    ["uint64", "go-type"],
    ["1", "go-number"],
    ["64", "go-number"],
    ["1", "go-number"],
    ["// all ones", "go-comment"],
    ["Println", "go-function"],
    ['"😀"', "go-string"],
  ]);
});
