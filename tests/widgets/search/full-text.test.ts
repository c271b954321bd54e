import { expect, test } from "vitest";
import { holdsEveryWord, tellingWords } from "../../../src/widgets/search/full-text.ts";

test.each([
  ["Why is a cent lost in Go", ["cent", "lost"]],
  ["go", ["go"]],
])("%j is searched for as %j", (query, words) => {
  expect(tellingWords(query)).toEqual(words);
});

test.each([
  ["rounding", true],
  ["math.round dividing", true],
  ["divi", true],
  ["0.25", true],
  ["worksheet", false],
  ["xyzzy", false],
  ["0.2512", false],
])("a page holds %j: %s", (query, holds) => {
  expect(holdsEveryWord("math.Round(x) works. Divide by 0.25.", tellingWords(query))).toBe(holds);
});
