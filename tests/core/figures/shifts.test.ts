import { expect, test } from "vitest";
import { shiftReadings, shiftRoads } from "../../../src/core/index.ts";

test("a shift by 64 takes two roads to the same bits", () => {
  const { constant, variable } = shiftRoads(64);
  expect(constant.shifted).toMatchObject({ outside: "00000001", inside: "0".repeat(64), fits: false });
  expect(constant.decremented).toMatchObject({ exact: 18446744073709551615n, outside: "00000000", fits: true });
  expect(variable.decremented).toMatchObject({ exact: -1n, stored: 18446744073709551615n, fits: false });
});

test("past 64 the constant no longer fits", () => {
  expect(shiftRoads(65).constant.decremented).toMatchObject({ outside: "00000001", fits: false });
});

test("C and Java subtract first, and part ways at the width", () => {
  expect(shiftReadings(64)).toMatchObject({ c: 9223372036854775808n, java: { result: -9223372036854775808n } });
  expect(shiftReadings(65)).toMatchObject({ c: undefined, java: { maskedCount: 0, result: 1n } });
});
