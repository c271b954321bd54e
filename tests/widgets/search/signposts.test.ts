import { expect, test } from "vitest";
import { followSignposts } from "../../../src/widgets/search/signposts.ts";

const signposts = [
  ["zero", "My result is -0"],
  ["division", "5/9 gives 0"],
  ["shift", "Why does 1<<64 - 1 fit?"],
  ["constant", "constant overflows int"],
  ["wide", "constant overflows int on 32-bit arm"],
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
])("%j leads to %j", (query, found) => {
  expect(followSignposts(signposts, query).map(({ href }) => href)).toEqual(found);
});
