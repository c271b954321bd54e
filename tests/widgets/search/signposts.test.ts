import { expect, test } from "vitest";
import { followSignposts } from "../../../src/widgets/search/signposts.ts";

const signposts = [
  ["zero", "My result is -0"],
  ["division", "5/9 gives 0"],
  ["shift", "Why does 1<<64 - 1 fit?"],
  ["constant", "constant overflows int"],
  ["wide", "constant overflows int on 32-bit arm"],
  ["loop", "My counter shows 14.299999999999999 instead of 14.3"],
  ["sum", "It prints 0.30000000000000004"],
  ["printing", "It shows 2.5e+06"],
].map(([href, phrase]) => ({ href, title: "", description: "", phrases: [phrase] }));

test.each([
  ["−0", ["zero"]],
  ["1 << 64", ["shift"]],
  ["1<<64-1", ["shift"]],
  ["Overflows INT", ["constant", "wide"]],
  ["./main.go:8:2: constant overflows int", ["constant"]],
  ["golang constant 300 overflows", ["constant"]],
  ["overflows int8", []],
  ["?!", []],
  ["59.970000000000006", ["sum", "loop"]],
  ["14.299999999999999", ["loop", "sum"]],
  ["got 1.445078208190292e+18", ["printing"]],
  ["59.97", []],
])("%j leads to %j", (query, found) => {
  expect(followSignposts(signposts, query).map(({ href }) => href)).toEqual(found);
});
