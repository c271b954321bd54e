import fc from "fast-check";
import { expect, test } from "vitest";
import { allFormats, readLink, writeLink } from "../../../src/core/index.ts";

const states = fc.record({
  text: fc.string({ unit: fc.constantFrom(..."01.,+-<%&=# −é😀") }),
  format: fc.constantFrom(...allFormats().map(({ name }) => name)),
  zoom: fc.nat(7),
});

test("a link holds the whole state, and is seen to be damaged wherever it is cut", () => {
  fc.assert(
    fc.property(states, (state) => {
      const link = writeLink(state);
      expect(readLink(link)).toEqual({ kind: "state", state });
      for (let length = 2; length < link.length; length++)
        expect(readLink(link.slice(0, length)).kind).toBe("unreadable");
    }),
    { seed: 9, numRuns: 50 },
  );
});

test.each([
  ["#v=2&x=1&as=float64", "newer version"],
  ["#v=1&x=1&as=float65", "damaged"],
  ["#v=1&x=%E2%88&as=float64", "damaged"],
  ["#v=1&x=1&zoom=-1&as=float64", "damaged"],
])("says what is wrong with %s", (fragment, words) => {
  expect(readLink(fragment)).toEqual({ kind: "unreadable", message: expect.stringContaining(words) });
});

test("leaves a plain anchor alone", () => {
  expect(readLink("#content")).toEqual({ kind: "none" });
});
