import { expect, test } from "vitest";
import { sidesOf } from "../../../src/learning/worksheets/sides.ts";

test.each([
  ["one side gets an empty back", [4, 6], ["0-2", "2-2"]],
  ["two sides need none", [4, 7, 3], ["0-1", "1-3"]],
  ["three sides get one", [6, 6, 6], ["0-1", "1-2", "2-3", "3-3"]],
  ["a question taller than the room stands alone", [11, 1], ["0-1", "1-2"]],
])("%s", (_, heights, sides) => {
  expect(sidesOf(heights, 10).map(({ start, end }) => `${start}-${end}`)).toEqual(sides);
});
